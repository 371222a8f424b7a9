package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.process.Steps;
import org.wearbench.core.result.Message;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.ReadingSubsets;
import org.wearbench.processes.scale.Scale;

/** Readings on the scales of a trend model, checked for steps that it cannot give. */
final class TrendData {
  private final DegradationData original;
  private final DegradationData usable;
  private final DegradationData onModelScale;
  private final ModelScales scales;
  private final Gauge gauge;

  /** Refuses data that the model rules out. */
  TrendData(DegradationData data, Settings settings, boolean monotone) {
    original = data;
    gauge = Gauge.of(settings.given());
    scales = ModelScales.of(settings.given()).facing(data.direction());
    usable = gauge.withOrigins(scales.usable(data));
    if (!Gauge.errs(settings)) {
      Steps.requireDistinctTimes(usable);
      if (monotone) {
        Steps.requireRises(
            gauge.perfect()
                ? usable
                : ReadingSubsets.map(
                    usable,
                    unit ->
                        ReadingSubsets.keep(
                            unit,
                            i ->
                                i == 0
                                    || !gauge.censors(unit, i)
                                    || unit.levels()[i] > unit.levels()[i - 1])));
      }
    }
    onModelScale = scales.plain() ? usable : ReadingSubsets.map(usable, scales::toModel);
  }

  DegradationData usable() {
    return usable;
  }

  DegradationData onModelScale() {
    return onModelScale;
  }

  double logJacobian() {
    return scales.logJacobian(usable);
  }

  /** One reading for each date, and none that showed nothing: what a rough first fit can use. */
  DegradationData distinct() {
    DegradationData seen =
        ReadingSubsets.map(
            onModelScale,
            unit ->
                ReadingSubsets.keep(
                    unit,
                    i -> i == 0 || unit.times()[i] > unit.times()[i - 1] && !gauge.hides(unit, i)));
    if (seen.increments() == 0 && gauge.limited()) {
      throw new Problem(
          "dataset",
          "No estimate exists: every reading is at or below the detection limit. Add later readings, or give the parameters.");
    }
    Steps.requireDistinctTimes(seen);
    return seen;
  }

  List<Message> remarks() {
    List<Message> remarks = new ArrayList<>(ModelScales.leftOut(original, usable));
    if (!scales.level().equals(Scale.PLAIN)) {
      remarks.add(
          Message.info(
              "The parameters are those of ln(value). The log-likelihood is that of the values themselves; on the logarithmic scale it is greater by "
                  + Digits.of(-logJacobian(), 8)
                  + "."));
    }
    if (gauge.limited()) {
      remarks.add(
          Message.info(
              Digits.of(usable.sum((unit, i) -> gauge.hides(unit, i) ? 1 : 0))
                  + " readings at or below the detection limit count as \"nothing seen\"."));
    }
    if (gauge.resolution() > 0) {
      remarks.add(
          Message.info(
              "Steps without change, read as smaller than "
                  + Digits.of(gauge.resolution())
                  + ": "
                  + Digits.of(
                      usable.sum(
                          (unit, i) ->
                              unit.levels()[i] == unit.levels()[i - 1] && !gauge.hides(unit, i)
                                  ? 1
                                  : 0))
                  + "."));
    }
    return remarks;
  }
}
