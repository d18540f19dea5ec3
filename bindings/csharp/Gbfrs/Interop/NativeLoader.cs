namespace Gbfrs.Interop;

/// <summary>Turns a failure to load the native library into a message that says what to do.</summary>
internal static class NativeLoader
{
    private static volatile bool s_loaded;

#if NET
    private static string Platform => System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier;
#else
    private static string Platform => $"{Environment.OSVersion} in a {IntPtr.Size * 8}-bit process";
#endif

    public static void Require()
    {
        if (s_loaded)
        {
            return;
        }

        try
        {
            _ = GbfrsNativePINVOKE.gbfrs_version();
            s_loaded = true;
        }
        catch (Exception cause) when (cause is DllNotFoundException or BadImageFormatException)
        {
            throw new GbfrsException(
                $"The native library gbfrs_native could not be loaded on {Platform}. The Gbfrs package holds it for "
                    + "win-x64, linux-x64, linux-arm64, linux-musl-x64, osx-arm64 and osx-x64. Run as a 64-bit process "
                    + "(turn off \"Prefer 32-bit\"), and deploy the runtimes folder, or the library itself, beside "
                    + "Gbfrs.dll. The inner exception has the system's own message.",
                cause
            );
        }
    }
}
