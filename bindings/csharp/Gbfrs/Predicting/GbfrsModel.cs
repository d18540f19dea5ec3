using System.Data;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>
/// Predicts from a selection's features; <see cref="Selector.Fit"/> and <see cref="Summary.FitModel"/> make one. It
/// holds no rows and is immutable, and many threads may use it at once.
/// </summary>
/// <remarks>Columns and levels are matched by name, and a level that it has not seen is a missing cell.</remarks>
public sealed class GbfrsModel : IDisposable
{
    private readonly ModelHandle _handle;

    internal GbfrsModel(ModelHandle handle)
    {
        _handle = handle;
        FeatureNames = Fetch.Texts(Fetch.Count(gbfrs_model_count, handle, "features"), (i, b, c, out n) =>
            gbfrs_model_feature_name(handle, i, b, c, out n)
        );
        Outcomes = Fetch.Each(Fetch.Count(gbfrs_model_count, handle, "outcomes"), i => new ModelOutcome(handle, i));
    }

    [JsonConstructor]
    private GbfrsModel(byte[] saved)
        : this(Open(saved)) { }

    /// <summary>The columns that it reads: the chosen features and the covariates.</summary>
    public IReadOnlyList<string> FeatureNames { get; }

    /// <summary>What it predicts: the label, or several outcomes.</summary>
    public IReadOnlyList<ModelOutcome> Outcomes { get; }

    [JsonInclude]
    internal byte[] Saved => ToBytes();

    private ModelHandle Handle => Guard.Open(_handle, nameof(GbfrsModel));

    /// <summary>The model that <see cref="ToBytes"/> gave these bytes for, in any language.</summary>
    /// <exception cref="GbfrsDataException">The bytes are damaged, or of a version that cannot be read.</exception>
    public static GbfrsModel FromBytes(ReadOnlySpan<byte> bytes) => new(Open(bytes));

    /// <summary>Loads a model that any language, or the command line, has saved.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">It holds no model, or one in a newer format.</exception>
    public static GbfrsModel Load(string path)
    {
        gbfrs_model_load(path, out ModelHandle handle);
        return new(handle);
    }

    /// <summary>The model as bytes, which carry a version and a checksum, and may be stored.</summary>
    public byte[] ToBytes() => Fetch.Array<byte>((b, c, out n) => gbfrs_model_to_bytes(Handle, b, c, out n));

    /// <summary>Saves those bytes. A failure leaves an existing file whole.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path) => gbfrs_model_save(Handle, path);

    /// <summary>Predicts for the rows of a dataset. Their labels are not looked at.</summary>
    /// <exception cref="GbfrsDataException">One of <see cref="FeatureNames"/> is missing.</exception>
    public Predictions Predict(Dataset rows, CancellationToken cancellationToken = default) =>
        Predict(Dataset.HandleOf(rows), new NativeCall(Settings.Defaults, null, cancellationToken));

    /// <summary>Predicts for the rows of a builder, which need no labels and are not built.</summary>
    /// <inheritdoc cref="Predict(Dataset, CancellationToken)" path="/exception"/>
    public Predictions Predict(DatasetBuilder rows, CancellationToken cancellationToken = default) =>
        Predict(Guard.NotNull(rows, nameof(rows)).Handle, new NativeCall(Settings.Defaults, null, cancellationToken));

    /// <summary>Predicts for the rows of a table. Its other columns are not read.</summary>
    /// <inheritdoc cref="Predict(Dataset, CancellationToken)" path="/exception"/>
    public Predictions Predict(DataTable rows, CancellationToken cancellationToken = default)
    {
        IEnumerable<string> columns = Guard
            .NotNull(rows, nameof(rows))
            .Columns.Cast<DataColumn>()
            .Select(column => column.ColumnName);
        var options = new ReadOptions { Ignore = [.. columns.Except(FeatureNames, StringComparer.OrdinalIgnoreCase)] };
        using var builder = new DatasetBuilder(cancellationToken);
        return Predict(builder.AddColumns(rows, options), cancellationToken);
    }

    /// <summary>
    /// Predicts the label of one row. It has each cell by its column's name, as
    /// <see cref="DatasetBuilder.AddColumn{T}"/> takes it; a missing cell is there as null.
    /// </summary>
    /// <inheritdoc cref="Predict(Dataset, CancellationToken)" path="/exception"/>
    public PredictedValue Predict<T>(IReadOnlyDictionary<string, T> row) => PredictRow(row)[0];

    /// <summary>Predicts every outcome of such a row, and gives them by their names.</summary>
    /// <inheritdoc cref="Predict(Dataset, CancellationToken)" path="/exception"/>
    public IReadOnlyDictionary<string, PredictedValue> PredictOutcomes<T>(IReadOnlyDictionary<string, T> row)
    {
        Predictions all = PredictRow(row);
        return Outcomes.ToDictionary(outcome => outcome.Name, outcome => all.For(outcome.Name)[0]);
    }

    /// <summary>Predicts for the rows of a table file, which needs no label.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">Its content cannot be used.</exception>
    public Predictions PredictFromFile(
        string path,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using DatasetHandle rows = new NativeCall(options, progress, cancellationToken).Run(native =>
        {
            gbfrs_model_read(Handle, path, native, out DatasetHandle read);
            return read;
        });
        return Predict(rows, new NativeCall(options, null, cancellationToken));
    }

    /// <summary>
    /// Streams a table file, and writes a row of CSV for each of its rows, as the command line does. A failure leaves
    /// an existing file whole.
    /// </summary>
    /// <exception cref="IOException">A file cannot be read or written.</exception>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    public void PredictToFile(
        string inputPath,
        string outputPath,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        new NativeCall(options, progress, cancellationToken).Run(native =>
            gbfrs_model_predict_file(Handle, inputPath, outputPath, native)
        );

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    private static unsafe ModelHandle Open(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            gbfrs_model_from_bytes(start, bytes.Length, out ModelHandle handle);
            handle.Bytes = bytes.Length;
            return handle;
        }
    }

    private Predictions PredictRow<T>(IReadOnlyDictionary<string, T> row)
    {
        using var builder = new DatasetBuilder();
        foreach (KeyValuePair<string, T> cell in Rows.Keep(row, FeatureNames))
        {
            builder.AddColumn(cell.Key, [cell.Value]);
        }

        // A model without features must still be told that there is a row.
        return Predict(FeatureNames.Count == 0 ? builder.AddColumn("row", [0]) : builder);
    }

    private Predictions Predict(DatasetHandle rows, NativeCall call) =>
        call.Run(options => new Predictions(
            Outcomes,
            Fetch.Array<double>((b, c, out n) => gbfrs_model_predict(Handle, rows, options, b, c, out n))
        ));
}
