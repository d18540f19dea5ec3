using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.ML;

/// <summary>Reads a cursor's current row as numbers and texts, whatever the types of its columns.</summary>
internal static class Getters
{
    // NUL, and half a surrogate pair, such as the n-grams of characters hold.
    private static readonly Regex s_impassable = new(
        @"\0|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    );

    /// <summary>A column of numbers or booleans.</summary>
    public static Func<double> Number(DataViewRow row, DataViewSchema.Column column)
    {
        if (column.Type is not (NumberDataViewType or BooleanDataViewType))
        {
            throw Roles.Mismatch(column, "a number or a boolean");
        }

        Func<IConvertible> cell = Scalar(row, column);
        return () => cell().ToDouble(CultureInfo.InvariantCulture);
    }

    /// <summary>A column of classes, each by its name; null where it is missing.</summary>
    public static Func<string?> ClassName(DataViewRow row, DataViewSchema.Column column)
    {
        if (column.Type is TextDataViewType)
        {
            Func<ReadOnlyMemory<char>> text = Of<ReadOnlyMemory<char>>(row, column);
            return () => Passable(text());
        }

        if (column.Type is not (KeyDataViewType or NumberDataViewType or BooleanDataViewType))
        {
            throw Roles.Mismatch(column, "a key, a boolean, a text or a number");
        }

        Func<IConvertible> cell = Scalar(row, column);
        if (column.Type is not KeyDataViewType)
        {
            return () => NameOf(cell());
        }

        // Keys count from 1, and 0 is a missing one.
        string?[] names = KeyNames(column);
        return () =>
            cell().ToUInt64(CultureInfo.InvariantCulture) switch
            {
                0 => null,
                var key when key <= (ulong)names.Length => names[key - 1],
                var key => NameOf(key - 1),
            };
    }

    /// <summary>A vector column's slot names, or null if it has none. An unnamed slot is named by its place.</summary>
    public static string[]? SlotNames(DataViewSchema.Column column)
    {
        if (!column.HasSlotNames())
        {
            return null;
        }

        VBuffer<ReadOnlyMemory<char>> names = default;
        column.GetSlotNames(ref names);
        return [.. names.DenseValues().Select((name, slot) => name.IsEmpty ? $"x{slot + 1}" : Passable(name))];
    }

    /// <summary>The text, with an escape for each character that C cannot take.</summary>
    private static string Passable(ReadOnlyMemory<char> text) =>
        s_impassable.Replace(text.ToString(), found => $"\\u{(int)found.Value[0]:X4}");

    private static string? NameOf(IConvertible value) =>
        value switch
        {
            float.NaN or double.NaN => null,
            0f or 0d => "0",
            bool flag => flag ? "true" : "false",
            float or double => ((IFormattable)value).ToString("R", CultureInfo.InvariantCulture),
            _ => value.ToString(CultureInfo.InvariantCulture),
        };

    /// <summary>The values that a key column was mapped from; none if it does not say.</summary>
    private static string?[] KeyNames(DataViewSchema.Column column)
    {
        DataViewType? type = column.Annotations.Schema.GetColumnOrNull("KeyValues")?.Type;
        DataViewType? item = (type as VectorDataViewType)?.ItemType;
        return item is TextDataViewType
            ? [.. KeyValues<ReadOnlyMemory<char>>(column).Select(Passable)]
            : Type.GetTypeCode(item?.RawType) switch
            {
                TypeCode.Boolean => KeyNames<bool>(column),
                TypeCode.SByte => KeyNames<sbyte>(column),
                TypeCode.Byte => KeyNames<byte>(column),
                TypeCode.Int16 => KeyNames<short>(column),
                TypeCode.UInt16 => KeyNames<ushort>(column),
                TypeCode.Int32 => KeyNames<int>(column),
                TypeCode.UInt32 => KeyNames<uint>(column),
                TypeCode.Int64 => KeyNames<long>(column),
                TypeCode.UInt64 => KeyNames<ulong>(column),
                TypeCode.Single => KeyNames<float>(column),
                TypeCode.Double => KeyNames<double>(column),
                _ => [],
            };
    }

    private static string?[] KeyNames<T>(DataViewSchema.Column column)
        where T : IConvertible => [.. KeyValues<T>(column).Select(value => NameOf(value))];

    private static IEnumerable<T> KeyValues<T>(DataViewSchema.Column column)
    {
        VBuffer<T> values = default;
        column.GetKeyValues(ref values);
        return values.DenseValues();
    }

    private static Func<IConvertible> Scalar(DataViewRow row, DataViewSchema.Column column) =>
        Type.GetTypeCode(column.Type.RawType) switch
        {
            TypeCode.Boolean => Boxed<bool>(row, column),
            TypeCode.SByte => Boxed<sbyte>(row, column),
            TypeCode.Byte => Boxed<byte>(row, column),
            TypeCode.Int16 => Boxed<short>(row, column),
            TypeCode.UInt16 => Boxed<ushort>(row, column),
            TypeCode.Int32 => Boxed<int>(row, column),
            TypeCode.UInt32 => Boxed<uint>(row, column),
            TypeCode.Int64 => Boxed<long>(row, column),
            TypeCode.UInt64 => Boxed<ulong>(row, column),
            TypeCode.Single => Boxed<float>(row, column),
            _ => Boxed<double>(row, column),
        };

    private static Func<IConvertible> Boxed<T>(DataViewRow row, DataViewSchema.Column column)
        where T : struct, IConvertible
    {
        Func<T> cell = Of<T>(row, column);
        return () => cell();
    }

    /// <summary>The column's value. A vector's buffer is reused from row to row.</summary>
    public static Func<T> Of<T>(DataViewRow row, DataViewSchema.Column column)
        where T : struct
    {
        ValueGetter<T> get = row.GetGetter<T>(column);
        T value = default;
        return () =>
        {
            get(ref value);
            return value;
        };
    }
}
