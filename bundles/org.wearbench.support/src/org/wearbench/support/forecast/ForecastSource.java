package org.wearbench.support.forecast;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.RandomStream;

/**
 * A capability of a policy or a subject whose units do not fare independently, as in a plant: it
 * simulates its own future. A fleet forecast takes the means and the prediction limits from that.
 */
public interface ForecastSource {
  /** Simulates futures under one set of parameters, on one thread. */
  interface Simulation {
    /**
     * Adds one future, from time 0 to the horizon, to totals that are 0.
     *
     * @return the number of events simulated, by which the work is capped
     */
    long simulate(PeriodTotals totals, RandomStream random);
  }

  /**
   * What it counts beside failures, replacements and cost, such as the spares taken from each
   * stock. Their measures run from {@link PeriodTotals#FURTHER}.
   */
  default List<Table.Column> furtherMeasures() {
    return List.of();
  }

  /** What the user should know of how its futures start, given the analysis's dataset. */
  default List<Message> remarks(Optional<Dataset> register) {
    return List.of();
  }

  /**
   * Prepares a simulation. It is called some hundreds of times, from any thread.
   *
   * @param version the study, in which fitted processes may have other plausible parameters
   * @param decision the policy's settings, which stay as they are in every version; none for a
   *     subject
   * @param register the analysis's dataset
   * @throws org.wearbench.core.Problem if the register does not suit it
   */
  Simulation simulation(StudyView version, Values decision, Optional<Dataset> register, Run run);
}
