package org.wearbench.core.policy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;

/**
 * A decision variable and where to look for its best value.
 *
 * @param name the parameter, or an entry such as {@code intervals[2]}
 * @param low where the search starts; it goes further, within {@code allowed}, while the cost falls
 * @param allowed every value that makes sense; an end that it includes, infinity too, is a
 *     candidate
 * @param step if positive, values must be multiples of it
 * @param kinks values at which the cost is not smooth, and which may hold the optimum
 * @param cliffs values next to which the cost may change so steeply that an even grid would miss a
 *     valley; since 1.1
 * @since 1.0
 */
public record Variable(
    String name,
    double low,
    double high,
    Spacing spacing,
    Domain allowed,
    double step,
    List<Double> kinks,
    List<Double> cliffs) {
  /** A variable without cliffs. */
  public Variable(
      String name,
      double low,
      double high,
      Spacing spacing,
      Domain allowed,
      double step,
      List<Double> kinks) {
    this(name, low, high, spacing, allowed, step, kinks, List.of());
  }

  /** How candidates are spread. */
  public enum Spacing {
    /** Evenly. */
    LINEAR,
    /** By ratios, for durations. */
    LOGARITHMIC,
    /** By odds, for probabilities. */
    LOGIT,
    /**
     * Not at all: the kinks are the only values that exist.
     *
     * @since 1.1
     */
    LISTED;

    /** Where a value lies on the scale on which candidates are evenly spread. */
    public double position(double value) {
      return switch (this) {
        case LINEAR, LISTED -> value;
        case LOGARITHMIC -> Math.log(value);
        case LOGIT -> Math.log(value) - Math.log1p(-value);
      };
    }

    /** The value at a position. */
    public double value(double position) {
      return switch (this) {
        case LINEAR, LISTED -> position;
        case LOGARITHMIC -> Math.exp(position);
        case LOGIT -> 1 / (1 + Math.exp(-position));
      };
    }
  }

  /**
   * The search for a duration starts between this share of the median life and this quantile of the
   * life.
   */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 0.999;

  private static final int FRACTIONS = 12;

  /** A cliff runs from the age by which this share has failed to that at which as many are left. */
  private static final double CLIFF_FOOT = 0.01;

  private static final int MOST_CLIFFS = 8;

  /** A period or an age, on the scale of a subject's life. */
  public static Variable duration(String name, Subject subject, Domain allowed) {
    LifeLaw life = subject.life();
    double median = life.quantile(0.5);
    double typical = Double.isFinite(median) && median > 0 ? median : life.timeScale();
    double high = Math.max(typical, Math.min(life.quantile(LONGEST), typical / SHORTEST));
    return new Variable(
        name,
        Math.max(subject.timeStep(), SHORTEST * typical),
        high,
        Spacing.LOGARITHMIC,
        allowed,
        subject.timeStep(),
        List.of(),
        high < Math.E * typical ? cliffs(life, typical) : List.of());
  }

  /**
   * Where units all fail at much the same age, the cost jumps wherever a whole number of periods
   * reaches that age. Later jumps are wider than the gaps between them, and merge.
   */
  private static List<Double> cliffs(LifeLaw life, double median) {
    double early = life.quantile(CLIFF_FOOT);
    double late = life.quantile(1 - CLIFF_FOOT);
    // Twice as far from the median, failures are so rare that even dear ones hardly count.
    double safe = early * early / median;
    return IntStream.rangeClosed(1, MOST_CLIFFS)
        .filter(count -> late / (count + 1) < early / count)
        .boxed()
        .flatMap(count -> Stream.of(safe / count, late / count))
        .toList();
  }

  /** A number between two ends, which are candidates too. */
  public static Variable between(String name, double one, double other, List<Double> kinks) {
    double low = Math.min(one, other);
    double high = Math.max(one, other);
    return new Variable(name, low, high, Spacing.LINEAR, Domain.closed(low, high), 0, kinks);
  }

  /** The nearest value that is a whole number of steps, on the allowed side of an end. */
  public double nearest(double value) {
    if (spacing == Spacing.LISTED) {
      return kinks.stream()
          .min(Comparator.comparingDouble(listed -> Math.abs(listed - value)))
          .orElse(Double.NaN);
    }
    if (step == 0 || Double.isInfinite(value)) {
      return value + 0.0;
    }
    double count = Math.rint(value / step);
    if (!allowed.contains(steps(count))) {
      count += steps(count) <= allowed.low() ? 1 : -1;
    }
    return steps(count);
  }

  /**
   * The next value that exists, downwards for a negative direction; the same if there is none, or
   * the variable is continuous.
   *
   * @since 1.1
   */
  public double adjacent(double value, double direction) {
    if (spacing != Spacing.LISTED) {
      return nearest(value + Math.copySign(step, direction));
    }
    return kinks.stream()
        .filter(listed -> direction < 0 ? listed < value : listed > value)
        .min(Comparator.comparingDouble(listed -> Math.abs(listed - value)))
        .orElse(value);
  }

  /** In decimal, so that three steps of 0.1 are 0.3. */
  private double steps(double count) {
    return BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue();
  }

  /**
   * Up to so many allowed values from {@code low} to {@code high}, in order and evenly spread.
   * There is at least one.
   */
  public double[] grid(int count) {
    double[] values =
        Grids.map(
            Grids.linear(spacing.position(low), spacing.position(high), count), spacing::value);
    values[0] = low;
    values[count - 1] = high;
    double[] kept =
        Arrays.stream(values)
            .map(this::nearest)
            .filter(allowed::contains)
            .filter(value -> Double.isFinite(spacing.position(value)))
            .sorted()
            .distinct()
            .toArray();
    if (kept.length == 0) {
      throw new Problem(
          Values.parameterOf(name),
          "No value of "
              + name
              + " is left to try: it must be "
              + allowed.describe()
              + (step > 0 ? ", and a multiple of the step " + Digits.of(step) : "")
              + ". Widen its min and max, or give a value.");
    }
    return kept;
  }

  /**
   * This variable within a user's bounds, which are candidates too.
   *
   * @throws Problem if they leave no value
   */
  public Variable within(double min, double max) {
    if (min <= allowed.low() && max >= allowed.high()) {
      return this;
    }
    Domain bounded =
        new Domain(
            Math.max(min, allowed.low()),
            min > allowed.low() || allowed.withLow(),
            Math.min(max, allowed.high()),
            max < allowed.high() || allowed.withHigh());
    if (!bounded.contains(bounded.low()) && !(bounded.low() < bounded.high())) {
      throw new Problem(
          Values.parameterOf(name),
          "min and max leave no room for "
              + name
              + ", which here must be "
              + allowed.describe()
              + ". Change them, or give a value.");
    }
    double width = spacing.position(high) - spacing.position(low);
    double from = max <= low ? spacing.value(spacing.position(max) - width) : low;
    double to = min >= high ? spacing.value(spacing.position(min) + width) : high;
    Variable narrowed =
        new Variable(
            name,
            Math.max(from, bounded.low()),
            Math.min(to, bounded.high()),
            spacing,
            bounded,
            step,
            kinks.stream().filter(bounded::contains).toList(),
            cliffs);
    narrowed.grid(3);
    return narrowed;
  }

  /** This duration with kinks at the first few whole fractions of a time. */
  public Variable dividing(double time) {
    List<Double> fractions =
        IntStream.rangeClosed(1, FRACTIONS)
            .mapToObj(
                count ->
                    step > 0
                        ? steps(
                            WholeSteps.in(time / count, step)
                                + (WholeSteps.fit(time / count, step) ? 0 : 1))
                        : time / count)
            .filter(fraction -> fraction >= low / FRACTIONS)
            .filter(allowed::contains)
            .toList();
    return new Variable(
        name,
        low,
        high,
        spacing,
        allowed,
        step,
        Stream.concat(kinks.stream(), fractions.stream()).distinct().toList(),
        cliffs);
  }
}
