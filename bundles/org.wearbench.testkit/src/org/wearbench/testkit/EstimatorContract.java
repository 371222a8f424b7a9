package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;

/**
 * The contract of an estimator. It is tried on 2,000 increments of a gamma process with shape 2 and
 * rate 4.
 *
 * @since 1.0
 */
public abstract class EstimatorContract extends KindContract<EstimatorKind> {
  /**
   * The relative standard error of an efficient estimate is about 0.032; this is four and a half of
   * them, and some inefficiency.
   */
  private static final double TOLERANCE = 0.18;

  /**
   * The family to fit, with the parameters {@code shape} and {@code rate}; by default one that
   * offers only a likelihood.
   */
  protected ProcessKind family() {
    return new Fixtures.SteadyKind();
  }

  /** It finds the parameters that made the data, on any number of threads. */
  @Test
  public void recoversTheParameters() {
    Values found = estimate(Values.NONE, 1);
    assertEquals(1, found.number("shape") / Fixtures.SHAPE, TOLERANCE, "shape");
    assertEquals(1, found.number("rate") / Fixtures.RATE, TOLERANCE, "rate");
    assertEquals(
        found, estimate(Values.NONE, 3), "The answer must not depend on the number of threads.");
  }

  /** A parameter that has a value keeps it. */
  @Test
  public void holdsGivenValues() {
    Values found = estimate(Values.of("shape", Fixtures.SHAPE), 1);
    assertEquals(Fixtures.SHAPE, found.number("shape"));
    assertEquals(1, found.number("rate") / Fixtures.RATE, TOLERANCE, "rate");
  }

  private Values estimate(Values given, int threads) {
    RandomStream random = new RandomStream(1);
    double[] times = Grids.linear(0, 40, 41);
    List<Readings> units = new ArrayList<>();
    for (int unit = 0; unit < 50; unit++) {
      double[] levels = new double[times.length];
      for (int i = 1; i < levels.length; i++) {
        levels[i] = levels[i - 1] + random.gamma(Fixtures.SHAPE) / Fixtures.RATE;
      }
      units.add(Readings.of("unit " + unit, times, levels));
    }
    ProcessKind family = family();
    FitTask task =
        new FitTask(
            family,
            family.complete(Settings.defaults(family.declaration()).fixing(given)),
            new DegradationData(units, Direction.RISING, ""));
    assertEquals(Optional.empty(), kind().objection(task));
    return kind().estimate(task, settings().given(), run(threads)).values();
  }
}
