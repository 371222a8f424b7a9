package org.wearbench.lifetimes.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.EventData;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/**
 * The mean number of failures per unit against age, without a model (Nelson 1995), with the robust
 * variance of Lawless and Nadeau (1995).
 */
final class MeanCumulative {
  private static final int POINTS = 201;
  private static final int MOST_STEPS = 500;
  private static final double SCORE = Normal.quantile(0.975);

  /** The estimate from an age on. */
  record Step(double age, int atRisk, double mean, double standardError) {
    /**
     * An end of the 95 % interval, formed on the logarithm: the lower for side −1, the upper for 1.
     */
    double bound(int side) {
      return mean * Math.exp(side * SCORE * standardError / mean);
    }
  }

  private final List<EventData.Log> logs;
  private final double[] ends;
  private final List<Step> steps = new ArrayList<>();

  MeanCumulative(EventData data) {
    logs = data.units().stream().sorted(Comparator.comparingDouble(RepairLikelihood::end)).toList();
    ends = logs.stream().mapToDouble(RepairLikelihood::end).toArray();
    SortedMap<Double, List<Integer>> failures = new TreeMap<>();
    for (int unit = 0; unit < ends.length; unit++) {
      for (EventData.Event event : logs.get(unit).events()) {
        if (event.type() == EventData.Type.FAILURE) {
          failures.computeIfAbsent(event.time(), age -> new ArrayList<>()).add(unit);
        }
      }
    }
    // A unit's deviation is its own sum less the one that all at risk share, which stops when it
    // leaves.
    double[] own = new double[ends.length];
    double shared = 0;
    double mean = 0;
    double squaresOfLeavers = 0;
    int left = 0;
    int[] byEntry =
        IntStream.range(0, ends.length)
            .boxed()
            .sorted(Comparator.comparingDouble(unit -> logs.get(unit).entry()))
            .mapToInt(unit -> unit)
            .toArray();
    int entered = 0;
    int index = 0;
    for (Map.Entry<Double, List<Integer>> date : failures.entrySet()) {
      // A late unit has no part in what was shared before its entry.
      for (;
          entered < ends.length && logs.get(byEntry[entered]).entry() <= date.getKey();
          entered++) {
        own[byEntry[entered]] = shared;
      }
      for (; ends[left] < date.getKey(); left++) {
        squaresOfLeavers += Math.pow(own[left] - shared, 2);
      }
      int atRisk = entered - left;
      for (int unit : date.getValue()) {
        own[unit] += 1.0 / atRisk;
      }
      mean += (double) date.getValue().size() / atRisk;
      shared += (double) date.getValue().size() / atRisk / atRisk;
      if (++index % (1 + (failures.size() - 1) / MOST_STEPS) == 0 || index == failures.size()) {
        double variance = squaresOfLeavers;
        for (int unit = left; unit < ends.length; unit++) {
          variance += logs.get(unit).entry() <= date.getKey() ? Math.pow(own[unit] - shared, 2) : 0;
        }
        steps.add(new Step(date.getKey(), atRisk, mean, Math.sqrt(variance)));
      }
    }
  }

  /** The steps, thinned when there are very many. */
  List<Step> steps() {
    return steps;
  }

  /** Whether there are units enough for a variance between them. */
  boolean hasErrors() {
    return ends.length > 1;
  }

  Chart chart(Optional<VirtualAge> model, Run run) {
    List<Layer> layers = new ArrayList<>();
    double[] ages =
        DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(Step::age)).toArray();
    if (hasErrors()) {
      layers.add(
          new Layer.Band(
              "95 % interval",
              ages, heights(step -> step.bound(-1)), heights(step -> step.bound(1))));
    }
    layers.add(new Layer.Series("Data", Layer.Style.STEP, ages, heights(Step::mean)));
    double[] grid = Grids.linear(0, Arrays.stream(ends).max().orElse(0), POINTS);
    model.ifPresent(
        fit ->
            layers.add(
                Layer.line("Model, given each unit's history", grid, fitted(fit, grid, run))));
    return new Chart(
        "meanCumulative",
        "Mean cumulative function",
        Axis.of("Age", "{time}"),
        Axis.of("Failures per unit", ""),
        layers);
  }

  private double[] heights(ToDoubleFunction<Step> height) {
    return DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(height)).toArray();
  }

  /**
   * The model's intensity, averaged over the units under observation and summed over the cells of a
   * grid.
   */
  private double[] fitted(VirtualAge model, double[] grid, Run run) {
    double[] exposure = new double[grid.length];
    double[] observed = new double[grid.length];
    for (EventData.Log log : logs) {
      run.checkCancelled();
      VirtualAgeFilter filter = VirtualAgeFilter.atEntry(model, log);
      double time = log.entry();
      int cell = (int) Arrays.stream(grid).filter(age -> age <= log.entry()).count();
      for (EventData.Event event : log.events()) {
        while (time < event.time()) {
          double next = Math.min(event.time(), grid[cell]);
          exposure[cell] -= filter.survive(next - time);
          observed[cell] += next - time;
          time = next;
          cell += time == grid[cell] ? 1 : 0;
        }
        filter.undergo(event.type());
      }
    }
    double[] sums = new double[grid.length];
    for (int i = 1; i < grid.length; i++) {
      sums[i] =
          sums[i - 1] + (observed[i] > 0 ? exposure[i] * (grid[i] - grid[i - 1]) / observed[i] : 0);
    }
    return sums;
  }
}
