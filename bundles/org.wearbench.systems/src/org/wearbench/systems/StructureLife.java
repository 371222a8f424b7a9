package org.wearbench.systems;

import java.util.DoubleSummaryStatistics;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * The life of a system whose reliability follows from those of its members (Barlow and Proschan
 * 1975, chapter 2).
 */
final class StructureLife implements LifeLaw {
  /** Inverting the law costs about so many evaluations of each different component. */
  private static final int INVERSION = 100;

  private final Assembly system;
  private final Lazy<Double> timeScale;
  private final boolean drawsMembers;
  private final int size;

  StructureLife(Assembly system) {
    this.system = system;
    size = system.size();
    drawsMembers = !system.addsScores() && system.parts() <= INVERSION * system.components().size();
    timeScale =
        new Lazy<>(
            () -> {
              DoubleSummaryStatistics scales =
                  system.links().stream()
                      .mapToDouble(link -> link.block().life().timeScale())
                      .summaryStatistics();
              return system.gate().series() ? scales.getMin() : scales.getMax();
            });
  }

  @Override
  public double logReliability(double time) {
    return new Snapshot(time).logReliability(system);
  }

  @Override
  public double reliability(double time) {
    return Math.exp(logReliability(time));
  }

  @Override
  public double failure(double time) {
    return 0 - Math.expm1(logReliability(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return Snapshot.reliability(system, time);
  }

  @Override
  public double timeScale() {
    return timeScale.get();
  }

  @Override
  public double sample(RandomStream random) {
    if (!drawsMembers) {
      return LifeLaw.super.sample(random);
    }
    double[] lives = new double[size];
    int position = 0;
    for (Link link : system.links()) {
      for (int copy = 0; copy < link.count(); copy++) {
        lives[position++] = link.block().life().sample(random);
      }
    }
    return system.gate().failureTime(lives);
  }
}
