package org.gbfrs;

/** What a column's cells are. */
public enum FeatureType {
  /** Numbers. */
  NUMERIC,
  /** Categories without order, booleans among them. */
  NOMINAL,
  /** Categories in order, equally spaced. */
  ORDINAL
}
