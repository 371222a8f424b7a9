package org.wearbench.core.process;

import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * A family of Markov processes. From the transition law and a rough guess it gets a likelihood, and
 * so every estimator.
 *
 * @since 1.0
 */
public abstract class DegradationKind implements ProcessKind {
  @Override
  public abstract MarkovDegradation create(Values values);

  /**
   * Rough values of the unknown parameters, in the data's units, from which a search starts.
   *
   * @param given the parameters that are held fixed
   * @throws Problem if the data rule this family out
   */
  protected abstract Values guess(DegradationData data, Values given);

  /**
   * The work of one transition density, counted in closed-form ones. Estimators choose cheaper
   * intervals when it is large.
   */
  protected double stepCost() {
    return 1;
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof DegradationData;
  }

  @Override
  public Likelihood likelihood(Dataset dataset, Settings settings) {
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    Steps.requireDistinctTimes(data);
    Values start = guess(data, settings.given()).with(settings.given());
    if (create(start) instanceof MonotoneDegradation) {
      Steps.requireRises(data);
    }
    return new MarkovLikelihood(
        data,
        values -> create(values).facing(data.direction()),
        start,
        stepCost() * data.increments());
  }
}
