package org.wearbench.systems.structure.blocks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;

/**
 * The life of a system whose reliability follows from those of its members (Barlow and Proschan
 * 1975, chapter 2).
 */
final class StructureLife implements LifeLaw {
  /** Inverting the law costs about so many evaluations of each different component. */
  private static final int INVERSION = 100;

  private static final int MOST_STEPS = 5000;
  private static final double TOLERANCE = 1e-10;

  /** The charts of density and of hazard ask for the same densities, each of five reliabilities. */
  private static final int MOST_DENSITIES = 128;

  /** The charts and figures of a life ask for some of its times twice. */
  private static final int MOST_REMEMBERED = 2000;

  /** With fewer components a value is quicker to compute than it is worth keeping. */
  private static final int MANY = 30;

  private final Map<Double, Double> remembered = new ConcurrentHashMap<>();
  private final Map<Double, Double> densities = new ConcurrentHashMap<>();
  private final SystemBlock system;
  private final Lazy<Double> timeScale;
  private final boolean drawsMembers;
  private final int size;

  StructureLife(SystemBlock system) {
    this.system = system;
    size = system.size();
    drawsMembers = !system.addsScores() && system.parts() <= INVERSION * system.components().size();
    timeScale =
        new Lazy<>(
            () -> {
              DoubleSummaryStatistics scales =
                  system.links().stream()
                      .filter(link -> !link.block().timeless())
                      .mapToDouble(link -> link.block().life().timeScale())
                      .summaryStatistics();
              return system.timeless()
                  ? 1
                  : system.gate().series() ? scales.getMin() : scales.getMax();
            });
  }

  @Override
  public double logReliability(double time) {
    Double known = remembered.get(time);
    if (known != null) {
      return known;
    }
    double log = ChancesAtTime.logReliability(system, time);
    if (system.components().size() >= MANY && remembered.size() < MOST_REMEMBERED) {
      remembered.put(time, log);
    }
    return log;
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
  public double density(double time) {
    Double known = densities.get(time);
    double density = known == null ? LifeLaw.super.density(time) : known;
    if (known == null && densities.size() < MOST_DENSITIES) {
      densities.put(time, density);
    }
    return density;
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return ChancesAtTime.reliability(system, time);
  }

  @Override
  public double timeScale() {
    return timeScale.get();
  }

  /** Parts that move in steps make the reliability jump, so the integral is cut at each step. */
  @Override
  public Approximation meanUpTo(double time) {
    double[] steps = Arrays.stream(system.steps()).filter(step -> step > 0).toArray();
    Approximation smooth = LifeLaw.super.meanUpTo(time);
    if (steps.length == 0 || smooth.simulated()) {
      return smooth;
    }
    double end = Math.min(time, quantile(1 - TOLERANCE));
    if (end / StatUtils.min(steps) > MOST_STEPS) {
      return smooth;
    }
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(end),
                Arrays.stream(steps)
                    .flatMap(
                        step ->
                            IntStream.rangeClosed(0, (int) (end / step))
                                .mapToDouble(i -> i * step)))
            .sorted()
            .toArray();
    Approximation head = Quadrature.integrate(this::reliability, TOLERANCE, cuts);
    return head.plus(
        Approximation.bounded(
            0,
            (end < time ? TOLERANCE : 0) * end + reliabilityWithError(head.value()).error() * end));
  }

  @Override
  public double sample(RandomStream random) {
    if (!drawsMembers) {
      return LifeLaw.super.sample(random);
    }
    double[] lives = new double[size];
    int position = 0;
    for (BlockCopies link : system.links()) {
      for (int copy = 0; copy < link.count(); copy++) {
        lives[position++] = link.block().life().sample(random);
      }
    }
    return system.gate().failureTime(lives);
  }
}
