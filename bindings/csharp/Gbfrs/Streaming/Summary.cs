namespace Gbfrs;

/// <summary>
/// All that <see cref="Method.Robust"/> needs of a table: statistics of each column over every row, and a bounded
/// sample of rows. It is filled from a file, an Arrow stream or batches, so the table need not fit in memory.
/// </summary>
/// <remarks>
/// Summaries of a table's parts merge into that of the whole, and the selection does not depend on how the rows were
/// divided. Calls on one summary take turns; to fill in parallel, give each thread its own and merge them.
/// </remarks>
public sealed class Summary : IDisposable
{
    // A sparse sample takes far less than rows times columns, so the estimate of a summary's size is capped.
    private const long MostBytesReported = 1L << 28;
    private static long s_made;

    private readonly SummaryHandle _handle;
    private readonly Settings _settings;
    private readonly object _gate = new();
    private readonly long _serial = Interlocked.Increment(ref s_made);

    /// <summary>An empty summary.</summary>
    /// <param name="selector">
    /// Its <see cref="Selector.Seed"/> and <see cref="Selector.MaxRows"/> fix the sample. Its other options serve the
    /// calls that are given no selector of their own.
    /// </param>
    /// <param name="options">How the columns and the label are taken.</param>
    public Summary(Selector? selector = null, ReadOptions? options = null)
    {
        _settings = Settings.Defaults.With(options).With(selector);
        using OptionsHandle native = _settings.ToNative();
        gbfrs_summary_create(native, out _handle);
    }

    private Summary(SummaryHandle handle, Settings settings)
    {
        (_handle, _settings) = (handle, settings);
        NoteSize();
    }

    private delegate void Maker(OptionsHandle options, out SummaryHandle summary);

    /// <summary>The number of rows that have been taken in.</summary>
    public long RowCount => Count("rows");

    /// <summary>The number of rows in the sample.</summary>
    public long SampledRowCount => Count("sampled_rows");

    /// <summary>The number of columns, the label not counted.</summary>
    public long FeatureCount => Count("features");

    private SummaryHandle Handle => Guard.Open(_handle, nameof(Summary));

    /// <summary>Streams a table file, as <see cref="Dataset"/> would read it; "-" is standard input.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">Its content cannot be used.</exception>
    public static Summary Read(
        string path,
        Selector? selector = null,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Make((o, out s) => gbfrs_summary_read(path, o, out s), selector, options, progress, cancellationToken);

    /// <summary>Streams the batches of an Arrow stream, as <see cref="Dataset.FromArrow"/> takes it.</summary>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    public static Summary FromArrow(
        nint stream,
        Selector? selector = null,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Make((o, out s) => gbfrs_summary_from_arrow(stream, o, out s), selector, options, progress, cancellationToken);

    /// <summary>The summary that <see cref="ToBytes"/> gave these bytes for, in any language.</summary>
    /// <exception cref="GbfrsDataException">The bytes are damaged, or of a version that cannot be read.</exception>
    public static unsafe Summary FromBytes(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            gbfrs_summary_from_bytes(start, bytes.Length, out SummaryHandle handle);
            return new(handle, Settings.Defaults);
        }
    }

    /// <summary>The summary as bytes, which carry a version and a checksum, and may be stored.</summary>
    public byte[] ToBytes()
    {
        lock (_gate)
        {
            return Fetch.Array<byte>((b, c, out n) => gbfrs_summary_to_bytes(Handle, b, c, out n));
        }
    }

    /// <summary>
    /// Says, before the first batch, how many usable rows the whole table has. The summary of a part then keeps only
    /// its share of the sample, and is smaller. The selection is the same.
    /// </summary>
    public void ExpectRows(long rows)
    {
        lock (_gate)
        {
            gbfrs_summary_expect_rows(Handle, rows);
        }
    }

    /// <summary>
    /// Takes in a batch of rows, and keeps no reference to it. All batches have the same columns and kind of target;
    /// labels from <see cref="DatasetBuilder.SetLabels{T}(IEnumerable{T})"/> are classes here, whatever they look like.
    /// </summary>
    /// <param name="batch">The rows. It need not be a usable table by itself, and is not built.</param>
    /// <param name="firstRow">
    /// The place of its first row in the whole table, from 0. With counts, it is the sum of the earlier rows' counts.
    /// </param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="GbfrsDataException">The batch cannot be used, or does not match the earlier ones.</exception>
    public void Add(DatasetBuilder batch, long firstRow, CancellationToken cancellationToken = default) =>
        Add(Guard.NotNull(batch, nameof(batch)).Handle, firstRow, cancellationToken);

