using Avalonia;
using Avalonia.Media;

namespace GbfrsDesktop.Charts;

/// <summary>The method's criterion as each feature joins.</summary>
public sealed class ScorePathChart : Chart
{
    public override void Render(DrawingContext context)
    {
        if (Outcome?.Selection.Scores is not { Count: > 0 } scores)
        {
            return;
        }

        var x = new Axis("features chosen", [1, scores.Count], Area.Left, Area.Right, finestTick: 1);
        var y = new Axis("score", scores, Area.Bottom, Area.Top);
        DrawAxes(context, x, y);

        Point[] points = [.. scores.Select((score, step) => new Point(x.Place(step + 1), y.Place(score)))];
        context.DrawGeometry(null, new Pen(Paint(0), 2), new PolylineGeometry(points, isFilled: false));
        foreach (Point point in points)
        {
            context.DrawEllipse(Paint(0), new Pen(Brushes.White, 1.5), point, 5, 5);
        }
    }
}
