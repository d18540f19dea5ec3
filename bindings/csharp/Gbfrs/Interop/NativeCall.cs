using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Gbfrs.Interop;

[UnmanagedFunctionPointer(CallingConvention.Cdecl)]
internal delegate int ProgressCallback(nint stage, double fraction, nint userData);

/// <summary>One long call of the C API, with its options, its progress and its cancellation.</summary>
internal sealed class NativeCall(Settings settings, IProgress<ProgressReport>? progress, CancellationToken token)
{
    private ExceptionDispatchInfo? _thrown;

    /// <summary>
    /// Takes the options' values at once, so that changing them cannot affect a call that is under way.
    /// </summary>
    public NativeCall(OptionSet? options, IProgress<ProgressReport>? progress, CancellationToken token)
        : this(options?.Settings ?? Settings.Defaults, progress, token) { }

    public CancellationToken Token => token;

    /// <summary>The options for building a table on the way to this call: as many threads as it may use.</summary>
    public ReadOptions ForReading() => new() { Threads = new Selector(settings).Threads };

    public void Run(Action<OptionsHandle> call)
    {
        token.ThrowIfCancellationRequested();
        using OptionsHandle handle = settings.ToNative();
        ProgressCallback callback = OnProgress;
        if (progress is not null || token.CanBeCanceled)
        {
            gbfrs_options_set_progress(handle, callback, 0);
        }

        try
        {
            call(handle);
        }
        catch (OperationCanceledException) when (_thrown is not null || token.IsCancellationRequested)
        {
            _thrown?.Throw();
            throw new OperationCanceledException(token);
        }
        finally
        {
            GC.KeepAlive(callback);
        }

        // The last report comes too late to cancel the call, but its exception must not be lost.
        _thrown?.Throw();
    }

    public T Run<T>(Func<OptionsHandle, T> call)
    {
        T result = default!;
        Run(handle =>
        {
            result = call(handle);
        });
        return result;
    }

    public Task<T> RunAsync<T>(Func<OptionsHandle, T> call) => Start(() => Run(call));

    public Task RunAsync(Action<OptionsHandle> call) => Task.Run(() => Run(call), token);

    public Task<T> Start<T>(Func<T> work) => Task.Run(work, token);

    // An exception must not unwind through native frames: it is kept, and the call is cancelled.
    private int OnProgress(nint stage, double fraction, nint userData)
    {
        try
        {
            progress?.Report(new ProgressReport(Utf8.Decode(stage), fraction));
        }
        catch (Exception thrown)
        {
            _thrown ??= ExceptionDispatchInfo.Capture(thrown);
        }

        return _thrown is not null || token.IsCancellationRequested ? 1 : 0;
    }
}
