using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;

namespace GbfrsDesktop.Charts;

/// <summary>A picture of an <see cref="GbfrsDesktop.Outcome"/> on two axes.</summary>
public abstract class Chart : Control
{
    public static readonly StyledProperty<Outcome?> OutcomeProperty = AvaloniaProperty.Register<Chart, Outcome?>(
        nameof(Outcome)
    );

    private const double LabelRoom = 90;

    // Okabe and Ito's colours, which the colour-blind can tell apart, and a grey for all further classes.
    private static readonly uint[] s_colors =
    [
        0xFF0072B2,
        0xFFE69F00,
        0xFF009E73,
        0xFFCC79A7,
        0xFF56B4E9,
        0xFFD55E00,
        0xFF000000,
        0xFFA0A0A0,
    ];
    private static readonly IBrush s_ink = Brush.Parse("#5F6B7A");
    private static readonly Pen s_grid = new(Brush.Parse("#E9ECF0"));

    static Chart() => AffectsRender<Chart>(OutcomeProperty);

    public Outcome? Outcome
    {
        get => GetValue(OutcomeProperty);
        set => SetValue(OutcomeProperty, value);
    }

    protected static int OwnColors => s_colors.Length - 1;

    protected static IBrush Paint(int index, double opacity = 1) =>
        new SolidColorBrush(Color.FromUInt32(s_colors[Math.Min(index, OwnColors)]), opacity);

    protected FormattedText Text(string text, double maxWidth = 240) =>
        new(
            text,
            CultureInfo.CurrentCulture,
            FlowDirection.LeftToRight,
            new Typeface(TextElement.GetFontFamily(this)),
            11.5,
            s_ink
        )
        {
            MaxTextWidth = maxWidth,
            MaxLineCount = 1,
            Trimming = TextTrimming.CharacterEllipsis,
        };

    /// <summary>Draws the axes with their labels, and leaves so much room at the right.</summary>
    protected Plane DrawAxes(DrawingContext context, Axis x, Axis y, double right)
    {
        FormattedText[] xLabels = [.. x.Ticks.Select(tick => Text(tick.Label, LabelRoom))];
        FormattedText[] yLabels = [.. y.Ticks.Select(tick => Text(tick.Label, LabelRoom))];
        double left = 28 + Widest(yLabels);
        bool upright = x.HasNames && (Widest(xLabels) + 6) * xLabels.Length > Bounds.Width - left - right;
        Rect area = new Rect(Bounds.Size).Deflate(new Thickness(left, 12, right, upright ? 26 + Widest(xLabels) : 38));
        var plane = new Plane(area, x, y);
        foreach ((Tick tick, FormattedText label) in x.Ticks.Zip(xLabels))
        {
            double place = plane.At(tick.Value, 0).X;
            context.DrawLine(s_grid, new(place, area.Top), new(place, area.Bottom));
            DrawCentered(context, label, new(place, area.Bottom + (upright ? 5 + (label.Width / 2) : 12)), upright);
        }

        foreach ((Tick tick, FormattedText label) in y.Ticks.Zip(yLabels))
        {
            double place = plane.At(0, tick.Value).Y;
            context.DrawLine(s_grid, new(area.Left, place), new(area.Right, place));
            DrawCentered(context, label, new(area.Left - 7 - (label.Width / 2), place));
        }

        DrawCentered(context, Text(x.Title, area.Width), new(area.Center.X, Bounds.Height - 7));
        DrawCentered(context, Text(y.Title, area.Height), new(6, area.Center.Y), upright: true);
        return plane;
    }

    protected static double Widest(IEnumerable<FormattedText> texts) =>
        texts.Select(text => text.Width).DefaultIfEmpty().Max();

    protected static void DrawCentered(DrawingContext context, FormattedText text, Point center, bool upright = false)
    {
        Matrix turn = Matrix.CreateRotation(upright ? -Math.PI / 2 : 0) * Matrix.CreateTranslation(center.X, center.Y);
        using (context.PushTransform(turn))
        {
            context.DrawText(text, new Point(-text.Width / 2, -text.Height / 2));
        }
    }

    /// <summary>The rectangle between two axes.</summary>
    protected sealed record Plane(Rect Area, Axis X, Axis Y)
    {
        public Point At(double x, double y) =>
            new(Area.Left + (X.Share(x) * Area.Width), Area.Bottom - (Y.Share(y) * Area.Height));
    }
}
