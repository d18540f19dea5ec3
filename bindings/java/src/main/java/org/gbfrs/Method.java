package org.gbfrs;

/** A selection method. */
public enum Method {
  // GENERATED: constants
}
