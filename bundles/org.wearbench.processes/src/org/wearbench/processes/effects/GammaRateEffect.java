package org.wearbench.processes.effects;

import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.gamma.GammaProcess;
import org.wearbench.processes.gamma.MeanPassageShape;
import org.wearbench.processes.law.GammaLaw;
import org.wearbench.processes.law.QuantileSearch;
import org.wearbench.processes.trend.Clock;

/** A gamma process whose rate is Gamma(rateShape, rateRate) (Lawless and Crowder 2004). */
record GammaRateEffect(double shape, double rateShape, double rateRate, Clock clock)
    implements RandomEffect {
  /** A scale times a beta prime variable. */
  private record IncrementLaw(double first, double second, double scale) implements Law {
    @Override
    public double logDensity(double x) {
      return x <= 0
          ? Double.NEGATIVE_INFINITY
          : -first * Math.log1p(scale / x)
              - second * Math.log1p(x / scale)
              - Math.log(x)
              - LogBeta.value(first, second);
    }

    @Override
    public double below(double x) {
      return x <= 0 || Double.isInfinite(first)
          ? 0
          : first == 0 ? 1 : RegularizedBeta.value(1 / (1 + scale / x), first, second);
    }

    @Override
    public double above(double x) {
      return x <= 0 || Double.isInfinite(first)
          ? 1
          : first == 0 ? 0 : RegularizedBeta.complement(1 / (1 + scale / x), first, second);
    }

    @Override
    public double quantile(double probability) {
      return QuantileSearch.of(this, probability, scale * first / second);
    }
  }

  @Override
  public RandomEffect after(double age, double laterAge, double rise) {
    return new GammaRateEffect(
        shape, rateShape + shape * clock.span(age, laterAge), rateRate + Math.max(0, rise), clock);
  }

  @Override
  public MarkovDegradation at(double probability) {
    return new GammaProcess(
        shape, new GammaLaw(0, rateShape, rateRate).quantile(probability), clock);
  }

  @Override
  public MarkovDegradation draw(RandomStream random) {
    return new GammaProcess(
        shape, Math.max(Double.MIN_NORMAL, random.gamma(rateShape) / rateRate), clock);
  }

  @Override
  public MarkovDegradation typical() {
    return new GammaProcess(shape, rateShape / rateRate, clock);
  }

  @Override
  public Optional<Approximation> meanPassage(double age, double gap) {
    if (!clock.steady()) {
      return Optional.empty();
    }
    double scale = gap / rateRate;
    return MeanPassageShape.of(
            rateShape * scale, decay -> Math.exp(-rateShape * Math.log1p(decay * scale)))
        .stream()
        .mapToObj(gained -> Approximation.exact(clock.duration(age, gained / shape)))
        .findAny();
  }

  @Override
  public Law rise(double age, double laterAge) {
    return new IncrementLaw(shape * clock.span(age, laterAge), rateShape, rateRate);
  }
}
