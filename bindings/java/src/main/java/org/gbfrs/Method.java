package org.gbfrs;

/** A selection method. */
public enum Method {
  /** The default: made to withstand wrong labels and useless columns. */
  ROBUST,
  /** The granular-ball fuzzy rough set of the paper. */
  PAPER,
  /** The classic fuzzy rough set, in which each row is its own ball. */
  FRS,
  /** Fuzzy neighbourhood rough sets. */
  FNRS,
  /** The neighbourhood discrimination index. */
  HANDI,
  /** Fuzzy information entropy. */
  FAR_FIE,
  /** The neighbourhood decision error. */
  FS_NDEM,
  /** The fuzzy discernibility matrix. */
  FRDMAR
}
