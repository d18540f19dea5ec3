namespace Gbfrs;

public sealed unsafe partial class DatasetBuilder
{
    // The labels as numbers, while it is open whether they are classes: Build decides, as only it has the options.
    private double[]? _labelNumbers;
    private string _labelName = "class";

    /// <summary>
    /// Sets each row's label: a text, a number, a boolean or an enum. Null, NaN or an empty text: the row has none.
    /// Labels are classes, but <see cref="Build"/> takes continuous numbers as a numeric target unless
    /// <see cref="ReadOptions.Target"/> says otherwise.
    /// </summary>
    /// <exception cref="ArgumentException">A label is not a single value, but an array or the like.</exception>
    public DatasetBuilder SetLabels<T>(IEnumerable<T> labels)
    {
        var column = ColumnBuffer.Of(_labelName, Guard.NotNull(labels, nameof(labels)), _token);
        return SetLabels(column, column.AsNumbers(), []);
    }

    /// <summary>
    /// Sets each row's class as an index into <paramref name="classNames"/>. Negative: the row has no label.
    /// </summary>
    public DatasetBuilder SetLabels(ReadOnlySpan<int> codes, IEnumerable<string> classNames)
    {
        WithCodes(codes, classNames, nameof(classNames), (start, rows, texts, count) =>
            gbfrs_dataset_set_labels_coded(Handle, start, rows, texts, count)
        );
        _labelNumbers = null;
        return this;
    }

    /// <summary>Sets a number to predict for each row, in place of labels. NaN: the row has none.</summary>
    public DatasetBuilder SetNumericTarget(ReadOnlySpan<double> values)
    {
        fixed (double* start = values)
        {
            gbfrs_dataset_set_target_numbers(Handle, start, values.Length);
        }

        _labelNumbers = null;
        return Holding(values.Length, sizeof(double));
    }

    /// <summary>Sets survival times to predict, in place of labels.</summary>
    /// <param name="times">How long each row was observed, 0 or more. NaN: the row has no target.</param>
    /// <param name="events">Whether the time ended in the event; false if it was censored.</param>
    public DatasetBuilder SetSurvivalTarget(ReadOnlySpan<double> times, ReadOnlySpan<bool> events)
    {
        Guard.SameLength(events.Length, times.Length, nameof(events), nameof(times));
        int[] codes = new int[times.Length];
        for (int row = 0; row < codes.Length; row++)
        {
            codes[row] = double.IsNaN(times[row]) ? -1 : Convert.ToInt32(events[row]);
        }

        fixed (double* start = times)
        fixed (int* ended = codes)
        {
            gbfrs_dataset_set_target_survival(Handle, start, ended, times.Length);
        }

        _labelNumbers = null;
        return Holding(times.Length, sizeof(double) + sizeof(int));
    }

    /// <summary>
    /// Makes survival times of the numbers that <see cref="SetNumericTarget"/> has set. An event is 1, true or a word
    /// such as "dead", unless <see cref="ReadOptions.EventValue"/> lists those that are. Null: it is unknown.
    /// </summary>
    public DatasetBuilder SetEvents<T>(IEnumerable<T> events) => SetRowProperty("event", events, nameof(events));

    /// <summary>Sets delayed entry for survival times: the time from which each row was at risk.</summary>
    public DatasetBuilder SetEntries(ReadOnlySpan<double> times)
    {
        fixed (double* start = times)
        {
            gbfrs_dataset_set_row_property(Handle, "entry", start, times.Length);
        }

        return Holding(times.Length, sizeof(double));
    }

    /// <summary>
    /// Says which rows belong together, such as the visits of one patient. Samples, folds and tests then go by groups.
    /// The number 7 and the texts "7" and "7.0" are the same group.
    /// </summary>
    public DatasetBuilder SetGroups<T>(IEnumerable<T> groups) => SetRowProperty("group", groups, nameof(groups));

    /// <summary>Names the label, which is "class" otherwise.</summary>
    public DatasetBuilder SetLabelName(string name)
    {
        gbfrs_dataset_set_label_name(Handle, name);
        _labelName = name;
        return this;
    }

    /// <summary>Sets how important each row is: a finite weight of 0 or more.</summary>
    public DatasetBuilder SetWeights(ReadOnlySpan<double> weights)
    {
        fixed (double* start = weights)
        {
            gbfrs_dataset_set_weights(Handle, start, weights.Length);
        }

        return Holding(weights.Length, sizeof(double));
    }

    /// <summary>Sets how many rows each row stands for: a whole number of 0 or more.</summary>
    public DatasetBuilder SetCounts(ReadOnlySpan<double> counts)
    {
        fixed (double* start = counts)
        {
            gbfrs_dataset_set_counts(Handle, start, counts.Length);
        }

        return Holding(counts.Length, sizeof(double));
    }

    private DatasetBuilder SetRowProperty<T>(string property, IEnumerable<T> cells, string parameter)
    {
        var column = ColumnBuffer.Of(property, Guard.NotNull(cells, parameter), _token);
        Utf8.WithArray(column.Texts(), parameter, (texts, count) =>
            gbfrs_dataset_set_row_property_text(Handle, property, texts, count)
        );
        return Holding(column.Count, sizeof(long));
    }

    /// <summary>Sets labels that stay apart if they differ, and keeps their numbers, if any, for Build.</summary>
    private DatasetBuilder SetLabels(ColumnBuffer labels, double[]? numbers, IReadOnlyList<string> missing)
    {
        if (labels.AsExactNumbers() is double[] exact)
        {
            fixed (double* start = exact)
            {
                gbfrs_dataset_set_labels_f64(Handle, start, exact.Length);
            }
        }
        else if (numbers is null && !labels.Levels.Any(IsMissing) && labels.AsCodes() is int[] codes)
        {
            return SetLabels(codes, labels.Levels);
        }
        else
        {
            IEnumerable<string?> names = labels
                .Texts()
                .Select((text, row) => IsMissing(text) || numbers?[row] is double.NaN ? null : text);
            Utf8.WithArray(names, nameof(labels), (texts, count) =>
                gbfrs_dataset_set_labels_text(Handle, texts, count)
            );
        }

        _labelNumbers = numbers;
        return Holding(labels.Count, sizeof(int));

        bool IsMissing(string? text) => string.IsNullOrWhiteSpace(text) || missing.Contains(text);
    }

    /// <summary>The options, with <see cref="TargetKind.Auto"/> settled for labels that are numbers.</summary>
    private ReadOptions WithTarget(ReadOptions options) =>
        _labelNumbers is not null && IsNumber(_labelNumbers, _labelName, options)
            ? new(options) { Target = TargetKind.Number }
            : options;

    private static bool IsNumber(double[] labels, string name, ReadOptions options) =>
        options.Target == TargetKind.Number
        || (
            options.Target == TargetKind.Auto
            && !ReadOptions.Lists(options.Nominal, name)
            && GbfrsLibrary.GuessTarget(labels) == TargetKind.Number
        );
}
