/** Feature selection by granular-ball fuzzy rough sets. */
module org.gbfrs {
  exports org.gbfrs;
}
