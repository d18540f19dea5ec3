using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.ML;

/// <summary>Keeps the chosen slots of a vector column, with their names. A sparse vector stays sparse.</summary>
/// <remarks>
/// It is saved as ML.NET's own transformer for dropping slots, so a saved model loads and predicts without gbfrs.
/// <see cref="Selection"/> and <see cref="Model"/> are not part of the saved model.
/// </remarks>
public sealed class GbfrsFeatureSelectingTransformer : ITransformer
{
    private readonly ITransformer _stock;

    internal GbfrsFeatureSelectingTransformer(ITransformer stock, Selection selection, GbfrsModel? model) =>
        (_stock, Selection, Model) = (stock, selection, model);

    /// <summary>
    /// The chosen slots in order of choice, with the reasons and any warnings. Outside the pipeline, its
    /// <see cref="Selection.ApplyInColumnOrder(double[,])"/> gives the vectors that this step gives.
    /// </summary>
    public Selection Selection { get; }

    /// <summary>
    /// The library's own model on the chosen slots, which it knows by their names; null unless
    /// <see cref="GbfrsFeatureSelectionOptions.FitModel"/> was set.
    /// </summary>
    public GbfrsModel? Model { get; }

    /// <inheritdoc/>
    public bool IsRowToRowMapper => _stock.IsRowToRowMapper;

    /// <inheritdoc/>
    public DataViewSchema GetOutputSchema(DataViewSchema inputSchema) => _stock.GetOutputSchema(inputSchema);

    /// <inheritdoc/>
    public IRowToRowMapper GetRowToRowMapper(DataViewSchema inputSchema) => _stock.GetRowToRowMapper(inputSchema);

    /// <inheritdoc/>
    public IDataView Transform(IDataView input) => _stock.Transform(input);

    void ICanSaveModel.Save(ModelSaveContext ctx) => _stock.Save(ctx);
}
