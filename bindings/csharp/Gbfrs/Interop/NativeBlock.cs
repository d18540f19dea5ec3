using System.Buffers;

namespace Gbfrs.Interop;

/// <summary>Native memory that lasts as long as its one pin, and may be larger than any array.</summary>
internal sealed class NativeBlock(long size) : IPinnable
{
    private long _start;

    public unsafe MemoryHandle Pin(int elementIndex)
    {
        NativeLoader.Require();
        _start = GbfrsNative.allocate(size);
        return _start != 0
            ? new MemoryHandle((void*)_start, default, this)
            : throw new InsufficientMemoryException($"Out of memory for a copy of {size} bytes.");
    }

    public void Unpin() => GbfrsNative.deallocate(_start);
}
