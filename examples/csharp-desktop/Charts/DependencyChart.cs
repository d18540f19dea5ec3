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

        Plane plane = DrawAxes(
            context,
            Axis.OfNumbers("features chosen", [1, steps.Count], finestTick: 1),
            Axis.OfNumbers("dependency", [0, 1]),
            right: 6
        );
        Point[] points =
        [
            .. steps
                .Select((feature, step) => plane.At(step + 1, feature.Dependency))
                .Where(point => double.IsFinite(point.Y)),
        ];
        context.DrawGeometry(null, new Pen(Paint(0), 2), new PolylineGeometry(points, isFilled: false));
        foreach (Point point in points)
        {
            context.DrawEllipse(Paint(0), new Pen(Brushes.White, 1.5), point, 5, 5);
        }
    }
}
