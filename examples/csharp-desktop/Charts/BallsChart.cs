using Avalonia;
using Avalonia.Media;
using Gbfrs;

namespace GbfrsDesktop.Charts;

/// <summary>The rows on two features, each ball as an outline over its rows, and a ring round each suspect.</summary>
public sealed class BallsChart : Chart
{
    private const int MostRows = 3000;
    private const int MostBalls = 500;
    private const int MostRings = 100;
    private const double BoxWidth = 8;
    private static readonly Pen s_ring = new(Brush.Parse("#1F2933"), 1.2);

    /// <summary>The keys of the legend: a name, and what draws its mark.</summary>
    public static IEnumerable<(string Name, Action<DrawingContext, Point> Draw)> Legend(Scatter scatter)
    {
        int classes = scatter.ClassNames.Count;
        foreach (int label in Enumerable.Range(0, Math.Min(classes, OwnColors + 1)))
        {
            bool alone = label < OwnColors || classes == label + 1;
            string name = alone ? scatter.ClassNames[label] : $"{classes - label} others";
            yield return (name, (context, at) => DrawRow(context, at, label, censored: false, 4));
        }

        if (scatter.Censored is not null)
        {
            yield return ("censored", (context, at) => DrawRow(context, at, OwnColors, censored: true, 3));
        }

        yield return ("suspect", DrawRing);
    }

    public override void Render(DrawingContext context)
    {
        if (Outcome?.Scatter is not Scatter scatter)
        {
            return;
        }

        double legendWidth = 32 + Widest(Legend(scatter).Select(key => Text(key.Name, 110)));
        Plane plane = DrawAxes(context, Axis.Of(scatter.X), Axis.Of(scatter.Y), legendWidth);
        DrawLegend(context, scatter, plane.Area.TopRight + new Point(16, 8));

        using DrawingContext.PushedState clip = context.PushClip(plane.Area);
        foreach (Ball ball in scatter.Balls.OrderByDescending(ball => ball.Size).Take(MostBalls))
        {
            DrawBall(context, plane, scatter, ball);
        }

        for (int row = 0; row < scatter.Labels.Count; row += 1 + (scatter.Labels.Count / MostRows))
        {
            if (scatter.Labels[row] >= 0 && HasPlace(scatter, row))
            {
                DrawRow(context, Place(plane, scatter, row), scatter.Labels[row], scatter.Censored?[row] ?? false, 2.6);
            }
        }

        foreach (Suspect suspect in Outcome.Suspects.Take(MostRings).Where(suspect => HasPlace(scatter, suspect.Row)))
        {
            DrawRing(context, Place(plane, scatter, suspect.Row));
        }
    }

    private static bool HasPlace(Scatter scatter, long row) =>
        double.IsFinite(scatter.X.Values[(int)row] + scatter.Y.Values[(int)row]);

    // The strides are those of Roberts' sequence, which fills a square evenly.
    private static Point Place(Plane plane, Scatter scatter, long row) =>
        plane.At(scatter.X.Spread(row, 0.7548777), scatter.Y.Spread(row, 0.5698403));

    private static void DrawRow(DrawingContext context, Point at, int label, bool censored, double size) =>
        context.DrawEllipse(censored ? null : Paint(label), censored ? new Pen(Paint(label)) : null, at, size, size);

    private static void DrawRing(DrawingContext context, Point at) => context.DrawEllipse(null, s_ring, at, 6, 6);

    /// <summary>
    /// A circle of the rows' mean distance from their centre. A distance between levels means nothing, so beside a
    /// nominal axis it is a box within the ball's commonest level, and between two there is nothing to draw.
    /// </summary>
    private static void DrawBall(DrawingContext context, Plane plane, Scatter scatter, Ball ball)
    {
        ScatterColumn? nominal = new[] { scatter.X, scatter.Y }.FirstOrDefault(column => column.IsNominal);
        Point[] rows =
        [
            .. ball.Rows.Where(row => HasPlace(scatter, row))
                .GroupBy(row => nominal?.Values[(int)row], row => Place(plane, scatter, row))
                .MaxBy(level => level.Count())
                ?.AsEnumerable() ?? [],
        ];
        if (rows.Length < 2 || (scatter.X.IsNominal && scatter.Y.IsNominal))
        {
            return;
        }

        // The first row's place within the level keeps the boxes of one level apart.
        Point first = rows[0];
        rows = nominal is null
            ? rows
            : [.. rows.Select(at => scatter.X.IsNominal ? at.WithX(first.X) : at.WithY(first.Y))];
        var center = new Point(rows.Average(row => row.X), rows.Average(row => row.Y));
        double radius = rows.Average(row => Point.Distance(row, center));
        (IBrush fill, Pen edge) = (Paint(ball.Label, 0.09), new Pen(Paint(ball.Label, 0.5)));
        if (nominal is null)
        {
            context.DrawEllipse(fill, edge, center, radius, radius);
            return;
        }

        Point half = scatter.X.IsNominal ? new(BoxWidth / 2, radius) : new(radius, BoxWidth / 2);
        context.DrawRectangle(fill, edge, new Rect(center - half, center + half));
    }

    private void DrawLegend(DrawingContext context, Scatter scatter, Point at)
    {
        foreach ((string name, Action<DrawingContext, Point> draw) in Legend(scatter))
        {
            FormattedText text = Text(name, 110);
            draw(context, at);
            DrawCentered(context, text, at + new Point(12 + (text.Width / 2), 0));
            at += new Point(0, 19);
        }
    }
}
