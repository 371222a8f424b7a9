package org.wearbench.processes.trend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/** A family of identical units, whose parameters can also be had from moments. */
public abstract class PlainTrendKind extends TrendKind implements MomentEstimation {
  /** The family's own parameters, from steps on a known clock. */
  protected abstract Values moments(Increments steps, Values given, String formula);

  @Override
  public final Values matchMoments(Dataset dataset, Settings settings, String formula) {
    Values given = settings.given();
    DegradationData data = exactReadings(dataset, settings);
    UnitClocks trend = new UnitClocks(data, given);
    Values line =
        given.has("exponent") || formula.equals("general") ? Values.NONE : logLogLine(data);
    Values clocks = trend.leastSquares(line.without("drift").with(given));
    return clocks.with(moments(trend.steps(clocks), line.with(given), formula)).with(given);
  }

  /** The regression of ln(mean rise since new) on ln(age), whose slope is the exponent. */
  private static Values logLogLine(DegradationData data) {
    double[] times = data.units().get(0).times();
    SimpleRegression line = new SimpleRegression();
    if (times[0] == 0
        && data.units().stream().allMatch(unit -> Arrays.equals(unit.times(), times))) {
      IntStream.range(1, times.length)
          .forEach(
              i ->
                  line.addData(
                      Math.log(times[i]),
                      Math.log(
                          data.units().stream()
                              .mapToDouble(unit -> unit.levels()[i] - unit.levels()[0])
                              .average()
                              .orElseThrow())));
    }
    if (!(line.getSlope() > 0)) {
      throw new Problem(
          "formula",
          "This formula finds an exponent only if all units are read at time 0 and on the same two"
              + " or more later dates, and their mean rises. Use the formula \"general\".");
    }
    return Values.of("exponent", line.getSlope()).with("drift", Math.exp(line.getIntercept()));
  }
}
