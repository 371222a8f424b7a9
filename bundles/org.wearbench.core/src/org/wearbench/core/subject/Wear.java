package org.wearbench.core.subject;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Mounting;

/**
 * A process with its start and its threshold. Levels are on the model's scale, which rises.
 *
 * @param startAge the age until which a new unit stays at its start
 * @param threshold infinite if wear alone never causes a failure
 * @since 1.0
 */
public record Wear(
    Degradation process, double startAge, double start, double threshold, Direction direction) {
  /**
   * The wear that a component describes. By default it starts from the units' mean first reading,
   * or from 0.
   *
   * @throws Problem if the threshold is at the start, or on the side that the data move away from
   */
  public static Wear of(Degradation process, Mounting mounting) {
    Optional<DegradationData> data =
        mounting.data().flatMap(dataset -> dataset.as(DegradationData.class));
    double start =
        mounting
            .start()
            .orElse(
                data.map(readings -> readings.direction().orient(readings.startLevel()))
                    .orElse(0.0));
    double startAge =
        mounting.start().isPresent() ? 0 : data.map(DegradationData::startAge).orElse(0.0);
    Direction direction =
        data.map(DegradationData::direction)
            .orElse(
                mounting.threshold().orElse(start) < start ? Direction.FALLING : Direction.RISING);
    double threshold =
        mounting.threshold().stream()
            .map(direction::orient)
            .findAny()
            .orElse(Double.POSITIVE_INFINITY);
    if (threshold <= direction.orient(start)) {
      boolean rising = direction == Direction.RISING;
      throw new Problem(
          "threshold",
          "A new unit starts at "
              + Digits.of(start)
              + " and its level "
              + (rising ? "rises" : "falls")
              + ", so it would be past the threshold of "
              + Digits.of(direction.orient(threshold))
              + " from the start. Give a threshold "
              + (rising ? "above" : "below")
              + " the start.");
    }
    return new Wear(process, startAge, direction.orient(start), threshold, direction);
  }

  /** The same wear with another threshold. */
  public Wear withThreshold(double other) {
    return new Wear(process, startAge, start, other, direction);
  }

  /**
   * The same start and threshold under another process.
   *
   * @since 1.1
   */
  public Wear withProcess(Degradation other) {
    return new Wear(other, startAge, start, threshold, direction);
  }

  /**
   * A unit's readings with the start put before them, if they begin later: the way that a unit has
   * come since new tells of it too. A start age above 0 is the mean of some first readings, so it
   * counts only for readings that begin well after it, and for a single reading.
   *
   * @since 1.1
   */
  public Readings fromNew(Readings history) {
    double first = history.times()[0];
    if (first <= startAge || history.size() > 1 && first < 2 * startAge) {
      return history;
    }
    return new Readings(
        history.unit(),
        DoubleStream.concat(DoubleStream.of(startAge), Arrays.stream(history.times())).toArray(),
        DoubleStream.concat(DoubleStream.of(start), Arrays.stream(history.levels())).toArray(),
        IntStream.concat(IntStream.of(0), Arrays.stream(history.lines())).toArray(),
        history.covariates());
  }

  /**
   * The wear of one unit from its last reading on, given the start and all its readings.
   *
   * @since 1.1
   */
  public Wear given(Readings history) {
    try {
      return withProcess(process.given(fromNew(history)));
    } catch (Problem impossible) {
      // A unit may have begun at a level from which the usual start cannot lead to its readings.
      return withProcess(process.given(history));
    }
  }

  /** The law of the further time to the threshold, from an age and a level. */
  public LifeLaw passage(double age, double level) {
    if (level >= threshold) {
      return new FixedLife(0);
    }
    if (threshold == Double.POSITIVE_INFINITY) {
      return new FixedLife(threshold);
    }
    return process
        .passage(Math.max(age, startAge), level, threshold)
        .delayed(Math.max(0, startAge - age));
  }
}
