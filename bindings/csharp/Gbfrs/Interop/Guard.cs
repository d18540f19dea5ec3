using System.Runtime.InteropServices;

namespace Gbfrs.Interop;

internal static class Guard
{
    public static T NotNull<T>(T? value, string name)
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <summary>The handle, unless its owner has been disposed of.</summary>
    public static T Open<T>(T? handle, string owner)
        where T : SafeHandle => handle is { IsClosed: false } ? handle : throw new ObjectDisposedException(owner);

    public static void SameLength(int length, int expected, string name, string other)
    {
        if (length != expected)
        {
            throw new ArgumentException($"There are {length} {name} for {expected} {other}.", name);
        }
    }

    /// <summary>The length that all rows of a jagged array share.</summary>
    public static int Width(double[][] values)
    {
        int width = NotNull(values, nameof(values)).FirstOrDefault()?.Length ?? 0;
        int odd = Array.FindIndex(values, row => row?.Length != width);
        if (odd < 0)
        {
            return width;
        }

        string fault = values[odd] is null ? "is null" : $"has {values[odd].Length} values, but row 0 has {width}";
        throw new ArgumentException($"Row {odd} {fault}.", nameof(values));
    }
}
