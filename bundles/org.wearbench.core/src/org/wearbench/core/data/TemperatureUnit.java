package org.wearbench.core.data;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The unit of a column of temperatures.
 *
 * @since 1.1
 */
public enum TemperatureUnit {
  /** Degrees Celsius. */
  CELSIUS("°C", 273.15, 1, "c|celsius|centigrade"),
  /** Kelvin. */
  KELVIN("K", 0, 1, "k|kelvins?"),
  /** Degrees Fahrenheit. */
  FAHRENHEIT("°F", 459.67, 1.8, "f|fahrenheit");

  private static final String TEMPERATURE =
      "temp|temperature|temperatur|t|deg|degs|degrees?|degres?|°";

  private final String symbol;
  private final double offset;
  private final double perKelvin;
  private final Pattern word;

  TemperatureUnit(String symbol, double offset, double perKelvin, String names) {
    this.symbol = symbol;
    this.offset = offset;
    this.perKelvin = perKelvin;
    word = Pattern.compile("(?:" + TEMPERATURE + ")*(?:" + names + ")");
  }

  /**
   * The unit that the header of a column of temperatures names, as in "Temperature (K)", "DegreesF"
   * or "temp_c". Of several, the last counts.
   */
  public static Optional<TemperatureUnit> named(String header) {
    // NFKD spells ℃ and ℉ out, and parts accents from their letters.
    String plain =
        Normalizer.normalize(header.replace('º', '°'), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "");
    return Stream.of(plain.split("[^\\p{L}°]+|(?<=\\p{Ll})(?=\\p{Lu})"))
        .flatMap(
            part ->
                Stream.of(values())
                    .filter(unit -> unit.word.matcher(part.toLowerCase(Locale.ROOT)).matches()))
        .reduce((first, second) -> second);
  }

  /** The unit that a header names, or else degrees Celsius. */
  public static TemperatureUnit of(String header) {
    return named(header).orElse(CELSIUS);
  }

  /** Its symbol, such as °C. */
  public String symbol() {
    return symbol;
  }

  /** A temperature in this unit, in kelvin. */
  public double toKelvin(double temperature) {
    return (temperature + offset) / perKelvin;
  }

  /** A temperature in this unit, in degrees Celsius. */
  public double toCelsius(double temperature) {
    return this == CELSIUS ? temperature : toKelvin(temperature) - CELSIUS.offset;
  }
}
