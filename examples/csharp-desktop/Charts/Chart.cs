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

    // Okabe and Ito's colours, which the colour-blind can tell apart.
    private static readonly uint[] s_colors =
    [
        0xFF0072B2,
        0xFFE69F00,
        0xFF009E73,
        0xFFCC79A7,
        0xFF56B4E9,
        0xFFD55E00,
        0xFF555555,
    ];
    private static readonly IBrush s_ink = Brush.Parse("#5F6B7A");
    private static readonly Pen s_grid = new(Brush.Parse("#E9ECF0"));

    static Chart() => AffectsRender<Chart>(OutcomeProperty);

    public Outcome? Outcome
    {
        get => GetValue(OutcomeProperty);
        set => SetValue(OutcomeProperty, value);
    }

    protected Rect Area => new Rect(Bounds.Size).Deflate(new Thickness(58, 26, 6, 38));

    protected static IBrush Paint(int index, double opacity = 1) =>
        new SolidColorBrush(Color.FromUInt32(s_colors[index % s_colors.Length]), opacity);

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

    protected void DrawAxes(DrawingContext context, Axis x, Axis y)
    {
        foreach (double tick in x.Ticks)
        {
            context.DrawLine(s_grid, new(x.Place(tick), Area.Top), new(x.Place(tick), Area.Bottom));
            DrawCentered(context, Number(tick), new(x.Place(tick), Area.Bottom + 12));
        }

        foreach (double tick in y.Ticks)
        {
            context.DrawLine(s_grid, new(Area.Left, y.Place(tick)), new(Area.Right, y.Place(tick)));
            FormattedText number = Number(tick);
            DrawCentered(context, number, new(Area.Left - 7 - (number.Width / 2), y.Place(tick)));
        }

        DrawCentered(context, Text(x.Title, Area.Width), new(Area.Center.X, Bounds.Height - 7));
        using (context.PushTransform(Matrix.CreateRotation(-Math.PI / 2)))
        {
            DrawCentered(context, Text(y.Title, Area.Height), new(-Area.Center.Y, 6));
        }
    }

    protected static void DrawCentered(DrawingContext context, FormattedText text, Point center) =>
        context.DrawText(text, center - new Point(text.Width / 2, text.Height / 2));

    private FormattedText Number(double value) => Text(value.ToString("G6", CultureInfo.CurrentCulture));
}
