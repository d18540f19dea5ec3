package org.gbfrs;

/** A table, or the content of a file, that cannot be used. */
public final class GbfrsDataException extends GbfrsException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param message the cause and the place
   */
  public GbfrsDataException(String message) {
    super(message);
  }
}
