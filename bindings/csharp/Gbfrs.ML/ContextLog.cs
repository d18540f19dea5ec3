using Microsoft.ML;
using Microsoft.ML.Runtime;

namespace Gbfrs.ML;

/// <summary>Writes to the <see cref="MLContext.Log"/> of the context that a catalog belongs to.</summary>
internal sealed class ContextLog(TransformsCatalog.FeatureSelectionTransforms catalog)
{
    // A catalog shows its context only through an interface that is internal to ML.NET.
    private readonly IHostEnvironment? _context = catalog
        .GetType()
        .GetInterfaces()
        .Select(type => type.GetProperty("Environment")?.GetValue(catalog))
        .OfType<IHostEnvironment>()
        .FirstOrDefault();

    public void Warn(IEnumerable<string> warnings)
    {
        using IChannel? channel = _context?.Start(nameof(GbfrsFeatureSelectingEstimator));
        foreach (string warning in warnings)
        {
            channel?.Warning(MessageSensitivity.UserData | MessageSensitivity.Schema, "{0}", InStepsTerms(warning));
        }
    }

    private static string InStepsTerms(string warning) =>
        warning
            .Replace("ReadOptions.Group", nameof(GbfrsFeatureSelectionOptions.GroupColumnName))
            .Replace("ReadOptions.EventValue", nameof(GbfrsFeatureSelectionOptions.EventValues))
            .Replace("ReadOptions.Counts", nameof(GbfrsFeatureSelectionOptions.CountColumnName))
            .Replace("ReadOptions.Target", nameof(GbfrsFeatureSelectionOptions.Target))
            .Replace("ReadOptions.Ignore", "Selector.Exclude");
}
