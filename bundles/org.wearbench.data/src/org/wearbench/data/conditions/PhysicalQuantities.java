package org.wearbench.data.conditions;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from a header, in English or French, which physical quantity a column holds. */
public final class PhysicalQuantities {
  private static final Pattern TEMPERATURE =
      words(
          "temp|temperature|temperatur|celsius|centigrade|kelvins?|fahrenheit|(temp|deg|degrees?|degres?) ?[ckf]|t [ckf]|° ?[ckf]");
  private static final Pattern HUMIDITY = words("humidity|humidite|rh");

  /** What may be applied to a unit, and what a unit may withstand. */
  private static final Pattern LOAD =
      words(
          "(kilo|milli)?volts?|voltage|tension|stress|contrainte|strain|load|force|(kilo)?newtons?|pressure|pression|torque|couple|(milli|micro)?amp(ere)?s?"
              + "|kv|vdc|vac|kn|[kmg]pa|psi|[km]psi|ksi|lbf|kgf");

  private static final Pattern DUTY =
      words(
          "current|courant|power|puissance|weight|poids|speed|vitesse|rpm|frequency|frequence|hz|amplitude|vibration");
  private static final Pattern STRENGTH =
      words("strengths?|resistance|uts|toughness|hardness|durete|breakdown field");
  private static final Pattern LOAD_UNIT =
      Pattern.compile(".*[(\\[] *(?:[mk]?V|[mk]?A|[kM]?N|[kMG]?Pa|bar)(?:/\\w+²?)? *[)\\]].*");
  private static final Pattern AGE =
      words(
          "times?|temps|ages?|life|lives|lifetimes?|vie|durations?|duree|seconds?|secs?|minutes?|mins?|h|hrs?|hours?|heures?|days?|jours?|weeks?|months?|mois|years?"
              + "|k?cycles?|reversals|revolutions|operations|km|miles");
  private static final Pattern LABEL = words("id|no|number|numero|code");

  private PhysicalQuantities() {}

  static boolean isTemperature(String header) {
    return has(TEMPERATURE, header) && isMeasured(header);
  }

  static boolean isHumidity(String header) {
    return has(HUMIDITY, header) && isMeasured(header);
  }

  /** Whether it is a load or a duty, of which life is usually a power. */
  static boolean isLoad(String header) {
    return (has(LOAD, header) || has(DUTY, header) || LOAD_UNIT.matcher(header).matches())
        && isMeasured(header);
  }

  /** Whether units failed at this load, and not at an age. */
  public static boolean isStrength(String header) {
    return (has(STRENGTH, header) || has(LOAD, header) || LOAD_UNIT.matcher(header).matches())
        && !has(AGE, header);
  }

  private static boolean isMeasured(String header) {
    return !has(AGE, header.replaceFirst("[(\\[].*", "")) && !has(LABEL, header);
  }

  private static boolean has(Pattern words, String header) {
    String plain =
        Normalizer.normalize(header.replace('º', '°'), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("°", " °");
    // "DegreesC" is two words, but "MPa" and "kV" are one.
    return Stream.of(plain, plain.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
        .anyMatch(
            text ->
                words.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}°]+", " ")).find());
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?:^| )(?:" + alternatives + ")(?: |$)");
  }
}
