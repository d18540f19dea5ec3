using System.Collections.ObjectModel;
using System.Text;

namespace Gbfrs.Interop;

internal delegate void Filler<in T>(T[] buffer, long capacity, out long length);

internal delegate void ItemFiller(long index, byte[] buffer, long capacity, out long length);

internal delegate void Counter<in THandle>(THandle handle, string what, out long value);

/// <summary>Reads the C API's outputs, which follow the (out, capacity, length) rule.</summary>
internal static class Fetch
{
    private const int UsualTextSize = 128;

    /// <summary>An array. Where its length is known, <paramref name="expected"/> saves a call.</summary>
    public static T[] Array<T>(Filler<T> fill, long expected = 0)
    {
        var items = new T[expected];
        fill(items, expected, out long length);
        if (length != expected)
        {
            items = new T[length];
            fill(items, length, out _);
        }

        return items;
    }

    public static ReadOnlyCollection<T> List<T>(Filler<T> fill) => new(Array(fill));

    /// <summary>Indices of features or classes, which a .NET list takes as int.</summary>
    public static ReadOnlyCollection<int> Indices(Filler<long> fill) =>
        Array(fill).Select(index => checked((int)index)).ToReadOnly();

    public static string Text(Filler<byte> fill)
    {
        var bytes = new byte[UsualTextSize];
        fill(bytes, bytes.Length, out long length);
        if (length >= bytes.Length)
        {
            bytes = new byte[length + 1];
            fill(bytes, bytes.Length, out length);
        }

        return Encoding.UTF8.GetString(bytes, 0, checked((int)length));
    }

    public static ReadOnlyCollection<string> Texts(long count, ItemFiller fill) =>
        Each(count, index => Text((buffer, capacity, out length) => fill(index, buffer, capacity, out length)));

    public static ReadOnlyCollection<string> Warnings(long count, ItemFiller fill) =>
        Texts(count, fill).Select(Spelling.ForCSharp).ToReadOnly();

    public static TargetKind Target(Filler<byte> fill) => Words.Parse<TargetKind>(Text(fill));

    public static long Count<THandle>(Counter<THandle> count, THandle handle, string what)
    {
        count(handle, what, out long value);
        return value;
    }

    public static ReadOnlyCollection<T> Each<T>(long count, Func<int, T> item) =>
        Enumerable.Range(0, checked((int)count)).Select(item).ToReadOnly();

    public static ReadOnlyCollection<T> ToReadOnly<T>(this IEnumerable<T> items) => new([.. items]);
}
