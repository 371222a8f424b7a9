package org.wearbench.processes.scale;

import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.RandomStream;

/** A Markov process on other scales. */
class RescaledMarkov extends Rescaled implements MarkovDegradation {
  /** The law of a level, on the study's scale. */
  record Level(Law law, Scale scale) implements Law {
    @Override
    public double logDensity(double x) {
      return scale.covers(x)
          ? law.logDensity(scale.of(x)) + scale.logSlope(x)
          : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double below(double x) {
      return law.below(scale.of(x));
    }

    @Override
    public double above(double x) {
      return law.above(scale.of(x));
    }

    @Override
    public double logBelow(double x) {
      return law.logBelow(scale.of(x));
    }

    @Override
    public double quantile(double probability) {
      return scale.inverse(law.quantile(probability));
    }

    @Override
    public double sample(RandomStream random) {
      return scale.inverse(law.sample(random));
    }
  }

  private final MarkovDegradation markov;

  RescaledMarkov(Degradation inner, MarkovDegradation markov, ModelScales scales) {
    super(inner, scales);
    this.markov = markov;
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    return new Level(markov.transition(time(age), level(level), time(laterAge)), scales().level());
  }

  @Override
  public double staysBelow(
      double age, double level, double laterAge, double laterLevel, double threshold) {
    return markov.staysBelow(
        time(age), level(level), time(laterAge), level(laterLevel), level(threshold));
  }

  @Override
  public MarkovDegradation facing(Direction direction) {
    return super.facing(direction).as(MarkovDegradation.class).orElseThrow();
  }

  @Override
  public boolean exactBridge() {
    return markov.exactBridge();
  }

  @Override
  public boolean independentIncrements() {
    return markov.independentIncrements() && scales().level().equals(Scale.PLAIN);
  }

  @Override
  public boolean stationary() {
    return markov.stationary() && scales().time().equals(Scale.PLAIN);
  }

  final double time(double age) {
    return scales().time().of(age);
  }

  final double level(double level) {
    return scales().level().of(level);
  }
}
