package org.wearbench.processes.gauge;

import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.law.TruncatedLaw;
import org.wearbench.processes.trend.Subordinator;

/**
 * Readings of a Markov process that are exact, but for steps below the resolution and levels below
 * the detection limit.
 */
public record ExactReadings(MarkovDegradation process, Gauge gauge) implements ReadingModel {
  private static final double RESIDUAL_TOLERANCE = 1e-6;

  @Override
  public double logLikelihood(Readings unit) {
    double sum = logCensored(unit);
    for (int i = 1; i < unit.size(); i++) {
      if (!gauge.censors(unit, i)) {
        sum += Histories.step(process, unit, i).logDensity(unit.levels()[i]);
      }
    }
    return sum;
  }

  /** The part of the log-likelihood that comes from steps known only to lie in a range. */
  public double logCensored(Readings unit) {
    double sum = 0;
    for (int i = 1; i < unit.size(); i++) {
      if (gauge.hides(unit, i)) {
        // A path that only rises was hidden at every earlier date too.
        sum += i == unit.size() - 1 ? fromStart(unit, i).logBelow(gauge.limit()) : 0;
      } else if (gauge.hides(unit, i - 1)) {
        sum += logFirstSight(unit, i);
      } else if (gauge.censors(unit, i)) {
        Law step = process.transition(unit.times()[i - 1], 0, unit.times()[i]);
        sum += Logs.subtract(step.logBelow(gauge.resolution()), step.logBelow(-gauge.resolution()));
      }
    }
    return sum;
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    return IntStream.range(1, unit.size()).mapToObj(i -> residual(unit, i)).toList();
  }

  @Override
  public Degradation given(Readings history, boolean knownStart) {
    int last = history.size() - 1;
    return gauge.hides(history, last)
        ? new UncertainLevelProcess(
            new TruncatedLaw(fromStart(history, last), gauge.limit()), level -> process)
        : process;
  }

  /** Where one reading falls in its law, given the earlier ones. */
  public Residual residual(Readings unit, int index) {
    double level = unit.levels()[index];
    double time = unit.times()[index];
    if (gauge.hides(unit, index)) {
      double before = index == 1 ? 0 : fromStart(unit, index - 1).logBelow(gauge.limit());
      return new Residual(
          unit.unit(),
          time,
          0,
          Math.min(1, Math.exp(fromStart(unit, index).logBelow(gauge.limit()) - before)),
          1);
    }
    if (gauge.hides(unit, index - 1)) {
      Law hidden = new TruncatedLaw(fromStart(unit, index - 1), gauge.limit());
      return Residual.of(
          unit.unit(),
          time,
          Quadrature.integrate(
                  share ->
                      process
                          .transition(unit.times()[index - 1], hidden.quantile(share), time)
                          .below(level),
                  RESIDUAL_TOLERANCE,
                  0,
                  1)
              .value());
    }
    Law step = Histories.step(process, unit, index);
    double blur = gauge.censors(unit, index) ? gauge.resolution() : 0;
    return new Residual(unit.unit(), time, step.below(level - blur), step.below(level + blur), 1);
  }

  /** The law of the level at a reading, given only the start. */
  public Law fromStart(Readings unit, int index) {
    return process.transition(unit.times()[0], unit.levels()[0], unit.times()[index]);
  }

  private double logFirstSight(Readings unit, int index) {
    double[] times = unit.times();
    double level = unit.levels()[index];
    if (gauge.censoredDetection()) {
      return fromStart(unit, index - 1).logBelow(gauge.limit())
          + Math.log(
              process.transition(times[index - 1], gauge.limit(), times[index]).above(level));
    }
    double start = unit.levels()[0];
    return fromStart(unit, index).logDensity(level)
        + Math.log(
            process
                .as(Subordinator.class)
                .orElseThrow()
                .bridgeBelow(
                    times[0],
                    times[index - 1],
                    times[index],
                    gauge.limit() - start,
                    level - start));
  }
}
