namespace Gbfrs.Interop;

/// <summary>Reports one step's progress as a stretch of a call's, so that several steps go from 0 to 1 once.</summary>
internal sealed class ProgressPart(IProgress<ProgressReport> whole, double start, double end)
    : IProgress<ProgressReport>
{
    public static ProgressPart? Of(IProgress<ProgressReport>? whole, double start, double end) =>
        whole is null ? null : new(whole, start, end);

    public void Report(ProgressReport value) =>
        whole.Report(new ProgressReport(value.Stage, start + (value.Fraction * (end - start))));
}
