using System.Buffers;
using System.Runtime.InteropServices;

namespace Gbfrs.Interop;

/// <summary>Native memory that lasts as long as its one pin, and may be larger than any array.</summary>
internal sealed class NativeBlock(long size) : IPinnable
{
    private nint _start;

    public unsafe MemoryHandle Pin(int elementIndex)
    {
        try
        {
            _start = Marshal.AllocHGlobal((nint)size);
        }
        catch (OutOfMemoryException cause)
        {
            throw new InsufficientMemoryException($"Out of memory for a copy of {size} bytes.", cause);
        }

        return new MemoryHandle((void*)_start, default, this);
    }

    public void Unpin() => Marshal.FreeHGlobal(_start);
}
