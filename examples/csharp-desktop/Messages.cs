using System.Text.RegularExpressions;

namespace GbfrsDesktop;

/// <summary>The library's messages name C# properties. These name the window's controls in their place.</summary>
public static partial class Messages
{
    private static readonly Dictionary<string, string> s_controls = new Dictionary<string, string>
    {
        ["Label"] = "the role Label",
        ["Event"] = "the role Event",
        ["Group"] = "the role Group",
        ["Adjust"] = "the role Covariate",
        ["Ignore"] = "the role Left out",
        ["Exclude"] = "the role Left out",
        ["Nominal"] = "the type Category",
        ["Numeric"] = "the type Number",
        ["Target"] = "the label's type",
        ["EventValue"] = "“Values that are the event”",
        ["Method"] = "“Method”",
        ["Features"] = "“Number of features”",
        ["MaxFeatures"] = "“Number of features”",
        ["Fdr"] = "“False discovery rate”",
        ["Ordered"] = "“Rows are in time order”",
    }
        .Concat(
            FileSetting
                .Defaults()
                .Select(setting =>
                    KeyValuePair.Create(
                        setting.Option == "decimal" ? "DecimalMark" : setting.Option.Replace("_", ""),
                        $"“{setting.Title}” under File format"
                    )
                )
        )
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The message for this window. A sheet's lines are its rows.</summary>
    public static string ForWindow(string message, TableFile? file)
    {
        message = Option().Replace(message, Spell);
        return file is { IsSheet: true }
            ? Line().Replace(message.Replace($"'{file.Path}'", "the sheet").Replace(file.Path, "the sheet"), "row$1")
            : message;
    }

    private static string Spell(Match mention)
    {
        string property = mention.Groups["property"].Value;
        if (!s_controls.TryGetValue(property, out string? control))
        {
            return $"the flag --{WordStart().Replace(property, "-").ToLowerInvariant()} of the program gbfrs";
        }

        string value = mention.Groups["value"].Value.Trim('[', ']');
        return value.Length == 0 || property == "Ordered" ? control
            : control.Split(' ') is ["the", "role" or "type", ..] ? $"{control} for {value}"
            : value switch
            {
                "TargetKind.Class" => "the type Category for the label",
                "TargetKind.Number" => "the type Number for the label",
                "TargetKind.Survival" => "a column with the role Event",
                "true" or "false" when property == "Header" => $"{control} set to {(value == "true" ? "yes" : "no")}",
                _ => $"{control} set to {EnumType().Replace(value, "")}",
            };
    }

    [GeneratedRegex(
        """(?:(?:the )?option )?(?:ReadOptions|Selector)\.(?<property>\w+)"""
            + """(?: = (?<value>\[(?:"(?:\\.|[^"\\])*"(?:, )?)*\]|"(?:\\.|[^"\\])*"|\w+(?:\.\w+)?))?"""
    )]
    private static partial Regex Option();

    [GeneratedRegex(@"\bline(s? \d)")]
    private static partial Regex Line();

    [GeneratedRegex("(?<=.)(?=[A-Z])")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"^[A-Z]\w+\.")]
    private static partial Regex EnumType();
}
