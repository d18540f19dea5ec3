using System.Globalization;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>How much each class counts in a selection.</summary>
[JsonConverter(typeof(ClassWeightJsonConverter))]
public sealed class ClassWeight : IEquatable<ClassWeight>
{
    internal ClassWeight(IReadOnlyList<string> items) => Items = items;

    /// <summary>The default, under which a small class is not ignored.</summary>
    public static ClassWeight Auto { get; } = new(["auto"]);

    /// <summary>Every row counts the same.</summary>
    public static ClassWeight None { get; } = new(["none"]);

    /// <summary>Every class counts the same.</summary>
    public static ClassWeight Balanced { get; } = new(["balanced"]);

    internal IReadOnlyList<string> Items { get; }

    /// <summary>Given weights, by the classes' names.</summary>
    public static ClassWeight Of(IEnumerable<KeyValuePair<string, double>> weights) =>
        new(
            Guard
                .NotNull(weights, nameof(weights))
                .Select(weight => $"{weight.Key}={weight.Value.ToString("R", CultureInfo.InvariantCulture)}")
                .ToReadOnly()
        );

    /// <summary>Given weights, by the labels themselves: numbers, booleans or enums.</summary>
    public static ClassWeight Of<TLabel>(IEnumerable<KeyValuePair<TLabel, double>> weights) =>
        Of(
            Guard
                .NotNull(weights, nameof(weights))
                .Select(weight => new KeyValuePair<string, double>(Cells.Text(weight.Key), weight.Value))
        );

    /// <inheritdoc/>
    public bool Equals(ClassWeight? other) => other is not null && Items.SequenceEqual(other.Items);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ClassWeight);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode();

    /// <summary>"auto", "none", "balanced", or items of the form class=weight.</summary>
    public override string ToString() => string.Join(",", Items);
}
