using System.Collections;
using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace Gbfrs;

/// <summary>The granular balls that cover a dataset, and the paper's measures on any subset of its features.</summary>
/// <remarks>
/// It is immutable, and many threads may use it at once. The list stays readable after <see cref="Dispose"/>.
/// A measure takes distinct feature indices, and divides distances by the square root of <c>distanceParameter</c>,
/// the paper's C; 0 takes the subset's size.
/// </remarks>
[SuppressMessage("Naming", "CA1710", Justification = "Every language calls it Balls.")]
public sealed class Balls : IReadOnlyList<Ball>, IDisposable
{
    private readonly BallsHandle _handle;
    private readonly IReadOnlyList<Ball> _balls;

    internal Balls(Dataset dataset, OptionsHandle options)
    {
        gbfrs_balls_generate(Dataset.HandleOf(dataset), options, out _handle);
        long Counted(string what) => Fetch.Count(gbfrs_balls_count, Handle, what);

        ClassNames = Fetch.Texts(Counted("classes"), (i, b, c, out n) =>
            gbfrs_balls_class_name(Handle, i, b, c, out n)
        );
        CoordinateNames = Fetch.Texts(Counted("coordinates"), (i, b, c, out n) =>
            gbfrs_balls_coordinate_name(Handle, i, b, c, out n)
        );
        CoordinateFeatures = Fetch.Indices((b, c, out n) => gbfrs_balls_coordinate_features(Handle, b, c, out n));
        Warnings = Fetch.Warnings(Counted("warnings"), (i, b, c, out n) =>
            gbfrs_balls_warning_parts(Handle, i, b, c, out n)
        );
        Target = Fetch.Target((b, c, out n) => gbfrs_balls_target(Handle, b, c, out n));
        _balls = [.. ReadBalls()];
        _handle.Bytes = _balls.Sum(ball => (ball.Size * sizeof(long)) + (ball.Center.Count * sizeof(double)));
    }

    /// <summary>The number of balls.</summary>
    public int Count => _balls.Count;

    /// <summary>What the dataset's label holds.</summary>
    public TargetKind Target { get; }

    /// <summary>The dataset's classes or, for numbers and times, named ranges of the target.</summary>
    public IReadOnlyList<string> ClassNames { get; }

    /// <summary>For each coordinate of a centre, the feature's name, or "name=level" for a nominal one.</summary>
    public IReadOnlyList<string> CoordinateNames { get; }

    /// <summary>The feature that each coordinate belongs to; a nominal one may have several.</summary>
    public IReadOnlyList<int> CoordinateFeatures { get; }

    /// <summary>What the user should know.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal BallsHandle Handle => Guard.Open(_handle, nameof(Balls));

    /// <summary>One ball.</summary>
    public Ball this[int index] => _balls[index];

    /// <summary>The fuzzy similarity of <paramref name="ball"/> to each ball.</summary>
    public double[] Similarity(IEnumerable<int> features, int ball, double distanceParameter = 0)
    {
        long[] subset = Subset(features);
        return PerBall(
            (b, c, out n) => gbfrs_balls_similarity(Handle, subset, subset.Length, distanceParameter, ball, b, c, out n)
        );
    }

    /// <summary>Each ball's membership of the lower approximation of the class <paramref name="label"/>.</summary>
    public double[] LowerApproximation(IEnumerable<int> features, int label, double distanceParameter = 0)
    {
        long[] subset = Subset(features);
        return PerBall(
            (b, c, out n) =>
                gbfrs_balls_lower_approximation(Handle, subset, subset.Length, distanceParameter, label, b, c, out n)
        );
    }

    /// <summary>Each ball's membership of the upper approximation of the class <paramref name="label"/>.</summary>
    public double[] UpperApproximation(IEnumerable<int> features, int label, double distanceParameter = 0)
    {
        long[] subset = Subset(features);
        return PerBall(
            (b, c, out n) =>
                gbfrs_balls_upper_approximation(Handle, subset, subset.Length, distanceParameter, label, b, c, out n)
        );
    }

    /// <summary>The positive region: each ball's lower approximation of its own class.</summary>
    public double[] PositiveRegion(IEnumerable<int> features, double distanceParameter = 0)
    {
        long[] subset = Subset(features);
        return PerBall(
            (b, c, out n) => gbfrs_balls_positive_region(Handle, subset, subset.Length, distanceParameter, b, c, out n)
        );
    }

    /// <summary>The positive region's mean, weighted by ball size.</summary>
    public double Dependency(IEnumerable<int> features, double distanceParameter = 0)
    {
        long[] subset = Subset(features);
        gbfrs_balls_dependency(Handle, subset, subset.Length, distanceParameter, out double value);
        return value;
    }

    /// <summary>
    /// What <paramref name="feature"/> adds to the subset's dependency, both taken at C = the subset's size + 1.
    /// </summary>
    public double Significance(IEnumerable<int> features, int feature)
    {
        long[] subset = Subset(features);
        gbfrs_balls_significance(Handle, subset, subset.Length, feature, out double value);
        return value;
    }

    /// <summary>The balls as text, JSON or CSV.</summary>
    public string Report(ReportFormat format = ReportFormat.Text) =>
        Fetch.Text((b, c, out n) => gbfrs_balls_report(Handle, Words.Of(format), b, c, out n));

    /// <summary>An SVG of the balls and their dataset's rows on two features; null picks one.</summary>
    public string Plot(Dataset dataset, int? xFeature = null, int? yFeature = null) =>
        Fetch.Text(
            (b, c, out n) =>
                gbfrs_balls_plot(Handle, Dataset.HandleOf(dataset), xFeature ?? -1, yFeature ?? -1, b, c, out n)
        );

    /// <inheritdoc/>
    public IEnumerator<Ball> GetEnumerator() => _balls.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    private static long[] Subset(IEnumerable<int> features) =>
        [.. Guard.NotNull(features, nameof(features)).Select(index => (long)index)];

    private double[] PerBall(Filler<double> fill) => Fetch.Array(fill, Count);

    private IEnumerable<Ball> ReadBalls()
    {
        IReadOnlyList<int> labels = Fetch.Indices((b, c, out n) => gbfrs_balls_labels(Handle, b, c, out n));
        long[] sizes = Fetch.Array<long>((b, c, out n) => gbfrs_balls_sizes(Handle, b, c, out n));
        double[] values = Fetch.Array<double>((b, c, out n) => gbfrs_balls_values(Handle, b, c, out n));
        double[] purities = Fetch.Array<double>((b, c, out n) => gbfrs_balls_purities(Handle, b, c, out n));
        double[] radii = Fetch.Array<double>((b, c, out n) => gbfrs_balls_radii(Handle, b, c, out n));
        double[] centers = Fetch.Array<double>((b, c, out n) => gbfrs_balls_centers(Handle, b, c, out n));
        int width = CoordinateNames.Count;
        return labels.Select(
            (label, ball) =>
                new Ball(
                    label,
                    ClassNames[label],
                    Target == TargetKind.Class ? double.NaN : values[ball],
                    purities[ball],
                    radii[ball],
                    new ReadOnlyCollection<double>(new ArraySegment<double>(centers, ball * width, width)),
                    Array.AsReadOnly(
                        Fetch.Array<long>((b, c, out n) => gbfrs_balls_rows(Handle, ball, b, c, out n), sizes[ball])
                    )
                )
        );
    }
}
