package org.wearbench.policies;

import static org.wearbench.testsupport.HuynhStudies.process;

import java.util.List;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.HuynhStudies;

/**
 * A unit with unusual wear, drawn from a seed. Its mean level reaches the threshold at the age
 * {@code life}.
 *
 * @param sharpness the squared mean of the level over its variance, at that age
 * @param range from the start to the threshold; negative for a falling indicator
 * @param switching the share of the range from which shocks quicken
 * @param low with the other intensities, in shocks for each life
 */
record RandomUnit(
    String kind,
    double sharpness,
    double exponent,
    double life,
    double start,
    double range,
    double switching,
    double low,
    double high,
    double slope,
    String failure) {
  static final List<String> FAILURES = List.of("evident", "deferred", "hidden");

  /** A number whose logarithm is uniform. */
  static double between(RandomStream random, double least, double most) {
    return least * Math.pow(most / least, random.uniform());
  }

  static RandomUnit draw(RandomStream random, double sharpest) {
    String kind = List.of("gamma", "gamma", "inverse-gaussian", "wiener").get(random.nextInt(4));
    boolean wiener = kind.equals("wiener");
    double range = between(random, 1e-3, 1e3);
    double low = between(random, 0.01, 2);
    return new RandomUnit(
        kind,
        between(random, wiener ? 2 : 0.3, sharpest),
        wiener || random.nextInt(3) > 0 ? 1 : between(random, 0.7, 2.5),
        between(random, 1e-3, 1e5),
        random.nextBoolean() ? 0 : range * between(random, 0.1, 100),
        random.nextBoolean() ? range : -range,
        0.05 + 0.9 * random.uniform(),
        low,
        low + between(random, 0.1, 30),
        random.nextInt(3) > 0 ? 0 : between(random, 0.1, 5),
        FAILURES.get(random.nextInt(3)));
  }

  RandomUnit withShocks(double otherLow, double otherHigh, double otherSlope) {
    return new RandomUnit(
        kind,
        sharpness,
        exponent,
        life,
        start,
        range,
        switching,
        otherLow,
        otherHigh,
        otherSlope,
        failure);
  }

  RandomUnit withFailure(String other) {
    return new RandomUnit(
        kind, sharpness, exponent, life, start, range, switching, low, high, slope, other);
  }

  /** The level at a share of the range. */
  double level(double share) {
    return start + share * range;
  }

  /** The process, the component {@code unit} and the costs {@code site}. */
  String text() {
    double clock = Math.pow(life, exponent);
    double size = Math.abs(range);
    String wear =
        switch (kind) {
          case "gamma" ->
              process(
                  kind, "shape", sharpness / clock, "rate", sharpness / size, "exponent", exponent);
          case "wiener" ->
              process(kind, "drift", size / life, "sigma", size / Math.sqrt(sharpness * life));
          default ->
              process(kind, "mean", size / clock, "shape", sharpness / size, "exponent", exponent);
        };
    double growth = slope / life / life;
    return wear
        + HuynhStudies.component(
            "start=\"" + start + "\" threshold=\"" + level(1) + "\" failure=\"" + failure + "\"",
            high + slope == 0
                ? ""
                : HuynhStudies.shocks(
                    "level",
                    level(switching),
                    "low",
                    low / life,
                    "high",
                    high / life,
                    "lowSlope",
                    growth,
                    "highSlope",
                    growth))
        + "<costs id=\"site\" inspection=\"2\" preventive=\"30\" corrective=\"100\" repair=\"10\""
        + " downtime=\""
        + 1000 / life
        + "\"/>";
  }
}
