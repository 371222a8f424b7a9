package org.wearbench.parts.sensors;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.SensorResponse;

/**
 * With g(x) = ln((x − origin)/(threshold − x)), a reading z has g(z) = offset + slope·g(x) + noise
 * (Huynh 2011, equation 7.11, where the origin is 0).
 */
public final class LogitSensor extends SensorKind {
  /** The signal is carried in place of the reading, which rounds to the threshold near failure. */
  private record Logit(double offset, double slope, double noise, double origin, Wear wear)
      implements SensorResponse {
    /** A level at or beyond an end of the range counts as this share of the range inside it. */
    private static final double EDGE = 0x1p-52;

    private static final double NOISES = 8;

    @Override
    public double signal(double level) {
      return offset + slope * signalOf(level);
    }

    @Override
    public double level(double signal) {
      return reading((signal - offset) / slope);
    }

    @Override
    public double reading(double signal) {
      return Math.min(
          Math.nextDown(wear.threshold()),
          origin + (wear.threshold() - origin) / (1 + Math.exp(-signal)));
    }

    @Override
    public double signalOf(double reading) {
      double least = EDGE * (wear.threshold() - origin);
      return reading - origin <= least
          ? Math.log(EDGE)
          : Math.log((reading - origin) / Math.max(least, wear.threshold() - reading));
    }

    @Override
    public boolean saturated(double signal) {
      return signal < signal(origin) + NOISES * noise;
    }

    @Override
    public Optional<String> objection(double reading) {
      Direction direction = wear.direction();
      return reading > origin && reading < wear.threshold()
          ? Optional.empty()
          : Optional.of(
              "the sensor shows only values strictly between "
                  + Digits.of(direction.orient(origin))
                  + " and the threshold of "
                  + Digits.of(direction.orient(wear.threshold())));
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Logit sensor",
            "An ultrasonic reading, distorted and noisy, which stays between 0 and the threshold: logit(reading) = offset + slope × logit(level) + noise, where logit(x) = ln(x / (threshold − x)). For a level that falls, or starts below 0, x is measured from the start.",
            Parameter.number("offset", "Offset", "The bias on the logit scale; 0 for none."),
            Parameter.number("slope", "Slope", "The gain on the logit scale; 1 for no distortion.")
                .positive(),
            Parameter.number(
                    "sd",
                    "Noise",
                    "The standard deviation, not the variance, of the noise on the logit scale.")
                .in(Domain.NON_NEGATIVE))
        .plus(shared());
  }

  @Override
  SensorResponse gauge(Values values, Wear wear) {
    if (Double.isInfinite(wear.threshold())) {
      throw new Problem(
          "A logit sensor's range ends at the threshold, and this component has no fixed one. Give it a threshold, or use a gaussian sensor.");
    }
    return new Logit(
        values.number("offset"),
        values.number("slope"),
        values.number("sd"),
        wear.direction() == Direction.RISING ? Math.min(0, wear.start()) : wear.start(),
        wear);
  }
}
