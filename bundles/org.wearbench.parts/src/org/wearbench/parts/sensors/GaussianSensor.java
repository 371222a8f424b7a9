package org.wearbench.parts.sensors;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.SensorResponse;

/** A reading is the level plus normal noise. */
public final class GaussianSensor extends SensorKind {
  private record Additive(double noise) implements SensorResponse {
    @Override
    public boolean additive() {
      return true;
    }

    @Override
    public double signal(double level) {
      return level;
    }

    @Override
    public double level(double signal) {
      return signal;
    }

    @Override
    public double reading(double signal) {
      return signal;
    }

    @Override
    public double signalOf(double reading) {
      return reading;
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Gaussian sensor",
            "Each reading is the true level plus normal noise. Policies then decide on the level as a filter estimates it.",
            Parameter.number(
                    "sd",
                    "Noise",
                    "The standard deviation of a reading about the true level. Left out, it is the gaugeSd of the process.")
                .in(Domain.NON_NEGATIVE)
                .unit("{level}")
                .optional())
        .plus(shared());
  }

  @Override
  SensorResponse gauge(Values values, Wear wear) {
    if (values.has("sd")) {
      return new Additive(values.number("sd"));
    }
    return new ProcessGauge(
        wear.process()
            .as(GaugeError.class)
            .orElseThrow(
                () ->
                    new Problem(
                        "sd",
                        "The sensor needs sd, since its process has no gaugeSd. Give one of the two.")));
  }
}
