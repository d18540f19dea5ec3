package org.gbfrs;

/** Too little memory for the work. The JVM and every open object stay usable. */
public final class GbfrsMemoryException extends GbfrsException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes the exception.
   *
   * @param message the cause and the place
   */
  public GbfrsMemoryException(String message) {
    super(message);
  }
}
