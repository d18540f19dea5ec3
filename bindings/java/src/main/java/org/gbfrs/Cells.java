package org.gbfrs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Date;
import java.util.Objects;
import java.util.UUID;

/** What Java's values mean as the cells of a column: numbers, dates or texts. */
final class Cells {
  /** What a column holds. Where cells differ, the last of these that one of them needs holds. */
  enum Kind { NUMBER, DATE, TEXT }

  /** From here on a double cannot tell neighbouring whole numbers apart. */
  private static final double EXACT_LIMIT = 0x1p53;
  private static final double SECONDS_IN_DAY = 86_400;
  private static final double NANOS_IN_SECOND = 1e9;

  private Cells() {}

  /**
   * Whole numbers that are too long for a double, and that mostly repeat, are codes and so texts.
   * Long numbers that seldom repeat are measurements, such as nanoseconds.
   */
  static Kind kindOf(String column, Object[] cells) {
    Kind kind = Kind.NUMBER;
    boolean anyLong = false;
    for (int row = 0; row < cells.length; row++) {
      if (cells[row] != null) {
        Kind own = kindOf(column, row, cells[row]);
        kind = own.compareTo(kind) > 0 ? own : kind;
        anyLong |= isLong(cells[row]);
      }
    }
    return anyLong && 2 * Arrays.stream(cells).distinct().count() <= cells.length
        ? Kind.TEXT
        : kind;
  }

  /** Dates and times are days since 1970. One without a zone is taken as it reads. */
  static double number(Object cell) {
    if (cell == null) {
      return Double.NaN;
    }
    if (cell instanceof Number) {
      return ((Number) cell).doubleValue();
    }
    if (cell instanceof Duration) {
      return days(((Duration) cell).getSeconds(), ((Duration) cell).getNano());
    }
    TemporalAccessor time =
        cell instanceof Date ? temporalOf((Date) cell) : (TemporalAccessor) cell;
    if (time instanceof LocalDate) {
      return ((LocalDate) time).toEpochDay();
    }
    if (time instanceof LocalTime || time instanceof OffsetTime) {
      return days(time.getLong(ChronoField.SECOND_OF_DAY), time.get(ChronoField.NANO_OF_SECOND));
    }
    Instant instant = time instanceof LocalDateTime
        ? ((LocalDateTime) time).toInstant(ZoneOffset.UTC)
        : Instant.from(time);
    return days(instant.getEpochSecond(), instant.getNano());
  }

  /** The name of the level or the class that a cell stands for; null if it is missing. */
  static String text(Object cell) {
    if (cell instanceof Double || cell instanceof Float) {
      double number = ((Number) cell).doubleValue();
      if (Double.isNaN(number)) {
        return null;
      }
      return number == (long) number ? Long.toString((long) number) : cell.toString();
    }
    if (cell instanceof BigDecimal) {
      return ((BigDecimal) cell).stripTrailingZeros().toPlainString();
    }
    return cell instanceof Enum ? ((Enum<?>) cell).name() : Objects.toString(cell, null);
  }

  private static Kind kindOf(String column, int row, Object cell) {
    if (cell instanceof Number || cell instanceof Duration || cell instanceof LocalTime
        || cell instanceof OffsetTime) {
      return Kind.NUMBER;
    }
    if (cell instanceof CharSequence || cell instanceof Boolean || cell instanceof Character
        || cell instanceof Enum || cell instanceof UUID) {
      return Kind.TEXT;
    }
    if (cell instanceof Date) {
      return kindOf(column, row, temporalOf((Date) cell));
    }
    if (cell instanceof LocalDate || cell instanceof LocalDateTime
        || (cell instanceof TemporalAccessor
            && ((TemporalAccessor) cell).isSupported(ChronoField.INSTANT_SECONDS))) {
      return Kind.DATE;
    }
    throw new IllegalArgumentException("row " + row + " of the column '" + column + "' holds a "
        + cell.getClass().getTypeName() + ", which is no number, date or text; convert it to one");
  }

  private static boolean isLong(Object cell) {
    return (cell instanceof Long || cell instanceof BigInteger || cell instanceof BigDecimal)
        && Math.abs(number(cell)) >= EXACT_LIMIT;
  }

  /** JDBC's subclasses have no zone. They are looked at last, since their module may be absent. */
  private static TemporalAccessor temporalOf(Date date) {
    if (date.getClass() == Date.class) {
      return date.toInstant();
    }
    if (date instanceof java.sql.Date) {
      return ((java.sql.Date) date).toLocalDate();
    }
    if (date instanceof java.sql.Time) {
      return ((java.sql.Time) date).toLocalTime();
    }
    return date instanceof java.sql.Timestamp
        ? ((java.sql.Timestamp) date).toLocalDateTime()
        : date.toInstant();
  }

  private static double days(long seconds, int nanos) {
    return (seconds + nanos / NANOS_IN_SECOND) / SECONDS_IN_DAY;
  }
}
