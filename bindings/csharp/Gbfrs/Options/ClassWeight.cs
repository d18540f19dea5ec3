using System.Globalization;

namespace Gbfrs;

/// <summary>How much each class counts in a selection.</summary>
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

    /// <inheritdoc/>
    public bool Equals(ClassWeight? other) => other is not null && Items.SequenceEqual(other.Items);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ClassWeight);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode();

    /// <summary>"auto", "none", "balanced", or items of the form class=weight.</summary>
    public override string ToString() => string.Join(",", Items);
}
