package org.wearbench.systems.states.damage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.FitLookup;

/**
 * Takes the benefit of today's maintenance out of field rates (Paroissin 2015, section 2.3.4). The
 * intrinsic rates minimise the Cramér–von Mises distance ∫(R_maintained − R_field)² dF_field, taken
 * at midpoints in probability.
 */
public final class IntrinsicRates implements AnalysisKind {
  private static final int NODES = 200;
  private static final int POINTS = 121;
  private static final double[] START_FACTORS = {1, 0.3, 3};
  private static final double STEP = 1e-6;
  private static final int MOST_ITERATIONS = 150;

  /** A rate that moves by more than exp of this has run off to 0 or infinity. */
  private static final double RUNAWAY = 14;

  /** Curves that differ by more than this, in root mean square, do not match. */
  private static final double POOR = 0.02;

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Intrinsic rates",
            "The subject is a competing-damage process with the rates seen in the field, where"
                + " parts out of tolerance are renewed periodically. This finds the rates without"
                + " that benefit, and the life at other periods. Give a rate a value to hold it.",
            Parameter.number(
                    "period",
                    "Present period",
                    "The maintenance period under which the field data arose.")
                .positive()
                .unit("{time}"),
            Parameter.of(
                    Parameter.Type.LIST,
                    "periods",
                    "Other periods",
                    "The periods to try; Infinity is no maintenance. Left out, half and twice the"
                        + " present one, and none.")
                .in(Domain.POSITIVE_OR_INFINITE)
                .unit("{time}")
                .optional(),
            Parameter.number(
                    "time",
                    "Age",
                    "The age at which to give the reliability. Left out, the median life in the"
                        + " field.")
                .positive()
                .unit("{time}")
                .optional())
        .plus(CompetingDamageKind.RATES);
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Values field = FitLookup.named(task, CompetingDamageKind.class, "competing-damage").values();
    if (field.has("period")) {
      throw new Problem(
          "subject",
          "That process has a period, so its rates are intrinsic already. Remove its period to have"
              + " field rates.");
    }
    LifeLaw seen = new CompetingDamage(field).life(task.run());
    if (Double.isInfinite(seen.mean().value())) {
      throw new Problem(
          "subject",
          "With its field rates some parts never fail, so there is no life to match. Give its rates"
              + " of failure values above 0.");
    }
    List<String> open =
        CompetingDamage.RATES.stream()
            .filter(name -> !task.values().has(name) && new CompetingDamage(field).rate(name) > 0)
            .toList();
    ReliabilityMatching matching =
        new ReliabilityMatching(
            field.with(task.values()),
            open,
            IntStream.range(0, NODES)
                .mapToDouble(node -> seen.quantile((node + 0.5) / NODES))
                .toArray(),
            task.run());
    double[] best =
        open.isEmpty()
            ? new double[0]
            : Arrays.stream(START_FACTORS)
                .mapToObj(matching::from)
                .min(Comparator.comparingDouble(matching::distance))
                .orElseThrow();
    Values intrinsic = matching.at(best);
    double distance = matching.distance(best);
    CompetingDamageKind.RATES.stream()
        .filter(rate -> intrinsic.has(rate.name()))
        .forEach(rate -> result.add(Quantity.of(rate, rate.name(), intrinsic.number(rate.name()))));
    double[] ages = Grids.linear(0, seen.quantile(0.995), POINTS);
    result
        .add(Quantity.of("distance", "Cramér–von Mises distance", "", distance))
        .add(
            Chart.of(
                "match",
                "Field reliability, and that of the intrinsic rates under the present period",
                Axis.of("Age", "{time}"),
                Axis.of("Reliability", ""),
                Layer.line("Field", ages, Grids.map(ages, seen::reliability)),
                new Layer.Series(
                    "Intrinsic, maintained",
                    Layer.Style.DASHED,
                    ages,
                    Grids.map(
                        ages, new CompetingDamage(intrinsic).life(task.run())::reliability))));
    periods(
        task,
        intrinsic,
        task.values().optionalNumber("time").orElse(seen.quantile(0.5)),
        ages,
        result);
    if (open.size() > 1) {
      result.warn(
          "One reliability curve says little about "
              + open.size()
              + " rates: others match it almost as well, and give other lives at other periods."
              + " Hold the rates that you know.");
    }
    if (Arrays.stream(best).anyMatch(move -> Math.abs(move) >= RUNAWAY)) {
      result.warn(
          "A rate ran off towards 0 or infinity, so it is no estimate. Hold it at a value.");
    }
    if (Math.sqrt(distance) > POOR) {
      result.warn(
          "The curves differ by "
              + Digits.of(Math.sqrt(distance), 2)
              + " in reliability, typically, so the lives at other periods are rough.");
    }
  }

  private static void periods(
      AnalysisTask task, Values intrinsic, double time, double[] ages, ResultBuilder result) {
    double present = task.values().number("period");
    double[] others =
        task.values().has("periods")
            ? task.values().list("periods")
            : new double[] {present / 2, 2 * present, Double.POSITIVE_INFINITY};
    Table.Builder table =
        Table.builder("periods", "Life at each period")
            .column("period", "Period", "{time}")
            .column("meanLife", "Mean life", "{time}")
            .column("b10", "B10 life", "{time}")
            .column("reliability", "Reliability at " + result.units().show(time, "{time}"), "");
    List<Layer> curves = new ArrayList<>();
    for (double period :
        DoubleStream.concat(DoubleStream.of(present), Arrays.stream(others))
            .sorted()
            .distinct()
            .toArray()) {
      LifeLaw life =
          new CompetingDamage(
                  Double.isInfinite(period)
                      ? intrinsic.without("period")
                      : intrinsic.with("period", period))
              .life(task.run());
      table.row(period, life.mean().value(), life.quantile(0.1), life.reliability(time));
      curves.add(
          Layer.line(
              Double.isInfinite(period)
                  ? "No maintenance"
                  : "Every " + result.units().show(period, "{time}"),
              ages,
              Grids.map(ages, life::reliability)));
    }
    result
        .add(table.build())
        .add(
            new Chart(
                "periods",
                "Reliability at each period",
                Axis.of("Age", "{time}"),
                Axis.of("Reliability", ""),
                curves));
  }

  /** Least squares on the logarithms of the open rates, as ratios to those of the field. */
  private record ReliabilityMatching(Values base, List<String> open, double[] ages, Run run) {
    Values at(double[] moves) {
      Values values = base;
      for (int i = 0; i < moves.length; i++) {
        values = values.with(open.get(i), base.number(open.get(i)) * Math.exp(moves[i]));
      }
      return values;
    }

    double[] gaps(double[] moves) {
      run.checkCancelled();
      LifeLaw life = new CompetingDamage(at(moves)).life(run);
      return IntStream.range(0, NODES)
          .mapToDouble(node -> (node + 0.5) / NODES - life.failure(ages[node]))
          .toArray();
    }

    double distance(double[] moves) {
      return StatUtils.sumSq(gaps(moves)) / NODES;
    }

    /** The starts tilt the last rate against the others. */
    double[] from(double factor) {
      double[] start =
          IntStream.range(0, open.size())
              .mapToDouble(i -> Math.log(factor) * (open.get(i).endsWith("Failure") ? 1 : -1))
              .toArray();
      return new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .target(new double[NODES])
                  .model(this::gaps, this::slopes)
                  .lazyEvaluation(true)
                  .checker((iteration, before, after) -> iteration >= MOST_ITERATIONS)
                  .maxEvaluations(Integer.MAX_VALUE)
                  .maxIterations(Integer.MAX_VALUE)
                  .parameterValidator(
                      moves -> moves.map(move -> Math.max(-RUNAWAY, Math.min(RUNAWAY, move))))
                  .build())
          .getPoint()
          .toArray();
    }

    private double[][] slopes(double[] moves) {
      double[] here = gaps(moves);
      RealMatrix slopes = new Array2DRowRealMatrix(NODES, moves.length);
      for (int i = 0; i < moves.length; i++) {
        double[] moved = moves.clone();
        moved[i] += STEP;
        slopes.setColumn(i, MathArrays.scale(1 / STEP, MathArrays.ebeSubtract(gaps(moved), here)));
      }
      return slopes.getData();
    }
  }
}
