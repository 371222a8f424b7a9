package org.wearbench.systems;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RateMatrix;

/** A component in a system. */
final class Part implements Block {
  /** One that never fails. */
  static final Part PERFECT = perfect();

  private final Supplier<LifeLaw> life;
  private final Optional<MultiState> states;
  private final boolean recovers;
  private final boolean graded;
  private final double timeStep;

  Part(Subject subject) {
    this(new Lazy<>(subject::life), subject.as(MultiState.class), subject.timeStep());
  }

  private Part(Supplier<LifeLaw> life, Optional<MultiState> states, double timeStep) {
    this.timeStep = timeStep;
    this.life = life;
    this.states = states;
    recovers = states.filter(MultiState::recovers).isPresent();
    graded =
        states.stream()
            .flatMapToDouble(found -> Arrays.stream(found.scores()))
            .anyMatch(score -> score != 0 && score != 1);
  }

  private static Part perfect() {
    return new Part(
        () ->
            new LifeLaw() {
              @Override
              public double reliability(double time) {
                return 1;
              }

              @Override
              public double timeScale() {
                return 1;
              }
            },
        Optional.of(MultiState.of(RateMatrix.of(new double[1]), 0)),
        0);
  }

  /** Its states, if it has any, or if its life is that of a chain. */
  Optional<MultiState> states() {
    return states.or(() -> life().as(MultiState.class));
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public boolean recovers() {
    return recovers;
  }

  @Override
  public double timeStep() {
    return timeStep;
  }

  @Override
  public boolean graded() {
    return graded;
  }
}
