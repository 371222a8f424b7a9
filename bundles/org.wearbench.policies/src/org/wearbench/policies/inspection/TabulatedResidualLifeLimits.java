package org.wearbench.policies.inspection;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.policy.LevelSearchRange;

/**
 * Residual lives of any subject, from its own remaining life on a grid of ages and levels that is
 * filled as needed.
 */
final class TabulatedResidualLifeLimits implements ResidualLifeLimits {
  private static final int AGES = 12;
  private static final int LEVELS = 32;
  private static final double OLD_AGE = 0.999;

  /** A long tail is cut at this multiple of the median life. */
  private static final double MOST_MEDIANS = 6;

  private final Subject subject;
  private final Wear wear;
  private final Run run;
  private final double ageStep;
  private final double[] levels;
  private final Map<Integer, Lazy<Double>> means = new ConcurrentHashMap<>();

  TabulatedResidualLifeLimits(Subject subject, Wear wear, Run run) {
    this.subject = subject;
    this.wear = wear;
    this.run = run;
    boolean steady =
        wear.startAge() <= 0
            && wear.process()
                .as(MarkovDegradation.class)
                .filter(MarkovDegradation::stationary)
                .isPresent()
            && subject
                .as(DirectWear.class)
                .filter(direct -> direct.shocks().orElse(ShockExposure.CALM).constant())
                .isPresent();
    double spacing =
        steady
            ? 0
            : Math.min(
                    subject.life().quantile(OLD_AGE), MOST_MEDIANS * subject.life().quantile(0.5))
                / AGES;
    ageStep =
        subject.timeStep() > 0
            ? subject.timeStep() * Math.ceil(spacing / subject.timeStep())
            : spacing;
    Variable range = LevelSearchRange.variable("limit", subject, wear);
    levels = Grids.linear(wear.start(), wear.start() + range.high() - range.low(), LEVELS + 1);
  }

  @Override
  public double level(double age, double residualLife) {
    double place = ageStep == 0 ? 0 : Math.min(AGES, age / ageStep);
    int row = (int) place;
    IntToDoubleFunction mean =
        column ->
            place == row
                ? mean(row, column)
                : (row + 1 - place) * mean(row, column) + (place - row) * mean(row + 1, column);
    int low = 0;
    int high = LEVELS;
    if (mean.applyAsDouble(low) <= residualLife) {
      return wear.start();
    }
    if (mean.applyAsDouble(high) >= residualLife) {
      return wear.threshold();
    }
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (mean.applyAsDouble(middle) > residualLife) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double share =
        (residualLife - mean.applyAsDouble(high))
            / (mean.applyAsDouble(low) - mean.applyAsDouble(high));
    return levels[high] + share * (levels[low] - levels[high]);
  }

  private double mean(int row, int column) {
    return means
        .computeIfAbsent(
            row * (LEVELS + 1) + column,
            key ->
                new Lazy<>(
                    () -> {
                      run.checkCancelled();
                      return column == LEVELS && Double.isFinite(wear.threshold())
                          ? 0.0
                          : subject.remainingLife(row * ageStep, levels[column]).mean().value();
                    }))
        .get();
  }

  @Override
  public double lastAge() {
    return AGES * ageStep;
  }

  @Override
  public boolean falling() {
    return ageStep == 0;
  }

  @Override
  public boolean tabulated() {
    return true;
  }
}
