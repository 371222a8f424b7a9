package org.wearbench.testsupport;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The text of the elements that the tests of decisions share. The subject is "unit" and the costs
 * are "site".
 */
public final class DecisionStudies {
  /** The gamma process fitted to the laser readings. */
  public static final String LASER =
      process("gamma", "shape", 0.0287835786, "rate", 14.1240907)
          + "<component id=\"unit\" process=\"wear\" threshold=\"10\" failure=\"hidden\"/>";

  /** The unit of Huynh (2011), section 4.3.4. */
  public static final String SHOCKED =
      process("gamma", "shape", 0.1, "rate", 0.1)
          + "<component id=\"unit\" process=\"wear\" threshold=\"30\" failure=\"hidden\"><shocks"
          + " kind=\"two-level\">"
          + parameters("level", 20, "low", 0.01, "high", 0.1)
          + "</shocks></component>";

  public static final String SHOCKED_COSTS =
      costs("inspection", 2, "preventive", 50, "corrective", 100, "downtime", 25);

  private DecisionStudies() {}

  public static String parameters(Object... pairs) {
    return pairs("<parameter name=\"%s\" value=\"%s\"/>", pairs);
  }

  public static String process(String kind, Object... pairs) {
    return "<process id=\"wear\" kind=\"" + kind + "\">" + parameters(pairs) + "</process>";
  }

  public static String component(String failure) {
    return "<component id=\"unit\" process=\"wear\" failure=\"" + failure + "\"/>";
  }

  public static String exponential(double rate, String failure) {
    return process("exponential", "rate", rate) + component(failure);
  }

  public static String weibull(double shape, double scale, String failure) {
    return process("weibull", "shape", shape, "scale", scale) + component(failure);
  }

  public static String costs(Object... pairs) {
    return "<costs id=\"site\"" + pairs(" %s=\"%s\"", pairs) + "/>";
  }

  public static String laserCosts(double inspection) {
    return costs("inspection", inspection, "preventive", 500, "corrective", 2000, "downtime", 2);
  }

  public static String policy(String id, String kind, String... contents) {
    return "<policy id=\""
        + id
        + "\" kind=\""
        + kind
        + "\" subject=\"unit\" costs=\"site\">"
        + String.join("", contents)
        + "</policy>";
  }

  public static String simulated(Object... pairs) {
    return "<simulator kind=\"monte-carlo\">" + parameters(pairs) + "</simulator>";
  }

  public static String analysis(String id, String kind, Object... pairs) {
    return "<analysis id=\"" + id + "\" kind=\"" + kind + "\">" + parameters(pairs) + "</analysis>";
  }

  /** Requires that the recommendation holds each of some fragments. */
  public static void assertRecommends(Studies study, String... fragments) {
    String said = String.join("\n", study.all().recommendation());
    for (String fragment : fragments) {
      assertTrue(said.contains(fragment), () -> "\"" + fragment + "\" is not in: " + said);
    }
  }

  /** The integral of the reliability of a Weibull life up to an age. */
  public static double weibullUptime(double shape, double scale, double age) {
    return scale
        * Gamma.value(1 + 1 / shape)
        * RegularizedGamma.P.value(1 / shape, Math.pow(age / scale, shape));
  }

  private static String pairs(String format, Object... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> String.format(Locale.ROOT, format, pairs[2 * i], pairs[2 * i + 1]))
        .collect(Collectors.joining());
  }
}
