using System.Globalization;
using Gbfrs;

namespace GbfrsDesktop.Charts;

public readonly record struct Tick(double Value, string Label);

/// <summary>A range of values with a margin round them, and its ticks.</summary>
public sealed record Axis(string Title, double Low, double High, IReadOnlyList<Tick> Ticks, bool HasNames)
{
    private const int MostTicks = 7;
    private const int MostLevels = 24;
    private const double DaysInMonth = 30.44;

    public static Axis OfNumbers(string title, IEnumerable<double> values, double finestTick = 0)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        double margin = known.Max() > known.Min() ? (known.Max() - known.Min()) * 0.07 : 0.5;
        (double low, double high) = (known.Min() - margin, known.Max() + margin);
        double step = Math.Max(finestTick, RoundStep((high - low) / MostTicks));
        Tick[] ticks =
        [
            .. Multiples(step, low, high).Select(at => new Tick(at, at.ToString("G6", CultureInfo.CurrentCulture))),
        ];
        return new(title, low, high, ticks, HasNames: false);
    }

    /// <summary>For a column of numbers, dates or levels.</summary>
    public static Axis Of(ScatterColumn column)
    {
        Feature feature = column.Feature;
        if (feature.Type == FeatureType.Numeric)
        {
            Axis numbers = OfNumbers(feature.Name, column.Values);
            bool dated = feature.HoldsDates && numbers.Low > -700_000 && numbers.High < 2_900_000; // years 53 to 9909
            return dated
                ? numbers with { Ticks = [.. DateTicks(numbers.Low, numbers.High)], HasNames = true }
                : numbers;
        }

        int stride = 1 + ((feature.Levels.Count - 1) / MostLevels);
        Tick[] ticks = [.. feature.Levels.Select((name, i) => new Tick(i, name)).Where((_, i) => i % stride == 0)];
        return new(feature.Name, -0.5, feature.Levels.Count - 0.5, ticks, HasNames: true);
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double value) => (value - Low) / (High - Low);

    /// <summary>The next of 1, 2 and 5 times a power of ten.</summary>
    private static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power
            * (least / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
    }

    private static IEnumerable<double> Multiples(double step, double low, double high) =>
        Enumerable
            .Range(0, MostTicks + 1)
            .Select(tick => (Math.Ceiling(low / step) + tick) * step)
            .Where(tick => tick <= high);

    private static IEnumerable<Tick> DateTicks(double low, double high)
    {
        static string Label(DateTime time, string form) => time.ToString(form, CultureInfo.InvariantCulture);
        static double Month(double days) => (Cell.DateOf(days).Year * 12) + Cell.DateOf(days).Month - 1;

        double days = (high - low) / MostTicks;
        if (days < DaysInMonth / 2)
        {
            double step = days < 0.5 ? RoundStep(days * 24) / 24 : Math.Max(1, RoundStep(days));
            return Multiples(step, low, high)
                .Select(day => new Tick(day, Label(Cell.DateOf(day), step < 1 ? "MM-dd HH:mm" : "yyyy-MM-dd")));
        }

        double months = days / DaysInMonth;
        months = months <= 1 ? 1 : months <= 3 ? 3 : months <= 6 ? 6 : 12 * Math.Max(1, RoundStep(months / 12));
        string format = months < 12 ? "yyyy-MM" : "yyyy";
        return Multiples(months, Month(low) + 1, Month(high))
            .Select(month => new DateTime((int)month / 12, ((int)month % 12) + 1, 1))
            .Select(day => new Tick((day - DateTime.UnixEpoch).TotalDays, Label(day, format)));
    }
}
