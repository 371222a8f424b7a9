package org.wearbench.processes.diffusion;

import java.util.List;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Grids;
import org.wearbench.processes.scale.ReadingSubsets;
import org.wearbench.processes.trend.Increments;

/** The Bessel process. */
public final class BesselKind extends DiffusionKind implements Variants {
  private static final Parameter SIGMA =
      Parameter.number(
              "sigma",
              "Noise",
              "The noise. At 1, the model depends on the units of the data: for real data, list it"
                  + " without a value.")
          .positive()
          .unit("{level}/√{time}")
          .findable()
          .byDefault("1");

  /** The dimension from which the search starts when the squares do not grow. */
  private static final double LOW_DIMENSION = 0.1;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Bessel process",
        "A positive level whose push weakens as it grows, dX = a·sigma²/X dt + sigma dB, so that it"
            + " rises like √t: oxidation, imbalance, a distance that drifts.",
        Parameter.number(
                "a",
                "Push",
                "The push away from 0. The dimension is 2a + 1; from a = 0.5 on, 0 is never"
                    + " reached.")
            .in(Domain.open(-0.5, Double.POSITIVE_INFINITY))
            .findable(),
        SIGMA);
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new BesselProcess(values.number("a"), values.number("sigma"), Direction.RISING);
  }

  /** The mean square grows by (2a + 1)·sigma² per unit of time, and its variance by 4·sigma²·X². */
  @Override
  protected Values guess(DegradationData data, Values given) {
    requirePositive(data, true);
    Increments squares =
        Increments.of(
            ReadingSubsets.map(
                data,
                unit ->
                    Readings.of(
                        unit.unit(),
                        unit.times(),
                        Grids.map(unit.levels(), level -> level * level))));
    double speed = squares.speed();
    if (!given.has("sigma")) {
      squares.requireScatter(speed);
    }
    double variance =
        given.has("sigma")
            ? Math.pow(given.number("sigma"), 2)
            : squares.squares(speed)
                / data.sum(
                    (unit, i) ->
                        2
                            * (unit.times()[i] - unit.times()[i - 1])
                            * (Math.pow(unit.levels()[i], 2) + Math.pow(unit.levels()[i - 1], 2)));
    return Values.of("a", ((speed > 0 ? speed / variance : LOW_DIMENSION) - 1) / 2)
        .with("sigma", Math.sqrt(variance));
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    return List.of(new Variant("", Settings.defaults(declaration()).finding(Unknown.of(SIGMA))));
  }
}
