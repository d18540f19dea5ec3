namespace GbfrsDesktop.Charts;

/// <summary>Maps values, with a margin round them, onto the pixels from <c>start</c> to <c>end</c>.</summary>
public sealed class Axis
{
    private readonly double _low;
    private readonly double _span;
    private readonly double _start;
    private readonly double _length;

    public Axis(string title, IEnumerable<double> values, double start, double end, double finestTick = 0)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double range = known.Max() - known.Min();
        double margin = range > 0 ? range * 0.07 : 0.5;
        (Title, _low, _span, _start, _length) = (title, known.Min() - margin, range + (2 * margin), start, end - start);

        double rough = _span / 7;
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = Math.Max(
            finestTick,
            power
                * (rough / power) switch
                {
                    <= 1 => 1,
                    <= 2 => 2,
                    <= 5 => 5,
                    _ => 10,
                }
        );
        Ticks =
        [
            .. Enumerable
                .Range(0, 8)
                .Select(tick => (Math.Ceiling(_low / step) + tick) * step)
                .Where(tick => tick <= _low + _span),
        ];
    }

    public string Title { get; }

    public IReadOnlyList<double> Ticks { get; }

    public double Place(double value) => _start + ((value - _low) / _span * _length);
}
