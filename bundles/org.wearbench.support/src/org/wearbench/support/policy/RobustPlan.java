package org.wearbench.support.policy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;

/**
 * The plan with the least expected cost over the plausible versions of a study. An analysis puts it
 * among its values, where the ranking finds it, so that a study gives one recommendation.
 *
 * @param policy the id of its policy
 * @param settings those that were searched for, each named as its variable
 * @param cost its expected cost rate, with the range over the versions
 * @param costOfBest the same for the plan that is best for the study's own numbers
 */
public record RobustPlan(
    String policy, List<Quantity> settings, Quantity cost, Quantity costOfBest) {
  private static final String SETTING = ".robust.";
  private static final String COST = ".robustCostRate";
  private static final String COST_OF_BEST = ".rivalCostRate";

  /** The plan of a policy that a result holds. */
  public static Optional<RobustPlan> in(Result result, String policy) {
    String prefix = policy + SETTING;
    List<Quantity> settings =
        result.values().stream()
            .filter(value -> value.name().startsWith(prefix))
            .map(value -> named(value.name().substring(prefix.length()), value))
            .toList();
    Function<String, Optional<Quantity>> ranged =
        name -> result.value(policy + name).filter(value -> value.interval().isPresent());
    return ranged
        .apply(COST)
        .flatMap(
            cost ->
                ranged
                    .apply(COST_OF_BEST)
                    .map(best -> new RobustPlan(policy, settings, cost, best)));
  }

  /** Adds it to a result. */
  public void describe(ResultBuilder result) {
    settings.forEach(setting -> result.add(named(policy + SETTING + setting.name(), setting)));
    result.add(named(policy + COST, cost)).add(named(policy + COST_OF_BEST, costOfBest));
  }

  /** What it saves on average, as a share of the cost of the other plan. */
  public double gain() {
    return costOfBest.value() > 0 ? 1 - cost.value() / costOfBest.value() : 0;
  }

  /** All the parameters of its policy. */
  public Values settingsOf(Solution solution) {
    Values all = solution.decision();
    for (Quantity setting : settings) {
      all = all.with(setting.name(), setting.value());
    }
    return all;
  }

  private static Quantity named(String name, Quantity value) {
    return new Quantity(
        name,
        value.label(),
        value.unit(),
        value.value(),
        value.standardError(),
        value.error(),
        value.interval(),
        value.simulated());
  }

  /** The range of the cost of this plan, or else of the other. */
  public Quantity.Interval range(boolean robust) {
    return (robust ? cost : costOfBest).interval().orElseThrow();
  }
}
