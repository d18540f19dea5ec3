namespace Gbfrs.Interop;

/// <summary>The options that have been set, as an immutable value. The native library checks each one.</summary>
internal sealed class Settings((string Name, string Value)[] values)
{
    private readonly (string Name, string Value)[] _values = values;

    public static Settings Defaults { get; } = new([]);

    /// <summary>The values that <paramref name="handle"/> holds for <paramref name="options"/>.</summary>
    public static Settings From(OptionsHandle handle, IEnumerable<OptionInfo> options) =>
        new([.. options.Select(option => (option.Name, Read(handle, option.Name)))]);

    public Settings With(string name, Action<OptionsHandle> set)
    {
        using OptionsHandle handle = Defaults.ToNative();
        set(handle);
        return new([.. _values.Where(value => value.Name != name), (name, Read(handle, name))]);
    }

    /// <summary>The values of both; <paramref name="other"/> wins where both have one.</summary>
    public Settings With(OptionSet? other) => other is null ? this : new([.. _values, .. other.Settings._values]);

    public string Get(string name)
    {
        using OptionsHandle handle = ToNative();
        return Read(handle, name);
    }

    public OptionsHandle ToNative()
    {
        gbfrs_options_create(out OptionsHandle handle);
        foreach ((string name, string value) in _values)
        {
            gbfrs_options_set(handle, name, value);
        }

        return handle;
    }

    private static string Read(OptionsHandle handle, string name) =>
        Fetch.Text((b, c, out n) => gbfrs_options_get(handle, name, b, c, out n));
}
