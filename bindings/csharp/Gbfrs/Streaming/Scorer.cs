namespace Gbfrs;

/// <summary>
/// Scores how suspect the labels of a table are, one batch of rows at a time. <see cref="Summary.CreateScorer"/> makes
/// one. It is immutable, and many threads may use it at once.
/// </summary>
public sealed class Scorer : IDisposable
{
    private readonly ScorerHandle _handle;
    private readonly Settings _settings;

    internal Scorer(ScorerHandle handle, Settings settings) => (_handle, _settings) = (handle, settings);

    private ScorerHandle Handle => Guard.Open(_handle, nameof(Scorer));

    /// <summary>The scorer that <see cref="ToBytes"/> gave these bytes for, in any language.</summary>
    /// <exception cref="GbfrsDataException">The bytes are damaged, or of a version that cannot be read.</exception>
    public static unsafe Scorer FromBytes(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            gbfrs_scorer_from_bytes(start, bytes.Length, out ScorerHandle handle);
            handle.Bytes = bytes.Length;
            return new(handle, Settings.Defaults);
        }
    }

    /// <summary>The scorer as bytes, which carry a version and a checksum, and may be stored.</summary>
    public byte[] ToBytes() => Fetch.Array<byte>((b, c, out n) => gbfrs_scorer_to_bytes(Handle, b, c, out n));

    /// <summary>Scores the labels of a batch that has the summary's columns.</summary>
    /// <param name="batch">The rows.</param>
    /// <param name="firstRow">
    /// Where <see cref="Suspects.Rows"/> begins; null for 0. A row's score follows from its cells and its label alone.
    /// </param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="GbfrsDataException">The batch does not match the summary.</exception>
    public Suspects Score(DatasetBuilder batch, long? firstRow = null, CancellationToken cancellationToken = default) =>
        Score(Guard.NotNull(batch, nameof(batch)).Handle, firstRow, cancellationToken);

    /// <inheritdoc cref="Score(DatasetBuilder, long?, CancellationToken)"/>
    public Suspects Score(Dataset batch, long? firstRow = null, CancellationToken cancellationToken = default) =>
        Score(Dataset.HandleOf(batch), firstRow, cancellationToken);

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    private Suspects Score(DatasetHandle batch, long? firstRow, CancellationToken token) =>
        new NativeCall(_settings, null, token).Run(options =>
        {
            gbfrs_scorer_score(Handle, batch, firstRow ?? -1, options, out SuspectsHandle suspects);
            return new Suspects(suspects);
        });
}
