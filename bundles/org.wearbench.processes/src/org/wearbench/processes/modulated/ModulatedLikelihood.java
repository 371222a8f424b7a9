package org.wearbench.processes.modulated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.trend.Increments;

/**
 * The likelihood of readings whose regimes are hidden. Each unit is in the first regime at its
 * first reading.
 */
record ModulatedLikelihood(DegradationData data, List<Values> starts) implements Likelihood {
  /** The work of one step and of one rule, in plain densities. */
  private static final double STEP_COST = 20;

  private static final double RULE_COST = 1500;

  /** The work of one evaluation for some data. */
  static double cost(DegradationData data) {
    return STEP_COST * data.increments()
        + RULE_COST
            * Arrays.stream(Increments.of(data).durations())
                .map(duration -> (float) duration)
                .distinct()
                .count();
  }

  @Override
  public double logAt(Values values) {
    RegimeParameters regimes = ModulatedGammaKind.regimes(values);
    RegimeFilter filter = new RegimeFilter(regimes, data.units());
    return data.units().stream().mapToDouble(unit -> filter.follow(unit, regimes.fresh())).sum();
  }

  @Override
  public Values start() {
    return starts.get(0);
  }

  @Override
  public long observations() {
    return data.increments();
  }

  @Override
  public double cost() {
    return cost(data);
  }

  @Override
  public boolean free(String entry) {
    return !entry.matches("switching\\[(\\d+),\\1]");
  }

  @Override
  public List<Residual> residuals(Values values) {
    RegimeFilter filter = new RegimeFilter(ModulatedGammaKind.regimes(values), data.units());
    return data.units().stream().map(filter::residuals).flatMap(List::stream).toList();
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    Degradation process = new ModulatedGammaKind().create(values);
    return Optional.of(Histories.simulate(data, unit -> process, random));
  }
}
