package org.wearbench.processes.gamma;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.GammaLaw;
import org.wearbench.processes.law.KnownAgeing;
import org.wearbench.processes.trend.Clock;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.Subordinator;

/**
 * Increments from s to t are Gamma(shape·(Λ(t) − Λ(s)), rate), with mean equal to that shape over
 * the rate (van Noortwijk 2009).
 */
public record GammaProcess(double shape, double rate, Clock clock)
    implements Subordinator, KnownAgeing {
  @Override
  public GammaLaw transition(double age, double level, double laterAge) {
    return new GammaLaw(level, shape * clock.span(age, laterAge), rate);
  }

  @Override
  public double step(double age, double level, double laterAge, RandomStream random) {
    // The reciprocal is ready before the draw is, which a quotient would have to wait for.
    return level + random.gamma(shape * clock.span(age, laterAge)) * (1 / rate);
  }

  @Override
  public double crossingAge(
      double age,
      double level,
      double laterAge,
      double laterLevel,
      double threshold,
      RandomStream random) {
    double span = clock.span(age, laterAge);
    double share = crossingShare(shape * span, (threshold - level) / (laterLevel - level), random);
    return Math.min(laterAge, age + clock.duration(age, share * span));
  }

  @Override
  public Position stepUntil(
      double age, double level, double laterAge, double limit, RandomStream random) {
    double rise = step(age, level, laterAge, random) - level;
    if (level + rise < limit) {
      return new Position(laterAge, level + rise);
    }
    double span = clock.span(age, laterAge);
    Position shares = crossingJump(shape * span, (limit - level) / rise, random);
    return new Position(
        Math.min(laterAge, age + clock.duration(age, shares.age() * span)),
        limit + shares.level() * rise);
  }

  /** Draws the share of its shape that a move had used when it passed a share of its rise. */
  public static double crossingShare(double totalShape, double riseShare, RandomStream random) {
    return crossingJump(totalShape, riseShare, random).age();
  }

  /**
   * Draws that share, and the share of the rise by which the path overshot. The jumps of a gamma
   * bridge come by stick-breaking (Sethuraman 1994), each at a uniform date: draw one, and go on
   * before or after it until it is the one that crosses.
   */
  public static Position crossingJump(double totalShape, double riseShare, RandomStream random) {
    double start = 0;
    double length = 1;
    double height = 1;
    double target = riseShare;
    while (length > Math.ulp(start)) {
      double shape = totalShape * length;
      double date = random.uniform();
      double others = Math.exp(-random.exponential() / shape);
      double before = others == 0 ? 0 : others * random.beta(shape * date, shape * (1 - date));
      double through = before + (1 - others);
      if (target < before) {
        target /= before;
        height *= before;
        length *= date;
      } else if (target <= through || through >= 1) {
        return new Position(start + length * date, height * Math.max(0, through - target));
      } else {
        target = (target - through) / (1 - through);
        height *= 1 - through;
        start += length * date;
        length *= 1 - date;
      }
    }
    return new Position(start, 0);
  }

  @Override
  public double timeScale(double age, double level, double threshold) {
    return clock.duration(age, (rate * (threshold - level) + 0.5) / shape);
  }

  @Override
  public MarkovDegradation onOwnClock() {
    return new GammaProcess(shape, rate, PowerClock.PLAIN);
  }

  /** The share of the rise made by then has a beta law. */
  @Override
  public double bridgeBelow(
      double age, double middleAge, double laterAge, double part, double rise) {
    return RegularizedBeta.value(
        part / rise, shape * clock.span(age, middleAge), shape * clock.span(middleAge, laterAge));
  }

  @Override
  public DoubleUnaryOperator riseDensity(double age, double laterAge) {
    double gained = shape * clock.span(age, laterAge);
    double constant = Math.log(rate) - LogGamma.value(gained);
    return rise -> Math.exp(constant + (gained - 1) * Math.log(rate * rise) - rate * rise);
  }

  @Override
  public double laplace(double age, double laterAge, double decay) {
    return Math.exp(-shape * clock.span(age, laterAge) * Math.log1p(decay / rate));
  }

  @Override
  public boolean hazardRises() {
    return clock.convex();
  }

  @Override
  public double speed() {
    return shape / rate;
  }

  @Override
  public double jumpSize() {
    return 1 / rate;
  }

  @Override
  public OptionalDouble meanPassage(double age, double level, double threshold) {
    double x = rate * (threshold - level);
    OptionalDouble gained =
        clock.steady()
            ? MeanPassageShape.of(x, decay -> Math.exp(-decay * x))
            : OptionalDouble.empty();
    return gained.isPresent()
        ? OptionalDouble.of(clock.duration(age, gained.getAsDouble() / shape))
        : gained;
  }
}
