package org.gbfrs;

/** The jar's version, which dev.sh fills in. */
final class Version {
  static final String NUMBER = "${revision}";

  private Version() {}
}
