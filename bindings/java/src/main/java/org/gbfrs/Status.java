package org.gbfrs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Turns the C API's statuses into exceptions. */
final class Status {
  /** Carries a file's failure through lambdas, up to {@link #withFiles}. */
  private static final class FileFailure extends GbfrsException {
    private static final long serialVersionUID = 1L;

    FileFailure(String message) {
      super(message);
    }
  }

  private Status() {}

  static void check(int status) {
    if (status == gbfrs_status.GBFRS_OK) {
      return;
    }
    String message = Messages.inJava(GbfrsNative.gbfrs_last_error_parts());
    switch (status) {
      case gbfrs_status.GBFRS_ERROR_ARGUMENT:
        throw new IllegalArgumentException(message);
      case gbfrs_status.GBFRS_ERROR_OPTION:
        throw new GbfrsOptionException(message);
      case gbfrs_status.GBFRS_ERROR_DATA:
        throw new GbfrsDataException(message);
      case gbfrs_status.GBFRS_ERROR_IO:
        throw new FileFailure(message);
      case gbfrs_status.GBFRS_ERROR_MEMORY:
        throw new GbfrsMemoryException(message);
      case gbfrs_status.GBFRS_CANCELLED:
        throw new CancellationException(message);
      default:
        throw new GbfrsException(message);
    }
  }

  /** Runs calls that touch files. */
  static <T> T withFiles(Supplier<T> calls) throws IOException {
    try {
      return calls.get();
    } catch (FileFailure failure) {
      throw new IOException(failure.getMessage());
    }
  }

  /** The same for calls that read {@code input}, whose absence has an exception of its own. */
  static <T> T reading(Path input, Supplier<T> calls) throws IOException {
    if (Files.notExists(input)) {
      throw new NoSuchFileException(input.toString(), null, "there is no such file");
    }
    return withFiles(calls);
  }

  /** Absolute, so that a file named "-" is a file and not a standard stream. */
  static String nameOf(Path file) {
    return file.toFile().getAbsolutePath();
  }
}
