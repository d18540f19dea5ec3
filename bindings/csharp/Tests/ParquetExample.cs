using Apache.Arrow.C;

namespace Gbfrs.Tests;

/// <summary>The example in docs/csharp.md.</summary>
internal static class ParquetExample
{
    public static unsafe Selection SelectFromParquet(string path, string label)
    {
        using var file = new ParquetSharp.Arrow.FileReader(path);
        CArrowArrayStream stream = default;
        CArrowArrayStreamExporter.ExportArrayStream(file.GetRecordBatchReader(), &stream);
        using Summary summary = Summary.FromArrow((IntPtr)(&stream), options: new() { Label = label });
        return summary.Select();
    }
}
