package org.wearbench.support.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.states.ObservedStates;

/** Where to look for the best value of a level. */
public final class LevelSearchRange {
  /**
   * Without a threshold, the search ends at the highest level of so many paths, at this quantile of
   * the life.
   */
  private static final int PATHS = 32;

  private static final double OLD_AGE = 0.9;

  private LevelSearchRange() {}

  /**
   * A level from the start to the threshold, on the data's scale. The level at which shocks quicken
   * is a kink. Of states, only the levels that exist are tried.
   */
  public static Variable variable(String name, Subject subject, Wear wear) {
    Optional<ObservedStates> states = subject.as(ObservedStates.class);
    if (states.isPresent()) {
      return new Variable(
          name,
          wear.start(),
          wear.threshold(),
          Variable.Spacing.LISTED,
          Domain.closed(wear.start(), wear.threshold()),
          0,
          DoubleStream.concat(
                  Arrays.stream(states.get().levels()), DoubleStream.of(wear.threshold()))
              .boxed()
              .toList());
    }
    Direction direction = wear.direction();
    Optional<Double> kink =
        subject
            .as(ShockRates.class)
            .map(ShockRates::level)
            .filter(level -> level > wear.start() && level < wear.threshold());
    List<Double> kinks = kink.stream().map(direction::orient).toList();
    double start = direction.orient(wear.start());
    Variable whole = Variable.between(name, start, direction.orient(wear.threshold()), kinks);
    if (Double.isFinite(wear.threshold())) {
      return whole;
    }
    double far =
        direction.orient(
            kink.map(level -> 2 * level - wear.start()).orElseGet(() -> reach(subject, wear)));
    return new Variable(
        name,
        Math.min(start, far),
        Math.max(start, far),
        Variable.Spacing.LINEAR,
        whole.allowed(),
        0,
        kinks);
  }

  private static double reach(Subject subject, Wear wear) {
    double old = subject.life().quantile(OLD_AGE);
    double duration = Double.isFinite(old) && old > 0 ? old : subject.life().timeScale();
    double step = subject.timeStep();
    Trajectory path = wear.process().newTrajectory();
    RandomStream random = new RandomStream(0);
    double farthest = 0;
    for (int i = 0; i < PATHS; i++) {
      path.restart(wear.startAge(), wear.start(), random);
      path.advance(
          wear.startAge() + (step > 0 ? Math.ceil(duration / step) * step : duration),
          Double.POSITIVE_INFINITY,
          random);
      if (Double.isFinite(path.level())) {
        farthest = Math.max(farthest, Math.abs(path.level() - wear.start()));
      }
    }
    return wear.start() + farthest;
  }
}
