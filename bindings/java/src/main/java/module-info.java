/**
 * Feature selection by granular-ball fuzzy rough sets. Only {@link org.gbfrs.Jdbc} needs java.sql,
 * and only Jackson itself reads its annotations.
 */
@SuppressWarnings("requires-automatic") // Debian's build of Jackson has no module descriptor
module org.gbfrs {
  requires static com.fasterxml.jackson.annotation;
  requires static transitive java.sql;

  exports org.gbfrs;
}
