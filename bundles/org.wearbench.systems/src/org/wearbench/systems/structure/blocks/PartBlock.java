package org.wearbench.systems.structure.blocks;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.systems.structure.assembly.SystemSubject;

/** A component in a system. Parts of one subject are equal, so that it is evaluated once. */
public final class PartBlock implements Block {
  /** One that never fails. */
  public static final PartBlock PERFECT = perfect();

  private final Subject subject;
  private final int hash;
  private final Supplier<LifeLaw> life;
  private final Optional<MultiState> states;
  private final boolean recovers;
  private final boolean graded;
  private final double timeStep;
  private final boolean timeless;

  PartBlock(Subject subject) {
    this(subject, subject.as(MultiState.class));
  }

  private PartBlock(Subject subject, Optional<MultiState> states) {
    this.subject = subject;
    this.states = states;
    timeless = SystemSubject.isTimeless(subject);
    hash = System.identityHashCode(subject);
    timeStep = subject.timeStep();
    life = new Lazy<>(subject::life);

    recovers = states.filter(MultiState::recovers).isPresent();
    graded =
        states.stream()
            .flatMapToDouble(found -> Arrays.stream(found.scores()))
            .anyMatch(score -> score != 0 && score != 1);
  }

  /** A part that no component of the study stands for. */
  public static PartBlock of(Supplier<LifeLaw> life, Optional<MultiState> states) {
    return new PartBlock(new LifeSubject(life, Detection.EVIDENT), states);
  }

  private static PartBlock perfect() {
    MultiState sound = MultiState.of(RateMatrix.of(new double[1]), 0);
    LifeLaw endless =
        new LifeLaw() {
          @Override
          public double reliability(double time) {
            return 1;
          }

          @Override
          public double quantile(double probability) {
            return probability > 0 ? Double.POSITIVE_INFINITY : 0;
          }

          @Override
          public double timeScale() {
            return 1;
          }

          @Override
          public <T> Optional<T> as(Class<T> capability) {
            return Optional.of(sound).filter(capability::isInstance).map(capability::cast);
          }
        };
    return new PartBlock(new LifeSubject(() -> endless, Detection.EVIDENT));
  }

  /** Whether on its own it would be repaired at once, which a system does not take into account. */
  public boolean repairedAtOnce() {
    return subject.as(Repaired.class).isPresent();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartBlock part && part.subject == subject;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Its states, if it has any, or if its life is that of a chain. */
  public Optional<MultiState> states() {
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
  public boolean timeless() {
    return timeless;
  }

  @Override
  public boolean graded() {
    return graded;
  }
}
