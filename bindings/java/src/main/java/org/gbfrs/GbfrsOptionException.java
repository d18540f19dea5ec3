package org.gbfrs;

/** An unknown option, or a value that an option does not take. */
public final class GbfrsOptionException extends GbfrsException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param message the cause and the place
   */
  public GbfrsOptionException(String message) {
    super(message);
  }
}
