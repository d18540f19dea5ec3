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
    ) =>
        catalog.SelectFeaturesBasedOnGbfrs(
            new GbfrsFeatureSelectionOptions
            {
                OutputColumnName = outputColumnName ?? throw new ArgumentNullException(nameof(outputColumnName)),
                InputColumnName = inputColumnName,
                LabelColumnName = labelColumnName ?? throw new ArgumentNullException(nameof(labelColumnName)),
                Selector = selector,
                Target = target,
                ExampleWeightColumnName = exampleWeightColumnName,
                CountColumnName = countColumnName,
                EventColumnName = eventColumnName,
            }
        );

    /// <summary>The same step, also for rows in groups, several outcomes, competing risks and delayed entry.</summary>
    /// <param name="catalog">The catalog of feature selection transforms.</param>
    /// <param name="options">The columns and options. Later changes to them have no effect on the step.</param>
    public static GbfrsFeatureSelectingEstimator SelectFeaturesBasedOnGbfrs(
        this TransformsCatalog.FeatureSelectionTransforms catalog,
        GbfrsFeatureSelectionOptions options
    )
    {
        var roles = new Roles(options ?? throw new ArgumentNullException(nameof(options)));
        return new(
            catalog.SelectFeaturesBasedOnCount(options.OutputColumnName, roles.Features, count: 1),
            roles,
            new Selector(options.Selector ?? new()),
            options.FitModel,
            new ContextLog(catalog)
        );
    }
}
