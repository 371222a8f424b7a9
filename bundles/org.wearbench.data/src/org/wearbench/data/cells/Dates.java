package org.wearbench.data.cells;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.support.text.UnitOfTime;

/**
 * Reads dates and times in their usual English and French spellings. A time without a zone is taken
 * as it stands.
 */
public final class Dates {
  /** Day 0 of the 1900 date system, for every date after February 1900. */
  public static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private static final int LONGEST = 64;

  /** Two-digit years from this one on are of the 1900s, as in POSIX. */
  private static final int PIVOT = 69;

  private static final List<String> MONTHS =
      List.of(
          "january janvier",
          "february fevrier",
          "march mars",
          "april avril",
          "may mai",
          "june juin",
          "july juillet",
          "august aout",
          "september septembre",
          "october octobre",
          "november novembre",
          "december decembre");
  private static final String WEEKDAY =
      "(?:(?:mon|tue|wed|thu|fri|sat|sun|lun|mardi|mer|jeu|ven|sam|dim)[a-z]*\\.?,? )?";
  private static final String DAY = "(\\d{1,2})(?:er|st|nd|rd|th)?";
  private static final String MONTH = "([a-z]{3,9})\\.?";
  private static final String YEAR = ",?[-/ .]?(\\d{4}|\\d\\d)(?![\\d:])";
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + DAY + "\\.?[-/ ]?" + MONTH + YEAR);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + MONTH + "[-/ ]" + DAY + "(?!\\d)" + YEAR);
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(\\d{4})[-/ ]" + MONTH + "[-/ ]" + DAY);
  private static final Pattern WHOLE_MONTH =
      Pattern.compile("((?:19|20)\\d\\d)[-/](\\d\\d)|(\\d\\d?)/((?:19|20)\\d\\d)");
  private static final Pattern NAME_THEN_YEAR = Pattern.compile(MONTH + "[-/ ]()((?:19|20)\\d\\d)");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:T|_|,? (?:at |a )?)(\\d{1,2})[:h](\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?"
              + " ?(?:([ap])\\.?m\\.?)? ?(?:Z|UTC|GMT)?(?:([-+])(\\d\\d):?(\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?(?: ?([AaPp])[Mm])?");

  /** What a date shows of the order of day and month. */
  public enum Order {
    /** The order plays no part. */
    PLAIN,
    DAY_FIRST,
    MONTH_FIRST,
    /** Both are possible; the day is taken first. */
    EITHER
  }

  /** A date, in seconds since 1970. */
  public record Moment(double seconds, Order order) {}

  private Dates() {}

  public static boolean isDate(String cell) {
    return parse(cell, false) != null || parse(cell, true) != null;
  }

  /**
   * The date in a cell, or null.
   *
   * @param yearFirst whether 24-01-31 starts with its year
   */
  public static @Nullable Moment parse(String cell, boolean yearFirst) {
    if (cell.length() < 6 || cell.length() > LONGEST) {
      return null;
    }
    int[] ends = new int[3];
    int at = 0;
    for (int part = 0; part < 3; part++) {
      int start = at;
      while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
        at++;
      }
      ends[part] = at;
      if (at == start
          || at - start > 4
          || part < 2
              && (at == cell.length()
                  || "-/.".indexOf(cell.charAt(at)) < 0
                  || cell.charAt(at++) != cell.charAt(ends[0]))) {
        return named(cell);
      }
    }
    int first = Integer.parseInt(cell, 0, ends[0], 10);
    int second = Integer.parseInt(cell, ends[0] + 1, ends[1], 10);
    int third = Integer.parseInt(cell, ends[1] + 1, ends[2], 10);
    String time = cell.substring(at);
    if (ends[1] - ends[0] > 3) {
      return null;
    }
    if (ends[0] == 4 || yearFirst && ends[0] == 2) {
      return moment(first, second, third, time, Order.PLAIN);
    }
    if (ends[0] > 2 || (ends[2] - ends[1]) % 2 == 0) {
      return null;
    }
    if (second > 12) {
      return moment(third, first, second, time, Order.MONTH_FIRST);
    }
    return moment(
        third,
        second,
        first,
        time,
        first > 12 ? Order.DAY_FIRST : first == second ? Order.PLAIN : Order.EITHER);
  }

  private static @Nullable Moment named(String cell) {
    if (!Character.isLetterOrDigit(cell.charAt(0))
        || cell.chars().filter(Character::isDigit).count() < 3) {
      return null;
    }
    String text = Cells.folded(cell);
    Matcher found = WHOLE_MONTH.matcher(text);
    if (found.matches()) {
      boolean yearFirst = found.group(1) != null;
      return moment(
          Integer.parseInt(found.group(yearFirst ? 1 : 4)),
          Integer.parseInt(found.group(yearFirst ? 2 : 3)),
          1,
          "",
          Order.PLAIN);
    }
    found = NAME_THEN_YEAR.matcher(text);
    if (found.matches()) {
      return named(found, 3, 1, 2, text);
    }
    found = DAY_THEN_NAME.matcher(text);
    if (found.lookingAt()) {
      return named(found, 3, 2, 1, text);
    }
    found = NAME_THEN_DAY.matcher(text);
    if (found.lookingAt()) {
      return named(found, 3, 1, 2, text);
    }
    found = YEAR_THEN_NAME.matcher(text);
    return found.lookingAt() ? named(found, 1, 2, 3, text) : null;
  }

  private static @Nullable Moment named(Matcher found, int year, int month, int day, String text) {
    String name = " " + found.group(month);
    int[] months =
        IntStream.range(0, MONTHS.size())
            .filter(i -> (" " + MONTHS.get(i)).contains(name))
            .toArray();
    return months.length != 1
        ? null
        : moment(
            Integer.parseInt(found.group(year)),
            months[0] + 1,
            found.group(day).isEmpty() ? 1 : Integer.parseInt(found.group(day)),
            text.substring(found.end()),
            Order.PLAIN);
  }

  private static @Nullable Moment moment(
      int written, int month, int day, String time, Order order) {
    int year = written >= 100 ? written : written + (written >= PIVOT ? 1900 : 2000);
    if (month < 1
        || month > 12
        || day < 1
        || day > java.time.Month.of(month).length(java.time.Year.isLeap(year))) {
      return null;
    }
    double midnight = LocalDate.of(year, month, day).toEpochDay() * UnitOfTime.DAY;
    if (time.isEmpty()) {
      return new Moment(midnight, order);
    }
    Matcher clock = TIME.matcher(time);
    if (!clock.matches()
        || number(clock, 1) > 24
        || number(clock, 2) > 59
        || number(clock, 3) >= 61) {
      return null;
    }
    double zone =
        ("-".equals(clock.group(5)) ? -60 : 60) * (60 * number(clock, 6) + number(clock, 7));
    return new Moment(midnight + seconds(clock) - zone, order);
  }

  /**
   * The seconds in a time of day or a duration, written as hours:minutes or hours:minutes:seconds.
   */
  public static OptionalDouble clock(String cell) {
    if (cell.indexOf(':') < 0) {
      return OptionalDouble.empty();
    }
    Matcher clock = CLOCK.matcher(cell);
    return clock.matches() ? OptionalDouble.of(seconds(clock)) : OptionalDouble.empty();
  }

  private static double seconds(Matcher clock) {
    String half = clock.group(4);
    double hours =
        half == null
            ? number(clock, 1)
            : number(clock, 1) % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    return 3600 * hours + 60 * number(clock, 2) + number(clock, 3);
  }

  private static double number(Matcher found, int group) {
    Numeral numeral = Numeral.parse(Objects.requireNonNullElse(found.group(group), ""));
    return numeral == null ? 0 : numeral.value();
  }

  /** The same time on the date whose day and month are exchanged. */
  public static double swapped(double seconds) {
    LocalDate date = LocalDate.ofEpochDay((long) Math.floor(seconds / UnitOfTime.DAY));
    return seconds
        + (LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay()
                - date.toEpochDay())
            * UnitOfTime.DAY;
  }

  /** The date as in ISO 8601. */
  public static String show(double seconds) {
    return LocalDate.ofEpochDay((long) Math.floor(seconds / UnitOfTime.DAY)).toString();
  }

  /** Whether a cell is a date whose day and month stand in some order. */
  public static boolean shows(String cell, Order order) {
    Moment moment = parse(cell, false);
    return moment != null && moment.order() == order;
  }
}
