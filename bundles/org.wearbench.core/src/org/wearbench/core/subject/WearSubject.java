package org.wearbench.core.subject;

import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;

/**
 * A component that fails when its wear first reaches the threshold.
 *
 * @since 1.0
 */
public final class WearSubject implements Subject, DirectWear {
  private final Wear wear;
  private final Detection detection;
  private final Lazy<LifeLaw> life;

  /** A component with this wear. */
  public WearSubject(Wear wear, Detection detection) {
    this.wear = wear;
    this.detection = detection;
    life = new Lazy<>(() -> wear.passage(0, wear.start()));
  }

  @Override
  public Detection detection() {
    return detection;
  }

  @Override
  public LifeLaw life() {
    return life.get();
  }

  @Override
  public Unit newUnit() {
    return new WearUnit(wear);
  }

  @Override
  public Optional<Wear> wear() {
    return Optional.of(wear);
  }

  @Override
  public Optional<ShockRates> shocks() {
    return Optional.empty();
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return wear.passage(age, level);
  }

  @Override
  public LifeLaw remainingLife(Readings history) {
    return belief(history).remainingLife();
  }

  @Override
  public Belief belief(Readings history) {
    return WearBelief.of(wear, history);
  }

  @Override
  public Optional<Subject> withProcess(Degradation process) {
    return Optional.of(new WearSubject(wear.withProcess(process), detection));
  }
}
