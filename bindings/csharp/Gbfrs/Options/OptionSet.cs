using System.Globalization;
using System.Text.RegularExpressions;

namespace Gbfrs;

/// <summary>
/// What <see cref="Selector"/> and <see cref="ReadOptions"/> share: every option can be set by name, and is
/// checked as it is set. A call works on the values that it was started with, so one instance can serve many
/// threads; change it from one thread at a time.
/// </summary>
public abstract class OptionSet
{
    private protected const string Auto = "auto";
    private protected const string All = "all";

    private protected OptionSet(Settings settings) => Settings = settings;

    /// <summary>Threads to use; null for all cores. The result is the same for any number.</summary>
    public int? Threads
    {
        get => (int?)GetInteger("threads");
        set => SetInteger("threads", value, Auto);
    }

    internal Settings Settings { get; private set; }

    /// <summary>An option's value, as <see cref="Set(string, string)"/> takes it.</summary>
    /// <exception cref="GbfrsOptionException">There is no such option.</exception>
    public string Get(string name) => Settings.Get(name);

    /// <summary>Sets an option from text. Commas separate a list's items; <c>\,</c> is a comma in one.</summary>
    /// <exception cref="GbfrsOptionException">There is no such option here, or it does not take the value.</exception>
    public void Set(string name, string value) => Change(name, handle => gbfrs_options_set(handle, name, value));

    /// <summary>Sets an integer, a real or a flag (0 or 1).</summary>
    /// <inheritdoc cref="Set(string, string)" path="/exception"/>
    public void Set(string name, long value) => Change(name, handle => gbfrs_options_set_int(handle, name, value));

    /// <summary>Sets a real, or an integer if the value is whole.</summary>
    /// <inheritdoc cref="Set(string, string)" path="/exception"/>
    public void Set(string name, double value) => Change(name, handle => gbfrs_options_set_double(handle, name, value));

    /// <summary>Sets a list, each item taken as it is.</summary>
    /// <inheritdoc cref="Set(string, string)" path="/exception"/>
    public void Set(string name, IEnumerable<string> items) =>
        Change(name, handle =>
            Utf8.WithArray(items, nameof(items), (texts, count) => gbfrs_options_set_list(handle, name, texts, count))
        );

    private protected abstract bool Takes(OptionInfo option);

    private protected string? GetName(string option) => Get(option) is { Length: > 0 } name ? name : null;

    private protected int? GetCount(string name) =>
        GetInteger(name) is long count ? (int)Math.Min(count, int.MaxValue) : null;

    private protected long? GetInteger(string name) =>
        long.TryParse(Get(name), NumberStyles.Integer, CultureInfo.InvariantCulture, out long value) ? value : null;

    private protected void SetInteger(string name, long? value, string otherwise) =>
        Set(name, value?.ToString(CultureInfo.InvariantCulture) ?? otherwise);

    private protected double? GetReal(string name) =>
        double.TryParse(Get(name), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : null;

    private protected void SetReal(string name, double? value, string otherwise) =>
        Set(name, value?.ToString("R", CultureInfo.InvariantCulture) ?? otherwise);

    private protected bool GetFlag(string name) => Get(name) == "true";

    private protected void SetFlag(string name, bool value) => Set(name, value ? 1 : 0);

    private protected T GetChoice<T>(string name)
        where T : struct, Enum => Words.Parse<T>(Get(name));

    private protected void SetChoice(string name, Enum value) => Set(name, Words.Of(value));

    private protected IReadOnlyList<string> GetList(string name) => Items(Get(name));

    /// <summary>The items in the text of a list.</summary>
    internal static IReadOnlyList<string> Items(string list) =>
        Regex
            .Matches(list, @"(?:\\.|[^,])+", RegexOptions.Singleline)
            .Cast<Match>()
            .Select(item => Regex.Replace(item.Value, @"\\([\\,])", "$1"))
            .ToReadOnly();

    private protected IReadOnlyList<double> GetReals(string name) =>
        GetList(name).Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToReadOnly();

    private protected void SetReals(string name, IEnumerable<double> value) =>
        Set(name, Guard.NotNull(value, nameof(value)).Select(real => real.ToString("R", CultureInfo.InvariantCulture)));

    private protected IReadOnlyList<T> GetChoices<T>(string name)
        where T : struct, Enum => GetList(name).Select(Words.Parse<T>).ToReadOnly();

    private protected void SetChoices<T>(string name, IEnumerable<T> value)
        where T : struct, Enum => Set(name, Guard.NotNull(value, nameof(value)).Select(member => Words.Of(member)));

    // An option of the other class would be taken by the library and then have no effect.
    private void Change(string name, Action<OptionsHandle> set)
    {
        Settings changed = Settings.With(name, set);
        if (GbfrsLibrary.Options.Any(option => option.Name == name && !Takes(option)))
        {
            string other = this is Selector ? nameof(ReadOptions) : nameof(Selector);
            throw new GbfrsOptionException($"The option '{name}' belongs to {other}, not to {GetType().Name}.");
        }

        Settings = changed;
    }
}
