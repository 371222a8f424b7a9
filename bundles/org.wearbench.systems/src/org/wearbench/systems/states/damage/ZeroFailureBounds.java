package org.wearbench.systems.states.damage;

import java.util.function.ToIntFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Roots;

/**
 * Upper bounds on the rates of mechanisms by which no part has failed. At such a bound the profile
 * likelihood is a tenth of its maximum, which for a known exposure is the exact 90 % bound.
 */
record ZeroFailureBounds(RemovedParts data, Values values, Run run) {
  private static final double DROP = Math.log(10);

  /** Each trial is a fit, and the bound is wanted to a few digits. */
  private static final double ACCURACY = 1e-5;

  void describe(ResultBuilder result) {
    describe("wearFailure", "wear", RemovedParts.Removal::wear, result);
    describe("crackFailure", "crack", RemovedParts.Removal::crack, result);
  }

  private void describe(
      String rate,
      String mechanism,
      ToIntFunction<RemovedParts.Removal> state,
      ResultBuilder result) {
    if (!values.has(rate)
        || values.number(rate) > 0
        || data.parts().stream().mapToInt(state).max().orElse(0)
            != CompetingDamage.OUT_OF_TOLERANCE) {
      return;
    }
    double exposure =
        data.parts().stream()
            .filter(part -> state.applyAsInt(part) == CompetingDamage.OUT_OF_TOLERANCE)
            .mapToDouble(RemovedParts.Removal::age)
            .sum();
    try {
      double level = profile(rate, 0) - DROP;
      result.add(
          Quantity.of(
              rate + "Bound",
              "90 % upper bound on " + mechanism + " failure",
              "1/{time}",
              Roots.ofIncreasing(trial -> rounded(level - profile(rate, trial)), DROP / exposure)));
    } catch (Problem none) {
      result.warn("The data are too few for an upper bound on " + rate + ". " + none.text());
    }
  }

  /** A gap within the accuracy ends the search. */
  private static double rounded(double gap) {
    return Math.abs(gap) < ACCURACY ? 0 : gap;
  }

  /** The highest log-likelihood with one rate held, and the other positive ones free. */
  private double profile(String rate, double held) {
    CompetingDamageKind kind = new CompetingDamageKind();
    Values fixed = values.with(rate, held);
    for (String other : CompetingDamage.RATES) {
      fixed =
          !other.equals(rate) && new CompetingDamage(values).rate(other) > 0
              ? fixed.without(other)
              : fixed;
    }
    return MostLikely.of(
            new FitTask(
                kind, kind.complete(Settings.defaults(kind.declaration()).fixing(fixed)), data),
            run)
        .logLikelihood();
  }
}
