package org.gbfrs;

/** A failure that gbfrs reports. One that is of no subclass is a fault in gbfrs itself. */
public class GbfrsException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param message the cause and the place
   */
  public GbfrsException(String message) {
    super(message);
  }
}
