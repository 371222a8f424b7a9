package org.wearbench.parts.sensors;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.FilterFactory;
import org.wearbench.support.filter.SensorResponse;
import org.wearbench.support.fit.LifeIntervals;

/** What all sensors share: the basis of decisions, and the choice of filter. */
abstract class SensorKind implements PartKind {
  /** The gauge that some values describe, for a wear. */
  abstract SensorResponse gauge(Values values, Wear wear);

  /** The parameters that follow a sensor's own. */
  static List<Parameter> shared() {
    return List.of(
        Parameter.choice(
            "basis",
            "Basis of decisions",
            "What policies decide on: the filtered level; the true level, which shows what a"
                + " perfect sensor would give; or the raw reading at face value, which shows what"
                + " filtering is worth.",
            "filtered",
            "true",
            "raw"),
        Parameter.choice(
            "filter",
            "Filter",
            "The grid filter is fast and free of noise, and needs a process without a hidden state."
                + " The particle filter serves any process. Automatic takes the grid where it"
                + " serves.",
            "automatic",
            "grid",
            "particle"),
        Parameter.integer(
                "particles",
                "Particles",
                "The size of the particle filter. Left out, it is 3,000 for real readings, and more"
                    + " where they need it, and 200 for each simulated history.")
            .in(Domain.closed(16, 1e6))
            .optional(),
        Parameter.integer(
                "nodes",
                "Nodes",
                "The size of the grid. Left out, it is 128, and more where the process or the"
                    + " readings need it.")
            .in(Domain.closed(16, 512))
            .optional());
  }

  @Override
  public final Slot slot() {
    return Slot.SENSOR;
  }

  @Override
  public final Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    Wear wear =
        subject
            .wear()
            .orElseThrow(
                () ->
                    new Problem(
                        "A sensor reads a level of wear, and this process has none. Remove the"
                            + " sensor, or use a degradation process."));
    Values values = settings.given();
    SensorResponse gauge = gauge(values, wear);
    FilterFactory.Options options =
        new FilterFactory.Options(
            FilterFactory.Choice.valueOf(values.text("filter").toUpperCase(Locale.ROOT)),
            size(values, "particles"),
            size(values, "nodes"));
    if (subject.as(LifeIntervals.OwnSources.class).isPresent()) {
      result.warn(
          "The estimate of the intensities needs the true level, so it ignores the gauge error. If"
              + " the readings of the process have that error, the two intensities differ more than"
              + " shown, and their intervals are too narrow.");
    }
    return new SensedSubject(
        subject,
        gauge,
        DecisionBasis.valueOf(values.text("basis").toUpperCase(Locale.ROOT)),
        options,
        run);
  }

  private static OptionalInt size(Values values, String name) {
    return values.has(name) ? OptionalInt.of(values.integer(name)) : OptionalInt.empty();
  }
}
