namespace Gbfrs;

public sealed partial class Selector
{
    /// <summary>
    /// Fits a model that predicts from the covariates and the features that any method has selected, which are matched
    /// by name. It outlives the dataset.
    /// </summary>
    /// <exception cref="GbfrsDataException">The table lacks one of those columns.</exception>
    public GbfrsModel Fit(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(Fitting(dataset, selection));

    /// <inheritdoc cref="Fit"/>
    public Task<GbfrsModel> FitAsync(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(Fitting(dataset, selection));

    private static Func<OptionsHandle, GbfrsModel> Fitting(Dataset dataset, Selection selection) =>
        options =>
        {
            using SelectionHandle chosen = Selection.ToNative(selection);
            gbfrs_model_fit(Dataset.HandleOf(dataset), chosen, options, out ModelHandle model);
            return new GbfrsModel(model);
        };
}
