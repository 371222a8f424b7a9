package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.internal.SampleSummary;

/**
 * How far the least cost moves when one input goes to each end of its range, the policies being
 * optimised again.
 */
record Tornado(
    AnalysisTask task, RivalPolicies rivals, Scenarios scenarios, ScenarioCosts scenarioCosts) {
  private static final double HALF_HEIGHT = 0.35;
  private static final int MOST_SORTED = 200;

  private record End(Cell value, Supplier<StudyView> version) {}

  private record Swing(String input, End low, End high) {}

  private record Bar(Swing swing, RivalCosts low, RivalCosts high) {
    double width() {
      return Math.abs(high.least() - low.least());
    }
  }

  void describe(ResultBuilder result) {
    List<Swing> swings = swings();
    List<Optional<Bar>> solved = task.run().parallel(swings.size(), i -> bar(swings.get(i)));
    IntStream.range(0, swings.size())
        .filter(i -> solved.get(i).isEmpty())
        .forEach(
            i ->
                result.warn(
                    "The tornado chart leaves out "
                        + swings.get(i).input()
                        + ", as no policy has an optimum at one end of its range."));
    List<Bar> bars =
        solved.stream()
            .flatMap(Optional::stream)
            .sorted(Comparator.comparingDouble(bar -> -bar.width()))
            .toList();
    if (bars.isEmpty()) {
      return;
    }
    String title = rivals.titled("What moves the least cost most", task.study());
    Table.Builder table =
        Table.builder("tornado" + rivals.suffix(), title)
            .column("input", "Input", "")
            .column("low", "Low", "")
            .column("high", "High", "")
            .column("costAtLow", "Cost rate at low", RivalPolicies.RATE)
            .column("costAtHigh", "At high", RivalPolicies.RATE)
            .column("winnerAtLow", "Cheapest at low", "")
            .column("winnerAtHigh", "At high", "");
    double base = scenarioCosts.plugIn().least();
    List<Layer> layers = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Bar bar : bars) {
      table.row(
          Cell.of(bar.swing().input()),
          bar.swing().low().value(),
          bar.swing().high().value(),
          Cell.of(bar.low().least()),
          Cell.of(bar.high().least()),
          winner(bar.low()),
          winner(bar.high()));
      int place = bars.size() - 1 - labels.size();
      labels.add(0, bar.swing().input());
      layers.add(box("Low end", base, bar.low().least(), place));
      layers.add(box("High end", base, bar.high().least(), place));
    }
    layers.add(
        new Layer.Series(
            "With the study's numbers",
            Layer.Style.DASHED,
            new double[] {base, base},
            new double[] {-0.5, bars.size() - 0.5}));
    result
        .add(table.build())
        .add(
            new Chart(
                "tornado" + rivals.suffix(),
                title,
                Axis.of("Least cost rate", RivalPolicies.RATE),
                Axis.categories("Input", labels),
                layers));
    if (!scenarios.fits().isEmpty()) {
      result.info(
          "In the tornado chart an estimate goes to the ends of its interval, and the other"
              + " estimates of its fit follow as they are correlated with it.");
    }
    if (scenarios.fits().size() + scenarios.spans().size() > 1) {
      result.finding("What moves that cost most is " + bars.get(0).swing().input() + ".");
    }
  }

  private List<Swing> swings() {
    StudyView study = task.study();
    double tail = (1 - task.values().number("level")) / 2;
    List<Swing> swings = new ArrayList<>();
    for (InputRange span : scenarios.spans()) {
      DoubleFunction<End> end =
          value -> new End(Cell.of(value), () -> span.input().set(study, value));
      swings.add(new Swing(span.input().path(), end.apply(span.low()), end.apply(span.high())));
    }
    for (FitDraws fit : scenarios.fits()) {
      for (String entry : fit.entries()) {
        SampleSummary drawn = new SampleSummary(fit.column(entry));
        DoubleFunction<End> end =
            value -> new End(Cell.of(value), () -> fit.set(study, fit.following(entry, value)));
        swings.add(
            new Swing(
                fit.process().id() + "." + entry,
                end.apply(drawn.quantile(tail).value()),
                end.apply(drawn.quantile(1 - tail).value())));
      }
      if (fit.entries().size() > 1) {
        whole(fit, tail).ifPresent(swings::add);
      }
    }
    return swings;
  }

  /**
   * Correlated estimates may matter only together, so the fit as a whole goes from a cheap draw to
   * a dear one.
   */
  private Optional<Swing> whole(FitDraws fit, double tail) {
    FixedPolicy plan = scenarioCosts.recommended().fixedPolicy();
    List<Optional<FixedPolicy.Charge>> costs =
        task.run()
            .parallel(
                Math.min(MOST_SORTED, fit.draws().size()),
                i ->
                    plan.cost(
                        plan.solution().decision(),
                        () -> fit.set(task.study(), fit.draws().get(i)),
                        task.run()));
    List<Values> sorted =
        IntStream.range(0, costs.size())
            .filter(i -> costs.get(i).isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> costs.get(i).orElseThrow().rate()))
            .map(fit.draws()::get)
            .toList();
    if (sorted.isEmpty()) {
      return Optional.empty();
    }
    int cheap = (int) (tail * (sorted.size() - 1));
    IntFunction<End> end =
        place -> new End(Cell.EMPTY, () -> fit.set(task.study(), sorted.get(place)));
    return Optional.of(
        new Swing(
            "the whole fit of " + fit.process().id(),
            end.apply(cheap),
            end.apply(sorted.size() - 1 - cheap)));
  }

  private Optional<Bar> bar(Swing swing) {
    try {
      return Optional.of(
              new Bar(
                  swing,
                  scenarioCosts.solve(swing.low().version().get()),
                  scenarioCosts.solve(swing.high().version().get())))
          .filter(bar -> Double.isFinite(bar.width()));
    } catch (Problem unsuited) {
      return Optional.empty();
    }
  }

  private Cell winner(RivalCosts rivalCosts) {
    return Cell.of(rivals.policies().get(rivalCosts.winner()).label());
  }

  private static Layer box(String name, double base, double cost, int place) {
    return new Layer.Box(
        name,
        "",
        Math.min(base, cost),
        Math.max(base, cost),
        place - HALF_HEIGHT,
        place + HALF_HEIGHT);
  }
}