    /// <summary>Takes in a dataset whose rows start at <paramref name="firstRow"/> of the whole table.</summary>
    /// <exception cref="GbfrsDataException">The batch does not match the earlier ones.</exception>
    public void Add(Dataset batch, long firstRow, CancellationToken cancellationToken = default) =>
        Add(Dataset.HandleOf(batch), firstRow, cancellationToken);

    /// <summary>Takes in the summary of other rows of the same table, made with the same options.</summary>
    /// <exception cref="GbfrsDataException">The summaries do not match.</exception>
    public void Merge(Summary other)
    {
        // Locking the older one first keeps two opposite merges from waiting for each other.
        bool older = _serial < Guard.NotNull(other, nameof(other))._serial;
        lock (older ? _gate : other._gate)
        {
            lock (older ? other._gate : _gate)
            {
                gbfrs_summary_merge(Handle, other.Handle);
                NoteSize();
            }
        }
    }

    /// <summary>Selects features, with <paramref name="selector"/> or else the one that made this summary.</summary>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    /// <exception cref="GbfrsOptionException">The method needs every row, or an option does not fit.</exception>
    public Selection Select(
        Selector? selector = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(new(selector?.Settings ?? _settings, progress, cancellationToken), options =>
        {
            gbfrs_summary_select(Handle, options, out SelectionHandle selection);
            return new Selection(selection);
        });

    /// <summary>
    /// For a summary from <see cref="Read"/>: streams its file again, and keeps the <paramref name="count"/> rows whose
    /// labels are most suspect.
    /// </summary>
    /// <exception cref="IOException">The file cannot be read again.</exception>
    public Suspects FindSuspects(
        Selection selection,
        int count,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(new(_settings, progress, cancellationToken), options =>
        {
            using SelectionHandle chosen = Selection.ToNative(selection);
            gbfrs_summary_suspects(Handle, chosen, count, options, out SuspectsHandle suspects);
            return new Suspects(suspects);
        });

    /// <summary>Fits a model on the sample, as <see cref="Selector.Fit"/> does on a dataset.</summary>
    public GbfrsModel FitModel(
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(new(_settings, progress, cancellationToken), options =>
        {
            using SelectionHandle chosen = Selection.ToNative(selection);
            gbfrs_summary_fit_model(Handle, chosen, options, out ModelHandle model);
            return new GbfrsModel(model);
        });

    /// <summary>Prepares to score the labels of batches against what the selected features predict.</summary>
    public Scorer CreateScorer(
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(new(_settings, progress, cancellationToken), options =>
        {
            using SelectionHandle chosen = Selection.ToNative(selection);
            gbfrs_scorer_create(Handle, chosen, options, out ScorerHandle scorer);
            scorer.Bytes = Math.Min(_handle.Bytes, SampledRowCount * selection.Indices.Count * sizeof(double));
            return new Scorer(scorer, _settings);
        });

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    private static Summary Make(
        Maker make,
        Selector? selector,
        ReadOptions? options,
        IProgress<ProgressReport>? progress,
        CancellationToken token
    )
    {
        Settings settings = Settings.Defaults.With(options).With(selector);
        return new NativeCall(settings, progress, token).Run(native =>
        {
            make(native, out SummaryHandle handle);
            return new Summary(handle, settings);
        });
    }

    private void Add(DatasetHandle batch, long firstRow, CancellationToken token)
    {
        lock (_gate)
        {
            new NativeCall(_settings, null, token).Run(options => gbfrs_summary_add(Handle, batch, firstRow, options));
            NoteSize();
        }
    }

    private T Run<T>(NativeCall call, Func<OptionsHandle, T> work)
    {
        lock (_gate)
        {
            return call.Run(work);
        }
    }

    private long Count(string what)
    {
        lock (_gate)
        {
            return Fetch.Count(gbfrs_summary_count, Handle, what);
        }
    }

    private void NoteSize() =>
        _handle.Bytes = Math.Min(SampledRowCount * FeatureCount * sizeof(double), MostBytesReported);
}
