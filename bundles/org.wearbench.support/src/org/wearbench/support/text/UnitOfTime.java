package org.wearbench.support.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The units of time, by their English and French names. A year has 365.25 days, and a month a
 * twelfth of that.
 */
public enum UnitOfTime {
  MILLISECONDS("ms", 0.001, "millisecond milliseconde"),
  SECONDS("s", 1, "sec second seconde"),
  MINUTES("min", 60, "mn minute"),
  HOURS("h", 3600, "hr hour heure"),
  DAYS("day", UnitOfTime.DAY, "d j jour"),
  WEEKS("week", 7 * UnitOfTime.DAY, "wk semaine"),
  MONTHS("month", 365.25 / 12 * UnitOfTime.DAY, "mo mois"),
  YEARS("year", 365.25 * UnitOfTime.DAY, "y yr an annee");

  /** The seconds in a day. */
  public static final double DAY = 86_400;

  private final String symbol;
  private final double seconds;
  private final List<String> names;

  UnitOfTime(String symbol, double seconds, String names) {
    this.symbol = symbol;
    this.seconds = seconds;
    this.names = List.of((symbol + " " + names).split(" "));
  }

  public static Optional<UnitOfTime> named(String name) {
    String word =
        Normalizer.normalize(name.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "");
    String singular =
        word.length() > 2 && word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
    return Stream.of(values())
        .filter(unit -> unit.names.contains(word) || unit.names.contains(singular))
        .findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public double seconds() {
    return seconds;
  }
}
