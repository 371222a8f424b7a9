package org.wearbench.engine.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/**
 * The cost around the best settings: the range within 1 %, a curve for each setting, and a surface
 * for two.
 */
record CostCharts(Solution solution, Declaration declaration, NearOptimalRange around, Run run) {
  private static final int POINTS = 40;
  private static final int NOISY_POINTS = 14;

  /** Costs above this many times the best would flatten the part that matters. */
  private static final double CEILING = 2;

  private static final double[] CLOSE_UP = {-2, -1, -0.5, 0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3};

  void describe(Optional<Optimum.Surface> surface, ResultBuilder result) {
    List<Variable> variables = solution.search().variables();
    boolean admitted = solution.search().criterion().admits(solution.evaluation());
    Table.Builder ranges =
        Table.builder(
                "nearOptimal",
                "Settings within "
                    + Digits.percent(NearOptimalRange.TOLERATED)
                    + " of the least cost"
                    + (variables.size() > 1 ? ", each changed alone" : ""))
            .column("setting", "Setting", "")
            .column("lowest", "From", "")
            .column("best", "Best", "")
            .column("highest", "To", "");
    List<Double> edges = admitted ? around.edges(variables) : List.of();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      double best = best(variable);
      double lowest = admitted ? edges.get(2 * i) : best;
      double highest = admitted ? edges.get(2 * i + 1) : best;
      Axis axis = axis(variable);
      ranges.row(
          Axis.of(axis.title(), result.units().expand(axis.unit())).caption(),
          lowest,
          best,
          highest);
      if (run.showsCharts()) {
        result.add(curve(variable, values(variable, lowest, highest)));
      }
    }
    if (admitted) {
      result.add(ranges.build());
    }
    surface.flatMap(this::surface).ifPresent(result::add);
  }

  /** Values over the whole range, and closer together around the best. */
  private double[] values(Variable variable, double lowest, double highest) {
    Variable.Spacing spacing = variable.spacing();
    boolean noisy = around.base().costRate().simulated();
    double from = spacing.position(lowest);
    double to = spacing.position(highest);
    DoubleStream near =
        noisy || !Double.isFinite(to - from)
            ? DoubleStream.empty()
            : Arrays.stream(CLOSE_UP)
                .map(share -> spacing.value(from + share * (to - from)))
                .filter(value -> value >= Math.min(lowest, variable.low()));
    return DoubleStream.concat(
            DoubleStream.concat(near, DoubleStream.of(lowest, best(variable), highest)),
            Arrays.stream(
                variable.grid(
                    noisy ? NOISY_POINTS : POINTS / solution.search().variables().size() + 2)))
        .filter(value -> drawable(variable, value))
        .map(variable::nearest)
        .filter(variable.allowed()::contains)
        .sorted()
        .distinct()
        .toArray();
  }

  private Chart curve(Variable variable, double[] values) {
    boolean noisy = around.base().costRate().simulated();
    List<Evaluation> costs =
        solution
            .search()
            .evaluator()
            .evaluateAll(
                Arrays.stream(values)
                    .mapToObj(value -> solution.decision().with(variable.name(), value))
                    .toList(),
                Evaluator.Effort.SCREEN,
                run);
    double least = solution.evaluation().costRate().value();
    double ceiling =
        CEILING
            * Math.max(
                least,
                costs.stream().mapToDouble(cost -> cost.costRate().value()).min().orElseThrow());
    int[] shown =
        around(values.length, i -> costs.get(i).costRate().value() <= ceiling)
            .filter(i -> costs.get(i).hasRate())
            .toArray();
    double[] x = Arrays.stream(shown).mapToDouble(i -> values[i]).toArray();
    DoubleFunction<double[]> rates =
        errors ->
            Arrays.stream(shown)
                .mapToObj(i -> costs.get(i).costRate())
                .mapToDouble(rate -> rate.value() + errors * rate.error())
                .toArray();
    List<Layer> layers = new ArrayList<>();
    if (noisy) {
      layers.add(new Layer.Band("Two standard errors", x, rates.apply(-2), rates.apply(2)));
    }
    layers.add(Layer.line("Cost rate", x, rates.apply(0)));
    int[] barred =
        Arrays.stream(shown)
            .filter(i -> solution.search().criterion().refutes(costs.get(i)))
            .toArray();
    if (barred.length > 0) {
      layers.add(
          new Layer.Series(
              "Breaks a constraint",
              Layer.Style.POINTS,
              Arrays.stream(barred).mapToDouble(i -> values[i]).toArray(),
              Arrays.stream(barred).mapToDouble(i -> costs.get(i).costRate().value()).toArray()));
    }
    layers.add(
        drawable(variable, best(variable))
            ? Layer.marker("Best", best(variable), least)
            : Layer.level(
                "Best, at " + Digits.of(best(variable)),
                values[0],
                values[values.length - 1],
                least));
    Axis axis = axis(variable);
    boolean alone = solution.search().variables().size() == 1;
    return new Chart(
        alone ? "costCurve" : "costCurve-" + variable.name(),
        "Cost rate against the "
            + axis.title().toLowerCase(Locale.ROOT)
            + (alone ? "" : ", with the other settings held fixed"),
        axis,
        Axis.of("Cost rate", PolicyFigures.RATE),
        layers);
  }

  private Optional<Chart> surface(Optimum.Surface surface) {
    Variable first = solution.search().variables().get(0);
    Variable second = solution.search().variables().get(1);
    double ceiling = CEILING * solution.evaluation().costRate().value();
    int[] rows =
        around(
                surface.first().length,
                i -> Arrays.stream(surface.costs()[i]).anyMatch(cost -> cost <= ceiling))
            .filter(i -> drawable(first, surface.first()[i]))
            .toArray();
    int[] columns =
        around(
                surface.second().length,
                j -> Arrays.stream(surface.costs()).anyMatch(row -> row[j] <= ceiling))
            .filter(j -> drawable(second, surface.second()[j]))
            .toArray();
    if (rows.length < 2 || columns.length < 2 || ceiling == 0) {
      return Optional.empty();
    }
    double[][] costs =
        Arrays.stream(rows)
            .mapToObj(
                i ->
                    Arrays.stream(columns)
                        .mapToDouble(j -> surface.costs()[i][j])
                        .map(cost -> cost <= ceiling ? cost : Double.POSITIVE_INFINITY)
                        .toArray())
            .toArray(double[][]::new);
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Surface(
                    "",
                    Axis.of("Cost rate", PolicyFigures.RATE),
                    Arrays.stream(rows).mapToDouble(i -> surface.first()[i]).toArray(),
                    Arrays.stream(columns).mapToDouble(j -> surface.second()[j]).toArray(),
                    costs)));
    if (drawable(first, best(first)) && drawable(second, best(second))) {
      layers.add(Layer.marker("Best", best(first), best(second)));
    }
    return Optional.of(
        new Chart(
            "costSurface",
            "Cost rate over both settings, where it is below twice the least",
            axis(first),
            axis(second),
            layers));
  }

  /** The places from one before the first that is low to one after the last. */
  private static IntStream around(int count, IntPredicate low) {
    int[] found = IntStream.range(0, count).filter(low).toArray();
    return found.length == 0
        ? IntStream.range(0, count)
        : IntStream.rangeClosed(
            Math.max(0, found[0] - 1), Math.min(count - 1, found[found.length - 1] + 1));
  }

  private double best(Variable variable) {
    return solution.decision().number(variable.name());
  }

  private static boolean drawable(Variable variable, double value) {
    return Double.isFinite(variable.spacing().position(value));
  }

  private Axis axis(Variable variable) {
    Quantity named =
        Quantity.of(declaration.parameter(variable.name()).orElseThrow(), variable.name(), 0);
    return variable.spacing() == Variable.Spacing.LOGARITHMIC
        ? Axis.logarithmic(named.label(), named.unit())
        : Axis.of(named.label(), named.unit());
  }
}
