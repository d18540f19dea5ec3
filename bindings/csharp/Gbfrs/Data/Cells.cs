using System.Globalization;

namespace Gbfrs.Interop;

/// <summary>Turns .NET values into the numbers or texts that the C API takes.</summary>
internal static class Cells
{
    private static readonly long s_epoch = new DateTime(1970, 1, 1).Ticks;

    /// <summary>
    /// Hands the values to <paramref name="numbers"/> if all are numbers, else to <paramref name="texts"/>.
    /// </summary>
    public static void Pass<T>(IEnumerable<T> values, string name, Action<double[]> numbers, Action<nint[], long> texts)
    {
        T[] cells = Guard.NotNull(values, name) as T[] ?? [.. values];
        if (AsNumbers(cells) is double[] converted)
        {
            numbers(converted);
        }
        else
        {
            Utf8.WithArray(cells.Select(cell => AsText(cell)), name, texts);
        }
    }

    private static double[]? AsNumbers<T>(T[] cells)
    {
        var numbers = new double[cells.Length];
        for (int row = 0; row < cells.Length; row++)
        {
            if (AsNumber(cells[row]) is not double number)
            {
                return null;
            }

            numbers[row] = number;
        }

        return numbers;
    }

    private static double? AsNumber<T>(T cell) =>
        cell switch
        {
            double number => number,
            int number => number,
            null or DBNull => double.NaN,
            float or decimal or long or ulong or uint or short or ushort or byte or sbyte => Convert.ToDouble(
                cell,
                CultureInfo.InvariantCulture
            ),
            DateTime time => Days(time.Ticks - s_epoch),
            DateTimeOffset time => Days(time.UtcTicks - s_epoch),
            TimeSpan span => Days(span.Ticks),
#if NET
            Half number => (double)number,
            DateOnly date => Days(date.ToDateTime(TimeOnly.MinValue).Ticks - s_epoch),
            TimeOnly time => Days(time.Ticks),
#endif
            _ => null,
        };

    private static double Days(long ticks) => (double)ticks / TimeSpan.TicksPerDay;

    private static string? AsText(object? cell) =>
        cell switch
        {
            null or DBNull or double.NaN or float.NaN => null,
            bool flag => flag ? "true" : "false",
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
        };
}
