using System.Buffers;
using System.Runtime.InteropServices;

namespace Gbfrs.Interop;

/// <summary>The marshaller keeps a handle alive, and puts off its release, while a call uses it.</summary>
internal abstract class NativeHandle() : SafeHandle(IntPtr.Zero, ownsHandle: true)
{
    private long _bytes;

    public override bool IsInvalid => handle == IntPtr.Zero;

    /// <summary>
    /// About how much native memory the handle holds. The garbage collector is told, or it would see no reason to
    /// collect the small objects that own large tables.
    /// </summary>
    public long Bytes
    {
        get => _bytes;
        set
        {
            long growth = value - _bytes;
            _bytes = value;
            if (growth > 0)
            {
                GC.AddMemoryPressure(growth);
            }
            else if (growth < 0)
            {
                GC.RemoveMemoryPressure(-growth);
            }
        }
    }

    protected abstract void Free();

    protected sealed override bool ReleaseHandle()
    {
        Free();
        Bytes = 0;
        return true;
    }
}

internal sealed class OptionsHandle : NativeHandle
{
    protected override void Free() => gbfrs_options_free(handle);
}

internal sealed class DatasetHandle : NativeHandle
{
    /// <summary>The memory that the dataset borrows, which stays pinned until it is freed.</summary>
    public List<MemoryHandle> Pins { get; } = [];

    protected override void Free()
    {
        gbfrs_dataset_free(handle);
        foreach (MemoryHandle pin in Pins)
        {
            pin.Dispose();
        }
    }
}

internal sealed class BallsHandle : NativeHandle
{
    protected override void Free() => gbfrs_balls_free(handle);
}

internal sealed class SelectionHandle : NativeHandle
{
    protected override void Free() => gbfrs_selection_free(handle);
}

internal sealed class SuspectsHandle : NativeHandle
{
    protected override void Free() => gbfrs_suspects_free(handle);
}

internal sealed class EvaluationHandle : NativeHandle
{
    protected override void Free() => gbfrs_evaluation_free(handle);
}

internal sealed class SummaryHandle : NativeHandle
{
    protected override void Free() => gbfrs_summary_free(handle);
}

internal sealed class ScorerHandle : NativeHandle
{
    protected override void Free() => gbfrs_scorer_free(handle);
}

internal sealed class ModelHandle : NativeHandle
{
    protected override void Free() => gbfrs_model_free(handle);
}
