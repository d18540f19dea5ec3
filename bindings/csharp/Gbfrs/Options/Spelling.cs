using System.Reflection;
using System.Text.RegularExpressions;

namespace Gbfrs.Interop;

/// <summary>
/// Rewrites the options in the native library's messages as C#, so that their advice can be typed in as it stands:
/// <c>--header yes</c> becomes <c>ReadOptions.Header = true</c>.
/// </summary>
internal static class Spelling
{
    // A quoted text ends at a quote that no letter follows. It is the user's own, so it is matched only to be skipped.
    private const string Quoted = @"(?<!\w)'.*?'(?!\w)";

    private static readonly Regex s_mention = new(
        $@"(?<![\w-])--(?<name>[a-z]+(-[a-z]+)*)( (?<value>{Quoted}|\w+([-.]\w+)*))?"
            + $@"|(?<!unknown )\boption (?<name>[a-z]+(_[a-z]+)+)|\boption '(?<name>[a-z_]+)'|{Quoted}",
        RegexOptions.Singleline
    );

    public static string ForCSharp(string message) => s_mention.Replace(message, Respell);

    private static string Respell(Match mention)
    {
        string name = mention.Groups["name"].Value.Replace('-', '_');
        OptionInfo? option = GbfrsLibrary.Options.FirstOrDefault(option => option.Name == name);
        if (option is null)
        {
            return mention.Value;
        }

        Type owner = Selector.Owns(option) ? typeof(Selector) : typeof(ReadOptions);
        PropertyInfo? property = owner.GetProperty(
            name == "decimal" ? nameof(ReadOptions.DecimalMark) : name.Replace("_", ""),
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase
        );
        if (property is null)
        {
            return mention.Value;
        }

        // The word after a flag is its value, or else only the next word of the sentence.
        Group next = mention.Groups["value"];
        string rest =
            !next.Success ? ""
            : Literal(next.Value, property) is string literal ? $" = {literal}"
            : $" {next.Value}";
        return $"{(mention.Value[0] == '-' ? "" : "option ")}{owner.Name}.{property.Name}{rest}";
    }

    /// <summary>The value as a C# expression, or null if the property takes no such value.</summary>
    private static string? Literal(string value, PropertyInfo property)
    {
        Type type = property.PropertyType;
        if (value[0] == '\'')
        {
            string text = $"\"{Regex.Replace(value.Substring(1, value.Length - 2), @"[\\""]", @"\$0")}\"";
            return type == typeof(IReadOnlyList<string>) ? $"[{text}]" : text;
        }

        if (type.IsEnum)
        {
            Enum? member = Enum.GetValues(type).Cast<Enum>().FirstOrDefault(member => Words.Of(member) == value);
            return member is null ? null : $"{type.Name}.{member}";
        }

        return value switch
        {
            "yes" when type == typeof(bool?) => "true",
            "no" when type == typeof(bool?) => "false",
            "all" when property.Name == nameof(Selector.MaxRows) => "long.MaxValue",
            "all" or "auto" when Nullable.GetUnderlyingType(type) is not null => "null",
            _ => char.IsDigit(value[0]) && type.IsValueType ? value : null,
        };
    }
}
