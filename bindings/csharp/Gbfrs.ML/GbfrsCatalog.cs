using Gbfrs;
using Gbfrs.ML;

// Like ML.NET's own extensions, this one is in the namespace that every pipeline already uses.
namespace Microsoft.ML;

/// <summary>Adds gbfrs to <c>mlContext.Transforms.FeatureSelection</c>.</summary>
public static class GbfrsCatalog
{
    /// <summary>
    /// Keeps the slots of a vector column that together predict the label. Unlike a ranking of single slots, it finds
    /// slots that only matter in combination, and drops those that repeat others.
    /// </summary>
    /// <param name="catalog">The catalog of feature selection transforms.</param>
    /// <param name="outputColumnName">The column that gets the chosen slots, in their original order.</param>
    /// <param name="inputColumnName">
    /// A vector of Single or Double with a known size. Null takes <paramref name="outputColumnName"/>.
    /// </param>
    /// <param name="labelColumnName">A key, a boolean, a text or a number. Rows without one are left out.</param>
    /// <param name="selector">The options, such as <see cref="Selector.Features"/>.</param>
    /// <param name="target">What a numeric label is. By default it is a number if it looks continuous.</param>
    /// <param name="exampleWeightColumnName">A column that says how important each row is.</param>
    /// <param name="countColumnName">A column that says how many rows each row stands for.</param>
    /// <param name="eventColumnName">
    /// For survival: a column that is true or 1 where the time in the label column ended in the event.
    /// </param>
    public static GbfrsFeatureSelectingEstimator SelectFeaturesBasedOnGbfrs(
        this TransformsCatalog.FeatureSelectionTransforms catalog,
        string outputColumnName,
        string? inputColumnName = null,
        string labelColumnName = "Label",
        Selector? selector = null,
        TargetKind target = TargetKind.Auto,
        string? exampleWeightColumnName = null,
        string? countColumnName = null,
        string? eventColumnName = null
    )
    {
        if (eventColumnName is null ? target == TargetKind.Survival : target is TargetKind.Class or TargetKind.Number)
        {
            throw new ArgumentException(
                "Survival times need an event column, and no other target takes one.",
                nameof(target)
            );
        }

        var roles = new Roles(
            inputColumnName ?? outputColumnName ?? throw new ArgumentNullException(nameof(outputColumnName)),
            labelColumnName ?? throw new ArgumentNullException(nameof(labelColumnName)),
            exampleWeightColumnName,
            countColumnName,
            eventColumnName
        );
        return new(
            catalog.SelectFeaturesBasedOnCount(outputColumnName, roles.Features, count: 1),
            roles,
            new Selector(selector ?? new()),
            eventColumnName is null ? target : TargetKind.Survival
        );
    }
}
