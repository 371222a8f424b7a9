package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.FURTHER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.ForecastSource;
import org.wearbench.support.forecast.PeriodTotals;
import org.wearbench.support.work.ProgressReporter;

/**
 * The forecast of a subject or a policy that simulates its own future.
 *
 * @param decision the policy's settings
 */
record OwnFutures(
    ForecastSource source,
    Values decision,
    Optional<Dataset> register,
    ForecastPeriods periods,
    Run run) {
  /** The sets of parameters that it would like; the work is cut into as many pieces. */
  static final int DRAWS = 200;

  private static final int MOST_FUTURES = 4000;
  private static final double MOST_EVENTS = 1e7;

  /**
   * The forecast.
   *
   * @param versions the study under each plausible set of parameters; none if they are certain
   */
  PeriodForecast forecast(StudyView study, List<StudyView> versions, double confidence) {
    long events =
        source
            .simulation(study, decision, register, run)
            .simulate(newTotals(), run.stream("forecast", -1));
    int each = (int) Math.ceil(Math.min(MOST_FUTURES, MOST_EVENTS / (events + 1)) / DRAWS);
    List<double[]> futures = futures(Collections.nCopies(DRAWS, study), each);
    PeriodTotals means = newTotals();
    double[] errors = new double[means.sums().length];
    for (int place = 0; place < errors.length; place++) {
      SummaryStatistics summary = new SummaryStatistics();
      for (double[] future : futures) {
        summary.addValue(future[place]);
      }
      means.sums()[place] = summary.getMean();
      errors[place] = Math.sqrt(summary.getVariance() / futures.size());
    }
    List<double[]> predicted = versions.isEmpty() ? futures : futures(versions, each);
    return new PeriodForecast(
        new ExpectedTotals(means, errors, true, "The expectations are simulated."),
        PredictionLimits.of(
            predicted, confidence, Digits.of(predicted.size()) + " simulated futures"),
        source.furtherMeasures());
  }

  private List<double[]> futures(List<StudyView> versions, int each) {
    ProgressReporter pace = new ProgressReporter("Simulated futures", versions.size(), run);
    return run
        .parallel(
            versions.size(),
            piece -> {
              pace.step();
              ForecastSource.Simulation simulation =
                  source.simulation(versions.get(piece), decision, register, run);
              List<double[]> found = new ArrayList<>();
              for (int i = 0; i < each; i++) {
                PeriodTotals totals = newTotals();
                simulation.simulate(totals, run.stream("forecast", (long) piece * each + i));
                found.add(totals.sums());
              }
              return found;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private PeriodTotals newTotals() {
    return new PeriodTotals(periods, FURTHER + source.furtherMeasures().size());
  }
}
