using Microsoft.ML;
using Microsoft.ML.Data;
using Microsoft.ML.Transforms;

namespace Gbfrs.ML;

/// <summary>The pipeline step that <see cref="GbfrsCatalog"/> makes.</summary>
public sealed class GbfrsFeatureSelectingEstimator : IEstimator<GbfrsFeatureSelectingTransformer>
{
    private readonly CountFeatureSelectingEstimator _keepNonzero;
    private readonly Roles _roles;
    private readonly Selector _selector;
    private readonly bool _fitsModel;
    private readonly ContextLog _log;

    internal GbfrsFeatureSelectingEstimator(
        CountFeatureSelectingEstimator keepNonzero,
        Roles roles,
        Selector selector,
        bool fitsModel,
        ContextLog log
    ) => (_keepNonzero, _roles, _selector, _fitsModel, _log) = (keepNonzero, roles, selector, fitsModel, log);

    /// <summary>
    /// Selects slots. <see cref="Method.Robust"/> streams the rows, so they need not fit in memory; the other methods
    /// collect them. Warnings go to <see cref="MLContext.Log"/>, and stay in the selection.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">A column is absent, or of a type that cannot be used.</exception>
    /// <exception cref="GbfrsException">The rows cannot be used, or an option does not fit them.</exception>
    public GbfrsFeatureSelectingTransformer Fit(IDataView input)
    {
        _roles.RequireIn(
            (input ?? throw new ArgumentNullException(nameof(input))).Schema.Select(column => column.Name)
        );
        using var rows = new BatchReader(input, _roles);
        (Selection selection, GbfrsModel? model) = _selector.Method == Method.Robust ? Stream(rows) : Collect(rows);
        _log.Warn(selection.Warnings);
        return new(Keeping(selection.Indices, rows.Slots), selection, model);
    }

    /// <inheritdoc/>
    public SchemaShape GetOutputSchema(SchemaShape inputSchema)
    {
        SchemaShape output = _keepNonzero.GetOutputSchema(inputSchema);
        _roles.RequireIn(inputSchema.Select(column => column.Name));
        return output;
    }

    private (Selection, GbfrsModel?) Stream(BatchReader rows)
    {
        using var summary = new Summary(_selector, Options(rows));
        while (!rows.Ended)
        {
            long firstRow = rows.Counted;
            using DatasetBuilder batch = rows.Read(whole: false);
            summary.Add(batch, firstRow);
        }

        Selection selection = summary.Select();
        return (selection, _fitsModel ? summary.FitModel(selection) : null);
    }

    private (Selection, GbfrsModel?) Collect(BatchReader rows)
    {
        using DatasetBuilder all = rows.Read(whole: true);
        using Dataset dataset = all.Build(Options(rows));
        Selection selection = _selector.Select(dataset);
        return (selection, _fitsModel ? _selector.Fit(dataset, selection) : null);
    }

    private ReadOptions Options(BatchReader rows) => new(rows.Options) { Threads = _selector.Threads };

    /// <summary>
    /// ML.NET's own transformer that keeps these slots. It can be saved, as no transformer of ours can, but its class
    /// is not public. Selection by count makes one when it is fitted on a single row that is 0 in all other slots.
    /// </summary>
    private ITransformer Keeping(IReadOnlyList<int> chosen, int slots)
    {
        var schema = SchemaDefinition.Create(typeof(Mask));
        schema[0].ColumnName = _roles.Features;
        schema[0].ColumnType = new VectorDataViewType(NumberDataViewType.Single, slots);
        var mask = new Mask
        {
            Slots = new(slots, chosen.Count, [.. chosen.Select(_ => 1f)], [.. chosen.OrderBy(slot => slot)]),
        };
        return _keepNonzero.Fit(new MLContext().Data.LoadFromEnumerable([mask], schema));
    }

    private sealed class Mask
    {
        public VBuffer<float> Slots { get; set; }
    }
}
