package org.wearbench.processes.diffusion;

import java.util.function.ToDoubleBiFunction;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;

/** The Cox–Ingersoll–Ross process. */
public final class CoxIngersollRossKind extends DiffusionKind {
  /**
   * Where the regression puts theta below 0, the search starts from this share of the mean reading.
   */
  private static final double LOW_THETA = 0.1;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Cox–Ingersoll–Ross process",
        "A positive level that is pulled towards a resting value, with noise that grows with it: dX"
            + " = k(theta − X) dt + sigma·√X dB.",
        MeanReversionFit.K,
        Parameter.number("theta", "Resting level", "The level towards which it is pulled.")
            .positive()
            .unit("{level}")
            .findable(),
        Parameter.number(
                "sigma",
                "Noise",
                "The standard deviation of a short move from a level of 1, over the root of its"
                    + " duration.")
            .positive()
            .unit("√{level}/√{time}")
            .findable());
  }

  @Override
  public MarkovDegradation create(Values values) {
    return new CoxIngersollRoss(
        values.number("k"), values.number("theta"), values.number("sigma"), Direction.RISING);
  }

  @Override
  protected Values guess(DegradationData data, Values given) {
    requirePositive(data, true);
    Values line = MeanReversionFit.fit(data, given.without("sigma"));
    double k = line.number("k");
    double theta =
        line.number("theta") > 0
            ? line.number("theta")
            : LOW_THETA * data.sum((unit, i) -> Math.abs(unit.levels()[i])) / data.increments();
    ToDoubleBiFunction<Readings, Integer> covered =
        (unit, i) -> -Math.expm1(-k * (unit.times()[i] - unit.times()[i - 1]));
    double squares =
        data.sum(
            (unit, i) ->
                Math.pow(
                    Math.abs(unit.levels()[i])
                        - Math.abs(unit.levels()[i - 1])
                        - (theta - Math.abs(unit.levels()[i - 1])) * covered.applyAsDouble(unit, i),
                    2));
    double expected =
        data.sum(
            (unit, i) -> {
              double share = covered.applyAsDouble(unit, i);
              return share * (Math.abs(unit.levels()[i - 1]) * (1 - share) + theta * share / 2) / k;
            });
    return line.with("theta", theta).with("sigma", Math.sqrt(squares / expected));
  }
}
