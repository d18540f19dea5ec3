using Gbfrs;

namespace GbfrsDesktop;

/// <summary>Shows one call's progress as a stretch of the bar, so that several calls fill it once.</summary>
public sealed class Portion(IProgress<ProgressReport> whole, double start, double end) : IProgress<ProgressReport>
{
    public void Report(ProgressReport value) =>
        whole.Report(new ProgressReport(value.Stage, start + (value.Fraction * (end - start))));
}
