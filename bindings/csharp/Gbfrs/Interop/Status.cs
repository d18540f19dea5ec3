using System.Text.RegularExpressions;

namespace Gbfrs.Interop;

internal static class Status
{
    /// <summary>Throws for a failure. A short buffer is none: <see cref="Fetch"/> sees the length.</summary>
    public static void Check(gbfrs_status status)
    {
        if (status is gbfrs_status.GBFRS_OK or gbfrs_status.GBFRS_ERROR_BUFFER)
        {
            return;
        }

        string message = Spelling.ForCSharp(gbfrs_last_error_parts());
        throw status switch
        {
            gbfrs_status.GBFRS_ERROR_ARGUMENT => new ArgumentException(message),
            gbfrs_status.GBFRS_ERROR_OPTION => new GbfrsOptionException(message),
            gbfrs_status.GBFRS_ERROR_DATA => new GbfrsDataException(message),
            gbfrs_status.GBFRS_ERROR_IO => FileFailure(message),
            gbfrs_status.GBFRS_ERROR_MEMORY => new InsufficientMemoryException(message),
            gbfrs_status.GBFRS_CANCELLED => new OperationCanceledException(message),
            _ => new GbfrsException(message),
        };
    }

    // The C API has one status for all files, so the path and the cause are taken from its message.
    private static IOException FileFailure(string message)
    {
        Match absent = Regex.Match(message, @"cannot (\w+) '(.*)': No such file or directory", RegexOptions.Singleline);
        return !absent.Success ? new IOException(message)
            : absent.Groups[1].Value == "write" ? new DirectoryNotFoundException(message)
            : new FileNotFoundException(message, absent.Groups[2].Value);
    }
}
