using System.Text;

namespace Gbfrs.Interop;

/// <summary>Converts between enum members and the C API's words: FarFie and "far-fie".</summary>
internal static class Words
{
    public static string Of(Enum member)
    {
        var word = new StringBuilder();
        char previous = ' ';
        foreach (char letter in member.ToString())
        {
            word.Append(char.IsLower(previous) && !char.IsLower(letter) ? "-" : "")
                .Append(char.ToLowerInvariant(letter));
            previous = letter;
        }

        return word.ToString();
    }

    public static T Parse<T>(string word)
        where T : struct, Enum =>
        Enum.TryParse(word.Replace("-", ""), ignoreCase: true, out T member)
            ? member
            : throw new GbfrsException($"{typeof(T).Name} has no member for \"{word}\".");
}
