package org.wearbench.processes;

import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Steps;

/** The gamma process, linear or power-law. */
public final class GammaKind extends DegradationKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Gamma process",
        "Damage that only grows, by many small jumps: wear, corrosion, erosion.",
        Parameter.number(
                "shape",
                "Shape",
                "The gamma shape gained per unit of time, or of time to the exponent.")
            .positive()
            .unit("1/{time}")
            .findable(),
        Parameter.number("rate", "Rate", "The gamma rate. The mean speed is shape / rate.")
            .positive()
            .unit("1/{level}")
            .findable(),
        Parameter.number("exponent", "Exponent", "The mean grows as time to this power.")
            .positive()
            .findable()
            .byDefault("1"));
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new GammaProcess(
        values.number("shape"), values.number("rate"), values.number("exponent"));
  }

  @Override
  protected Values guess(DegradationData data, Values given) {
    Steps.requireRises(data);
    double rise = data.sum((unit, i) -> unit.levels()[i] - unit.levels()[i - 1]);
    double duration = data.sum((unit, i) -> unit.times()[i] - unit.times()[i - 1]);
    return Values.of("shape", data.increments() / duration)
        .with("rate", data.increments() / rise)
        .with("exponent", 1);
  }
}
