package org.wearbench.systems.states.damage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.systems.states.MultiStateSubject;

/**
 * Two competing mechanisms (Paroissin 2015, section 2.3): wear 0 → 1 → 2 → 3 and a crack 0 → 2 → 3,
 * where 2 is out of tolerance and 3 is failure. A crack starts {@code coupling} times as fast while
 * wear is at 2.
 */
record CompetingDamage(Values values) implements ProcessModel {
  static final List<String> RATES =
      List.of("wearOnset", "wearGrowth", "wearFailure", "crackOnset", "crackFailure");

  /** The six working pairs come first. */
  static final int FAILED = 6;

  static final int OUT_OF_TOLERANCE = 2;
  static final int BROKEN = 3;
  private static final double[] SCORES = {0, 0, 0, 0, 0, 0, 1};

  static int state(int wear, int crack) {
    return wear + (crack == 0 ? 0 : BROKEN);
  }

  static int wear(int state) {
    return state % BROKEN;
  }

  static int crack(int state) {
    return state < BROKEN ? 0 : OUT_OF_TOLERANCE;
  }

  /** Whether a visit renews a part in this state. */
  static boolean renewed(int state) {
    return state >= OUT_OF_TOLERANCE && state < FAILED;
  }

  /** A rate; 0 for a mechanism that is left out. */
  double rate(String name) {
    return values.optionalNumber(name).orElse(0);
  }

  RateMatrix rates() {
    double[][] rates = new double[FAILED + 1][FAILED + 1];
    for (int state = 0; state < FAILED; state++) {
      boolean worn = wear(state) == OUT_OF_TOLERANCE;
      rates[state][worn ? FAILED : state + 1] += rate(RATES.get(wear(state)));
      if (crack(state) == 0) {
        rates[state][state(wear(state), OUT_OF_TOLERANCE)] =
            rate("crackOnset") * (worn ? values.number("coupling") : 1);
      } else {
        rates[state][FAILED] += rate("crackFailure");
      }
    }
    return RateMatrix.of(rates);
  }

  LifeLaw life(Run run) {
    return values.has("period")
        ? new MaintainedLife(rates(), values.number("period"))
        : MultiStateSubject.firstDown(rates(), SCORES, run);
  }

  /** The chances of the states at an age; at a visit, before anything is renewed. */
  DoubleFunction<double[]> chances() {
    if (values.has("period")) {
      return new MaintainedLife(rates(), values.number("period"))::chances;
    }
    return new Occupancy(rates())::at;
  }

  @Override
  public Subject mount(Mounting mounting) {
    return values.has("period")
        ? new LifeSubject(() -> life(mounting.run()), LifeSubject.withoutLevels(mounting))
        : new MultiStateSubject(
            MultiState.of(rates(), SCORES), () -> life(mounting.run()), mounting);
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    data.ifPresent(
        parts -> new ZeroFailureBounds(RemovedParts.of(parts), values, run).describe(result));
    LifeLaw life = life(run);
    double end = life.quantile(0.99);
    double[] ages = Grids.linear(0, Double.isFinite(end) ? end : life.timeScale(), 121);
    DoubleFunction<double[]> chances = chances();
    result.add(
        new Chart(
            "states",
            "Chance of each pair of states",
            Axis.of("Age", "{time}"),
            Axis.of("Chance", ""),
            IntStream.range(0, rate("crackOnset") > 0 ? FAILED : BROKEN)
                .mapToObj(
                    state ->
                        Layer.line(
                            "Wear " + wear(state) + ", crack " + crack(state),
                            ages,
                            Grids.map(ages, age -> chances.apply(age)[state])))
                .toList()));
  }
}
