package org.wearbench.processes.perturbed;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.law.SpectrallyPositive;
import org.wearbench.support.law.MixedLife;
import org.wearbench.support.law.TabulatedLife;
import org.wearbench.support.policy.IndirectMonitoring;

/**
 * The point of no return of a noisy path, beside its first passage (Paroissin 2015, sections 3.3
 * and 6.1.4).
 */
public final class LastPassageKind implements AnalysisKind {
  private static final double TOLERANCE = 1e-7;
  private static final int POINTS = 81;
  private static final double LAST_SHOWN = 0.999;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Last passage",
        "A noisy level can cross the threshold and come back. This gives the last time that it is"
            + " short of it, beside the first crossing. Its subject is a component with a linear"
            + " wiener or a perturbed process.",
        Parameter.flag(
            "reflected",
            "Never below the start",
            "Reflects the path at its start, for damage that cannot be negative. It applies to both passages."),
        Parameter.of(
                Parameter.Type.LIST,
                "times",
                "Ages",
                "Ages at which to give the chance that each passage has happened.")
            .positive()
            .unit("{time}")
            .optional(),
        Parameter.number(
                "discount", "Discount rate", "Gives the present value of 1 paid at each passage.")
            .positive()
            .unit("1/{time}")
            .optional(),
        Parameter.number(
                "level",
                "Preventive level",
                "Gives the chance that a path returns to this level after it has failed.")
            .unit("{level}")
            .optional());
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = task.study().model(task.subjectId(), Subject.class);
    Wear wear = bareWear(subject);
    SpectrallyPositive process = noisy(wear);
    Values values = task.values();
    double rate = process.fallRate().orElseThrow();
    double gap = wear.threshold() - wear.start();
    LifeLaw first = subject.life();
    LifeLaw last =
        (values.flag("reflected")
                ? reflected(process, rate, gap)
                : new LastPassage(process, process.falling(), rate, gap, first.timeScale()))
            .delayed(wear.startAge());
    Approximation mean = last.mean();
    Optional<ReflectionGain> sooner =
        Optional.of(new ReflectionGain(process, rate, gap)).filter(any -> values.flag("reflected"));
    Approximation none = Approximation.exact(0);
    Approximation meanFirst =
        first.mean().plus(sooner.map(ReflectionGain::mean).orElse(none).times(-1));
    result
        .add(Quantity.of("meanFirstPassage", "Mean first passage", "{time}", meanFirst))
        .add(Quantity.of("meanLastPassage", "Mean last passage", "{time}", mean))
        .add(
            Quantity.of(
                "medianLastPassage", "Median last passage", "{time}", last.quantileWithError(0.5)))
        .add(
            Quantity.of(
                "b10LastPassage",
                "Last passage of the first 10 %",
                "{time}",
                last.quantileWithError(0.1)))
        .add(Quantity.of("fallRate", "Rate of the deepest fall", "1/{level}", rate))
        .info(
            "On average the level is beyond the threshold for good from "
                + result.units().show(mean.value(), "{time}")
                + ". Nobody can tell a last passage when it happens, so use it for planning only:"
                + " failure is the first.");
    task.run().checkCancelled();
    values
        .optionalNumber("discount")
        .ifPresent(
            discount ->
                result
                    .add(
                        Quantity.of(
                            "discountedFirstPassage",
                            "Present value of 1 at the first passage",
                            "",
                            discounted(first, discount)
                                .plus(
                                    sooner
                                        .map(gain -> gain.discounted(discount))
                                        .orElse(none)
                                        .times(Math.exp(-discount * wear.startAge())))))
                    .add(
                        Quantity.of(
                            "discountedLastPassage",
                            "Present value of 1 at the last passage",
                            "",
                            discounted(last, discount))));
    values.optionalNumber("level").ifPresent(level -> describeReturn(wear, rate, level, result));
    compare(
        time ->
            Math.min(
                1,
                first.failure(time)
                    + sooner.map(gain -> gain.chance(time - wear.startAge())).orElse(0.0)),
        last,
        values,
        result);
  }

  private static Wear bareWear(Subject subject) {
    return subject
        .wear()
        .filter(
            any ->
                IndirectMonitoring.ignoringGauge(subject)
                    .as(DirectWear.class)
                    .filter(direct -> direct.shocks().isEmpty())
                    .isPresent())
        .orElseThrow(
            () ->
                new Problem(
                    "subject",
                    "A last passage needs a component that fails by wear alone, at a fixed"
                        + " threshold. Name one without shocks, strength or sensor."));
  }

  private static SpectrallyPositive noisy(Wear wear) {
    return wear.process()
        .as(SpectrallyPositive.class)
        .filter(process -> process.fallRate().isPresent())
        .orElseThrow(
            () ->
                new Problem(
                    "subject",
                    "A last passage needs a process with noise and a straight trend towards"
                        + " failure: wiener, perturbed-gamma or perturbed-compound-poisson. For"
                        + " one that never falls, it is the first passage."));
  }

  private static void compare(
      DoubleUnaryOperator first, LifeLaw last, Values values, ResultBuilder result) {
    if (values.has("times")) {
      Table.Builder table =
          Table.builder("passages", "Chance that each passage has happened")
              .column("time", "Age", "{time}")
              .column("first", "First passage", "")
              .column("last", "Last passage", "");
      Arrays.stream(values.list("times"))
          .forEach(time -> table.row(time, first.applyAsDouble(time), last.failure(time)));
      result.add(table.build());
    }
    double[] ages = Grids.linear(0, last.quantile(LAST_SHOWN), POINTS);
    result.add(
        Chart.of(
            "passages",
            "First and last passage",
            Axis.of("Age", "{time}"),
            Axis.of("Chance that it has happened", ""),
            Layer.line("First passage", ages, Grids.map(ages, first)),
            Layer.line("Last passage", ages, Grids.map(ages, last::failure))));
  }

  /**
   * That of the reflected path has the law of the first passage of a level that is higher by an
   * exponential distance.
   */
  private static LifeLaw reflected(SpectrallyPositive process, double rate, double gap) {
    return new TabulatedLife(
        new MixedLife(
            probability -> process.passage(0, 0, gap - Math.log(probability) / rate), TOLERANCE),
        TOLERANCE);
  }

  /** E exp(−discount·T) = ∫ discount·exp(−discount·t)·F(t) dt. */
  private static Approximation discounted(LifeLaw life, double discount) {
    double end = life.quantile(1 - TOLERANCE);
    return Quadrature.integrate(
            time -> discount * Math.exp(-discount * time) * life.failure(time),
            TOLERANCE,
            0,
            life.quantile(1 - LAST_SHOWN),
            life.quantile(0.5),
            life.quantile(LAST_SHOWN),
            end)
        .plus(Approximation.bounded(1, TOLERANCE).times(Math.exp(-discount * end)));
  }

  private static void describeReturn(Wear wear, double rate, double level, ResultBuilder result) {
    double distance = wear.threshold() - wear.direction().orient(level);
    if (distance <= 0) {
      throw new Problem(
          "level",
          "The preventive level must be short of the threshold. Give one between the start and the"
              + " threshold.");
    }
    result
        .add(
            Quantity.of(
                "returnChance",
                "Chance of returning to the preventive level after failure, at most",
                "",
                Math.exp(-rate * distance)))
        .info(
            "The chance of a return is exact for a Wiener process. Jumps overshoot the threshold,"
                + " and make it smaller.");
  }
}
