using System.Buffers;
using System.Runtime.InteropServices;

namespace Gbfrs.Interop;

/// <summary>The marshaller keeps a handle alive, and puts off its release, while a call uses it.</summary>
internal abstract class NativeHandle() : SafeHandle(IntPtr.Zero, ownsHandle: true)
{
    public override bool IsInvalid => handle == IntPtr.Zero;

    protected abstract void Free();

    protected sealed override bool ReleaseHandle()
    {
        Free();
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
