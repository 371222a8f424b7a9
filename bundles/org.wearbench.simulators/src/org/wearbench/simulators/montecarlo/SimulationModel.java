package org.wearbench.simulators.montecarlo;

import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.law.ControlVariates;

/** The subject, the criterion and the time scales that all simulations of one task share. */
final class SimulationModel {
  /** A cycle that outlasts this many lives is suspected of having no finite mean. */
  private static final double PATIENCE = 1000;

  /** After this many discount times, a cost counts for less than 1e-8 of itself. */
  private static final double FADED = 19;

  final PolicyTask task;
  final Subject subject;
  final Criterion criterion;

  /** A time of the order of a life, in whole steps. */
  final double timeScale;

  /** Whether the units offer control variates. */
  final boolean controlled;

  /** The wear whose chances of failure sharpen a constraint, if there is one and they are known. */
  private final Optional<Wear> failingWear;

  private final Lazy<Boolean> infiniteLife;

  SimulationModel(PolicyTask task) {
    this.task = task;
    subject = task.subject();
    criterion = task.costs().criterion();
    timeScale = whole(subject.life().timeScale());
    failingWear =
        criterion.constraints().isEmpty() ? Optional.empty() : FailureControlUnit.wearOf(subject);
    controlled = newUnit().as(ControlVariates.class).isPresent();
    infiniteLife = new Lazy<>(() -> Double.isInfinite(subject.life().mean().value()));
  }

  Unit newUnit() {
    Unit unit = subject.newUnit();
    return failingWear.isPresent() ? new FailureControlUnit(unit, failingWear.get()) : unit;
  }

  /** A duration, rounded up to whole steps where time is discrete. */
  double whole(double duration) {
    double step = subject.timeStep();
    return step > 0 ? Math.ceil(duration / step) * step : duration;
  }

  boolean infiniteLife() {
    return infiniteLife.get();
  }

  double patience() {
    return PATIENCE * timeScale;
  }

  /**
   * Whether each sample is a whole history from a new unit. Otherwise it is a cycle, which serves
   * for discounting too: the steady rate of equal worth is the mean discounted cost of a cycle over
   * its mean discounted length (Fox 1966).
   */
  boolean wholeHistories() {
    return Double.isFinite(criterion.horizon())
        || criterion.discountRate() > 0 && !subject.independentCycles();
  }

  /** The time at which a sample is cut off. */
  double end() {
    if (Double.isFinite(criterion.horizon()) || criterion.longRun()) {
      return criterion.horizon();
    }
    double faded = whole(FADED / criterion.discountRate());
    return wholeHistories() ? faded : Math.max(faded, patience());
  }

  /** Whether a search must date the failures that wait for a visit. */
  boolean datesMatter() {
    return task.costs().downtime() > 0
        || !criterion.constraints().isEmpty()
        || !subject.independentCycles();
  }
}
