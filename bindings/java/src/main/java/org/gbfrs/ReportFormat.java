package org.gbfrs;

/** The form of a report. */
public enum ReportFormat {
  /** For people to read. */
  TEXT,
  /** For programs. */
  JSON,
  /** For spreadsheets. */
  CSV,
  /** A picture. Selections and evaluations have one; for balls see {@link Balls#plot(Dataset)}. */
  SVG
}
