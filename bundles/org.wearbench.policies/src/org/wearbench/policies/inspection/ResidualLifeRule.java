package org.wearbench.policies.inspection;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Belief;
import org.wearbench.policies.common.InspectionInterval;

/**
 * Replaces at an inspection when the mean residual life is short, through the level that this means
 * at each (Huynh 2011, equation 6.13).
 */
final class ResidualLifeRule implements Rule, PeriodicLimits {
  private final double interval;
  private final double residualLife;
  private final Supplier<ResidualLifeLimits> lives;
  private final Map<Integer, Double> limits = new ConcurrentHashMap<>();

  ResidualLifeRule(double interval, double residualLife, Supplier<ResidualLifeLimits> lives) {
    this.interval = interval;
    this.residualLife = residualLife;
    this.lives = lives;
  }

  /** The shape promises limits that never rise. */
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == PeriodicLimits.class && !lives.get().falling()
        ? Optional.empty()
        : Rule.super.as(capability);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResidualLifeRule rule
        && interval == rule.interval
        && residualLife == rule.residualLife
        && lives.get().equals(rule.lives.get());
  }

  @Override
  public int hashCode() {
    return Objects.hash(interval, residualLife);
  }

  @Override
  public double interval() {
    return interval;
  }

  @Override
  public double limit(int inspection) {
    int distinct = (int) Math.min(inspection, lives.get().lastAge() / interval + 1);
    Double known = limits.get(distinct);
    if (known != null) {
      return known;
    }
    double limit = lives.get().level(distinct * interval, residualLife);
    limits.put(distinct, limit);
    return limit;
  }

  @Override
  public void start(Belief belief, Plan plan) {
    plan.inspectAt(interval);
  }

  @Override
  public void inspected(Belief belief, Plan plan) {
    // A unit in service may be read off the calendar.
    double limit =
        WholeSteps.fit(belief.age(), interval)
            ? limit((int) Math.rint(belief.age() / interval))
            : lives.get().level(belief.age(), residualLife);
    if (belief.level() >= limit) {
      plan.replaceNow();
    } else {
      InspectionInterval.planNext(interval, plan);
    }
  }
}
