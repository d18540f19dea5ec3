using System.Reflection;
using System.Text;

namespace Gbfrs.Interop;

/// <summary>
/// Spells the options in the native library's messages as C#, so that their advice can be typed in as it stands:
/// <c>ReadOptions.Header = true</c>.
/// </summary>
internal static class Spelling
{
    /// <summary>Joins the parts that gbfrs.h describes at gbfrs_last_error_parts.</summary>
    public static string ForCSharp(string message)
    {
        string[] parts = message.Split('\u001F');
        var text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.Length; i += 4)
        {
            text.Append(Spell(parts[i], parts[i + 1], parts[i + 2])).Append(parts[i + 3]);
        }

        return text.ToString();
    }

    private static string Spell(string kind, string name, string value)
    {
        bool selects = GbfrsLibrary.Options.Any(option => option.Name == name && Selector.Owns(option));
        Type owner = selects ? typeof(Selector) : typeof(ReadOptions);
        PropertyInfo? property = owner.GetProperty(
            name == "decimal" ? nameof(ReadOptions.DecimalMark) : name.Replace("_", ""),
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase
        );
        return property is null ? $"'{name}'"
            : kind != "text" && value.Length == 0 ? $"{owner.Name}.{property.Name}"
            : $"{owner.Name}.{property.Name} = {Literal(value, property)}";
    }

    private static string Quoted(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r")}\"";

    /// <summary>The value as a C# expression.</summary>
    private static string Literal(string value, PropertyInfo property)
    {
        Type type = property.PropertyType;
        if (type == typeof(string))
        {
            return Quoted(value);
        }

        if (type == typeof(IReadOnlyList<string>))
        {
            return $"[{string.Join(", ", OptionSet.Items(value).Select(Quoted))}]";
        }

        if (type.IsEnum)
        {
            Enum? member = Enum.GetValues(type).Cast<Enum>().FirstOrDefault(member => Words.Of(member) == value);
            return member is null ? value : $"{type.Name}.{member}";
        }

        return value switch
        {
            "yes" => "true",
            "no" => "false",
            "all" when property.Name == nameof(Selector.MaxRows) => "long.MaxValue",
            "all" or "auto" or "none" => "null",
            _ => value,
        };
    }
}
