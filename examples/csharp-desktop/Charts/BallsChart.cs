using Avalonia;
using Avalonia.Media;
using Gbfrs;

namespace GbfrsDesktop.Charts;

/// <summary>The rows on two features, each ball as a disc over its rows, and a ring round each suspect.</summary>
public sealed class BallsChart : Chart
{
    private const int MostRows = 3000;
    private const int MostBalls = 500;
    private static readonly Pen s_ring = new(Brush.Parse("#1F2933"), 1.2);

    public override void Render(DrawingContext context)
    {
        if (Outcome?.Scatter is not Scatter scatter)
        {
            return;
        }

        var x = new Axis(scatter.X.Name, scatter.X.Values, Area.Left, Area.Right);
        var y = new Axis(scatter.Y.Name, scatter.Y.Values, Area.Bottom, Area.Top);
        DrawAxes(context, x, y);
        DrawLegend(context, scatter.ClassNames);

        // A row with a missing cell has no place in the picture.
        IEnumerable<Point> Places(params IEnumerable<long> rows) =>
            rows.Select(row => new Point(x.Place(scatter.X.Values[(int)row]), y.Place(scatter.Y.Values[(int)row])))
                .Where(point => double.IsFinite(point.X + point.Y));

        using DrawingContext.PushedState clip = context.PushClip(Area);
        foreach (Ball ball in scatter.Balls.OrderByDescending(ball => ball.Size).Take(MostBalls))
        {
            DrawBall(context, ball.Label, [.. Places(ball.Rows)]);
        }

        for (int row = 0; row < scatter.Labels.Count; row += 1 + (scatter.Labels.Count / MostRows))
        {
            foreach (Point point in scatter.Labels[row] < 0 ? [] : Places(row))
            {
                context.DrawEllipse(Paint(scatter.Labels[row]), null, point, 2.8, 2.8);
            }
        }

        foreach (Point point in Places(Outcome.Suspects.Select(suspect => suspect.Row)))
        {
            context.DrawEllipse(null, s_ring, point, 6, 6);
        }
    }

    private static void DrawBall(DrawingContext context, int label, Point[] rows)
    {
        if (rows.Length > 1)
        {
            var center = new Point(rows.Average(row => row.X), rows.Average(row => row.Y));
            double radius = rows.Average(row => Point.Distance(row, center));
            context.DrawEllipse(Paint(label, 0.09), new Pen(Paint(label, 0.5)), center, radius, radius);
        }
    }

    private void DrawLegend(DrawingContext context, IReadOnlyList<string> classes)
    {
        double left = Area.Left;
        DrawKey("suspect", null);
        for (int label = 0; label < classes.Count && left < Area.Right - 110; label++)
        {
            DrawKey(classes[label], Paint(label));
        }

        void DrawKey(string name, IBrush? fill)
        {
            FormattedText text = Text(name, 100);
            context.DrawEllipse(fill, fill is null ? s_ring : null, new Point(left + 5, 13), 4.5, 4.5);
            DrawCentered(context, text, new Point(left + 15 + (text.Width / 2), 13));
            left += text.Width + 32;
        }
    }
}
