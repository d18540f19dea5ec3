using System.Collections;
using System.Data.SqlTypes;
using System.Globalization;
using System.Numerics;

namespace Gbfrs.Interop;

/// <summary>What one .NET value means as a cell: a number, a text, or nothing.</summary>
internal static class Cells
{
    /// <summary>2^53. From here on a double cannot tell neighbouring whole numbers apart.</summary>
    private const double ExactLimit = 9007199254740992;
    private static readonly long s_epoch = new DateTime(1970, 1, 1).Ticks;

    /// <summary>The cell as a number, NaN if it is missing, or null if it is neither.</summary>
    public static double? Number<T>(T cell) =>
        cell switch
        {
            double number => number,
            int number => number,
            string => null,
            null or DBNull or INullable { IsNull: true } => double.NaN,
            float or decimal or long or ulong or uint or short or ushort or byte or sbyte => Convert.ToDouble(
                cell,
                CultureInfo.InvariantCulture
            ),
            BigInteger number => (double)number,
            DateTime time => Days(time.Ticks - s_epoch),
            DateTimeOffset time => Days(time.UtcTicks - s_epoch),
            TimeSpan span => Days(span.Ticks),
            SqlDouble number => number.Value,
            SqlSingle number => number.Value,
            SqlByte number => number.Value,
            SqlInt16 number => number.Value,
            SqlInt32 number => number.Value,
            SqlInt64 number => number.Value,
            SqlMoney number => number.ToDouble(),
            SqlDecimal number => number.ToDouble(),
            SqlDateTime time => Number(time.Value),
#if NET
            Half number => (double)number,
            Int128 number => (double)number,
            UInt128 number => (double)number,
            DateOnly date => Days(date.ToDateTime(TimeOnly.MinValue).Ticks - s_epoch),
            TimeOnly time => Days(time.Ticks),
#endif
            _ => null,
        };

    public static bool IsDate<T>(T cell) =>
#if NET
        cell is DateOnly ||
#endif
        cell is DateTime or DateTimeOffset or SqlDateTime;

    /// <summary>Whether <paramref name="number"/> may have lost digits that the cell has.</summary>
    public static bool IsLong<T>(T cell, double number) =>
        Math.Abs(number) >= ExactLimit
        && cell switch
        {
            double or float or SqlDouble or SqlSingle => false,
            string text => text.Trim().TrimStart('-', '+').All(char.IsDigit),
            _ => true,
        };

    /// <summary>The name of the level or the class that a cell stands for.</summary>
    public static string Text(object? cell) =>
        cell switch
        {
            bool flag => flag ? "true" : "false",
            SqlBoolean flag => Text(flag.Value),
            SqlChars letters => new string(letters.Value),
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

    /// <summary>
    /// Whether the text stands for the cell. That of an array, or of any object without a ToString of its own, only
    /// names its type, and would make all such cells equal.
    /// </summary>
    public static bool IsSingleValue(object cell, string text) =>
        cell is string || (cell is not (IEnumerable or SqlBinary) && text != cell.GetType().ToString());

    private static double Days(long ticks) => (double)ticks / TimeSpan.TicksPerDay;
}
