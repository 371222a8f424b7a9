package org.wearbench.core.process;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.RandomStream;

/**
 * The product of the transition densities between consecutive readings, given each unit's first.
 */
record MarkovLikelihood(
    DegradationData data, Function<Values, MarkovDegradation> family, Values start, double cost)
    implements Likelihood {
  @Override
  public double logAt(Values values) {
    MarkovDegradation process = family.apply(values);
    return data.sum((unit, i) -> Histories.step(process, unit, i).logDensity(unit.levels()[i]));
  }

  @Override
  public long observations() {
    return data.increments();
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    MarkovDegradation process = family.apply(values);
    return Optional.of(Histories.simulate(data, unit -> process, random));
  }

  @Override
  public List<Residual> residuals(Values values) {
    MarkovDegradation process = family.apply(values);
    return data.units().stream()
        .flatMap(unit -> Histories.residuals(process, unit).stream())
        .toList();
  }
}
