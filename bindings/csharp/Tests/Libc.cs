using System.Runtime.InteropServices;

namespace Gbfrs.Tests;

/// <summary>What the tests of native memory need of Linux and glibc.</summary>
internal static class Libc
{
    public const int AddressSpaceLimit = 9;

    /// <summary>The bytes that malloc has handed out and not got back.</summary>
    public static unsafe long AllocatedBytes()
    {
        const int Mapped = 4,
            InUse = 7;
        MallocInfo info = mallinfo2();
        return info.Fields[Mapped] + info.Fields[InUse];
    }

    [DllImport("libc")]
    public static extern nint mmap(nint address, nuint size, int protection, int flags, int file, long offset);

    [DllImport("libc")]
    public static extern int mprotect(nint address, nuint size, int protection);

    [DllImport("libc")]
    public static extern int munmap(nint address, nuint size);

    [DllImport("libc")]
    public static extern int setrlimit(int resource, long[] softAndHard);

    [DllImport("libc")]
    private static extern MallocInfo mallinfo2();

    private unsafe struct MallocInfo
    {
        public fixed long Fields[10];
    }
}
