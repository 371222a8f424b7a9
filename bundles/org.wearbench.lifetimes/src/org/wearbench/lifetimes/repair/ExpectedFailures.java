package org.wearbench.lifetimes.repair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;

/**
 * The failures that a fleet will have in a coming period, each unit going on from the end of its
 * log.
 */
public final class ExpectedFailures implements AnalysisKind {
  /** Futures of single units, shared out over the fleet. */
  private static final int FUTURES = 400_000;

  private static final int FEWEST_FLEETS = 200;
  private static final double MOST_EVENTS = 2e7;
  private static final int POINTS = 40;
  private static final double TAIL = 0.05;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Failures to expect",
        "How many failures the units of a virtual-age process will have in a coming period, each from the end of its own log. It uses the named dataset, or else that of the process, or else one new unit.",
        Parameter.number("period", "Coming period", "The further running time of each unit.")
            .positive()
            .unit("{time}"),
        Parameter.number(
                "preventivePeriod",
                "Preventive period",
                "The time between preventive actions, counted from now. Left out, there are none.")
            .positive()
            .unit("{time}")
            .optional());
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Fit fit = VirtualAge.named(task);
    VirtualAge model = VirtualAge.of(fit.values());
    List<EventData.Log> logs =
        (task.dataset().isPresent() ? Optional.of(task.data()) : fit.data())
            .map(data -> data.require(EventData.class, "events").units())
            .orElse(List.of(new EventData.Log("new", List.of())));
    RepairForecast forecast = new RepairForecast(model, logs, task.values(), task.run());
    Approximation total = forecast.total();
    double low = forecast.quantile(TAIL);
    double high = forecast.quantile(1 - TAIL);
    Table.Builder table =
        Table.builder("units", "Each unit, by the failures to expect")
            .column("unit", "Unit", "")
            .column("age", "Age", "{time}")
            .column("virtualAge", "Virtual age", "{time}")
            .column("chance", "Chance of a failure", "")
            .column("expectedFailures", "Failures to expect", "")
            .column("standardError", "Standard error", "");
    forecast.units.stream()
        .sorted(Comparator.comparingDouble(unit -> -unit.exposure().getMean()))
        .forEach(
            unit ->
                table.row(
                    unit.log().unit(),
                    RepairLikelihood.end(unit.log()),
                    unit.filter().mean(age -> age),
                    forecast.chance(unit),
                    unit.exposure().getMean(),
                    forecast.exact ? 0 : unit.error()));
    result
        .add(Quantity.of("expectedFailures", "Failures to expect", "", total))
        .add(Quantity.of("fewestFailures", "Fewest to plan for (5 %)", "", low))
        .add(Quantity.of("mostFailures", "Most to plan for (95 %)", "", high))
        .add(table.build())
        .add(
            Chart.of(
                "expectedFailures",
                "Failures to expect",
                Axis.of("Time from now", "{time}"),
                Axis.of("Failures", ""),
                Layer.line("Mean", Grids.linear(0, forecast.period, POINTS + 1), forecast.curve())))
        .finding(
            "Expect "
                + Digits.of(total.value(), 3)
                + " failures of "
                + task.study().element(task.subjectId()).label()
                + " in the next "
                + result.units().show(forecast.period, "{time}")
                + ", most likely from "
                + Digits.of(low)
                + " to "
                + Digits.of(high)
                + ".");
    if (!fit.settings().unknowns().isEmpty()) {
      result.info("The range is that of chance alone, with the fitted parameters taken as true.");
    }
  }

  private record UnitForecast(
      EventData.Log log,
      VirtualAgeFilter filter,
      SummaryStatistics exposure,
      SummaryStatistics spared) {
    double error() {
      return exposure.getStandardDeviation() / Math.sqrt(exposure.getN());
    }
  }

  /**
   * Simulated futures of the whole fleet. Under minimal repair the count is Poisson, and its mean
   * needs only one.
   */
  private static final class RepairForecast {
    private final VirtualAge model;
    private final List<UnitForecast> units;
    private final double period;
    private final double spacing;
    private final boolean exact;
    private final double[] dated = new double[POINTS + 1];
    private final DescriptiveStatistics counts = new DescriptiveStatistics();
    private double count;

    RepairForecast(VirtualAge model, List<EventData.Log> logs, Values values, Run run) {
      this.model = model;
      period = values.number("period");
      spacing = Math.min(period, values.optionalNumber("preventivePeriod").orElse(period));
      if (period / spacing * logs.size() * FEWEST_FLEETS > MOST_EVENTS * 10) {
        throw new Problem(
            "preventivePeriod",
            "There would be too many preventive actions to simulate. Check that both periods are in the same unit.");
      }
      exact = spacing == period ? model.poisson() : model.scheduled();
      units =
          logs.stream()
              .map(
                  log ->
                      new UnitForecast(
                          log,
                          VirtualAgeFilter.after(model, log),
                          new SummaryStatistics(),
                          new SummaryStatistics()))
              .toList();
      RandomStream random = run.stream("expected failures", 0);
      int fleets = Math.max(FEWEST_FLEETS, FUTURES / logs.size());
      double events = 0;
      while (counts.getN() < fleets && events < MOST_EVENTS) {
        count = 0;
        for (UnitForecast unit : units) {
          run.progress("Simulating the coming period", (double) counts.getN() / fleets);
          follow(unit, random);
        }
        counts.addValue(count);
        events += count + logs.size() * period / spacing;
      }
    }

    private void follow(UnitForecast outlook, RandomStream random) {
      VirtualAgeUnit unit = new VirtualAgeUnit(model);
      outlook.filter().start(unit, random);
      double before = count;
      double exposure = 0;
      for (int i = 1; (i - 1) * spacing < period; i++) {
        exposure +=
            unit.operate(
                Math.min(period, i * spacing),
                random,
                date -> {
                  count++;
                  dated[(int) Math.ceil(date / period * POINTS)]++;
                });
        unit.act(model.preventive(), random);
      }
      outlook.exposure().addValue(exposure);
      outlook.spared().addValue(count == before ? 1 : 0);
    }

    Approximation total() {
      double mean = units.stream().mapToDouble(unit -> unit.exposure().getMean()).sum();
      return exact
          ? Approximation.exact(mean)
          : Approximation.sampled(
              mean,
              Math.sqrt(units.stream().mapToDouble(unit -> unit.error() * unit.error()).sum()));
    }

    double quantile(double probability) {
      double mean = total().value();
      return exact && mean > 0
          ? PoissonDistribution.of(mean).inverseCumulativeProbability(probability)
          : counts.getSortedValues()[(int) (probability * counts.getN())];
    }

    double chance(UnitForecast unit) {
      if (exact) {
        return -Math.expm1(-unit.exposure().getMean());
      }
      return spacing == period
          ? unit.filter().nextFailure().failure(period)
          : 1 - unit.spared().getMean();
    }

    double[] curve() {
      double[] sums = Grids.map(dated, failures -> failures / counts.getN());
      Arrays.parallelPrefix(sums, (earlier, next) -> earlier + next);
      return sums;
    }
  }
}
