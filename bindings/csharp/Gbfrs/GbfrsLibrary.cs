namespace Gbfrs;

/// <summary>Facts about the native library, and what belongs to no single result.</summary>
public static class GbfrsLibrary
{
    private static IReadOnlyList<OptionInfo>? s_options;

    /// <summary>The version, as "major.minor.patch".</summary>
    public static string Version => gbfrs_version();

    /// <summary>The vector instructions in use, such as "AVX2".</summary>
    public static string InstructionSet => gbfrs_instruction_set();

    /// <summary>The version, the compiler and the instruction sets, as one line.</summary>
    public static string BuildInfo => Fetch.Text(gbfrs_build_info);

    /// <summary>Every option that <see cref="OptionSet.Set(string, string)"/> takes.</summary>
    public static IReadOnlyList<OptionInfo> Options
    {
        get
        {
            NativeLoader.Require();
            return s_options ??= Fetch.Each(gbfrs_option_count(), index => new OptionInfo(index));
        }
    }

    /// <summary>
    /// What <see cref="TargetKind.Auto"/> takes these labels for: <see cref="TargetKind.Number"/> if they look
    /// continuous, else <see cref="TargetKind.Class"/>.
    /// </summary>
    public static unsafe TargetKind GuessTarget(ReadOnlySpan<double> labels)
    {
        fixed (double* pinned = labels)
        {
            double* start = pinned;
            long rows = labels.Length;
            return Fetch.Target((b, c, out n) => gbfrs_guess_target(start, rows, b, c, out n));
        }
    }

    /// <summary>Writes a report to a file as UTF-8. A failure leaves an existing file whole.</summary>
    public static unsafe void SaveReport(string report, string path)
    {
        byte[] bytes = Utf8.Encode(report, nameof(report));
        fixed (byte* start = bytes)
        {
            gbfrs_report_save(start, bytes.Length - 1, path);
        }
    }
}
