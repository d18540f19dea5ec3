namespace Gbfrs;

/// <summary>A failure in gbfrs. The message names the cause and the place.</summary>
/// <remarks>
/// Where .NET has a type of its own for a failure, that type is thrown: <see cref="ArgumentException"/>,
/// <see cref="IOException"/>, <see cref="OperationCanceledException"/> and <see cref="InsufficientMemoryException"/>.
/// </remarks>
/// <param name="message">The cause and the place.</param>
/// <param name="innerException">The failure that led to this one.</param>
public class GbfrsException(string message, Exception? innerException = null) : Exception(message, innerException);

/// <summary>An unknown option, or a value that it does not take.</summary>
/// <param name="message">The option, and what it takes.</param>
public sealed class GbfrsOptionException(string message) : GbfrsException(message);

/// <summary>A table, or a file's content, that cannot be used.</summary>
/// <param name="message">The cause, with the row or the column.</param>
public sealed class GbfrsDataException(string message) : GbfrsException(message);
