using Avalonia;
using Avalonia.Media;

namespace GbfrsDesktop.Charts;

/// <summary>How well the target is predicted, from 0 to 1, as each feature joins.</summary>
public sealed class DependencyChart : Chart
{
    public override void Render(DrawingContext context)
    {
        if (Outcome?.Selection.Selected is not { Count: > 0 } steps)
        {
            return;
        }

        var x = new Axis("features chosen", [1, steps.Count], Area.Left, Area.Right, finestTick: 1);
        var y = new Axis("dependency", [0, 1], Area.Bottom, Area.Top);
        DrawAxes(context, x, y);

        Point[] points =
        [
            .. steps
                .Select((feature, step) => new Point(x.Place(step + 1), y.Place(feature.Dependency)))
                .Where(point => double.IsFinite(point.Y)),
        ];
        context.DrawGeometry(null, new Pen(Paint(0), 2), new PolylineGeometry(points, isFilled: false));
        foreach (Point point in points)
        {
            context.DrawEllipse(Paint(0), new Pen(Brushes.White, 1.5), point, 5, 5);
        }
    }
}
