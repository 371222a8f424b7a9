package org.wearbench.processes.effects;

import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.KalmanReadings;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.law.WienerPassage;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.Rescaled;
import org.wearbench.processes.scale.RescaledLife;
import org.wearbench.processes.scale.Scale;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.wiener.WienerProcess;

/**
 * X(t) = drift·factor·Λ(t) + sigma·B(Λ(t)) with Λ = t^exponent, and a normal drift (Peng and Tseng
 * 2009).
 */
record NormalDriftEffect(double mean, double sd, double sigma, PowerClock clock)
    implements RandomEffect {
  @Override
  public RandomEffect after(double age, double laterAge, double rise) {
    double span = clock.span(age, laterAge);
    double noise = sigma * sigma / clock.factor();
    double total = noise + sd * sd * span;
    return new NormalDriftEffect(
        mean + sd * sd * (rise - mean * span) / total, sd * Math.sqrt(noise / total), sigma, clock);
  }

  @Override
  public MarkovDegradation at(double probability) {
    return with(mean + sd * Normal.quantile(probability));
  }

  @Override
  public MarkovDegradation typical() {
    return with(mean);
  }

  @Override
  public ReadingModel readings(Gauge gauge) {
    if (gauge.sd() == 0) {
      return RandomEffect.super.readings(gauge);
    }
    return new KalmanReadings(
        new KalmanReadings.WienerParameters(
            mean, sd, sigma, clock, new PowerClock(clock.exponent(), 1)),
        gauge.sd(),
        (drift, driftSd) ->
            new RandomEffectsProcess(new NormalDriftEffect(drift, driftSd, sigma, clock)));
  }

  @Override
  public Law rise(double age, double laterAge) {
    double span = clock.span(age, laterAge);
    return Law.normal(mean * span, Math.hypot(sd * span, sigma * Math.sqrt(span / clock.factor())));
  }

  @Override
  public LifeLaw passage(double age, double gap) {
    return RescaledLife.of(
        new WienerPassage(gap, mean * clock.factor(), sd * clock.factor(), sigma),
        new Scale.Power(clock.exponent()),
        age);
  }

  private MarkovDegradation with(double drift) {
    return Rescaled.markov(
        new WienerProcess(drift * clock.factor(), sigma, PowerClock.PLAIN),
        new ModelScales(new Scale.Power(clock.exponent()), Scale.PLAIN));
  }
}
