package org.wearbench.processes.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.process.Steps;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.processes.gamma.GammaKind;
import org.wearbench.processes.gamma.GammaProcess;
import org.wearbench.processes.gamma.GammaStatistics;
import org.wearbench.processes.trend.Clock;
import org.wearbench.processes.trend.Increments;

/** A gamma process whose shape function is a broken line. */
public final class FreeFormGammaKind implements ProcessKind, MomentEstimation, Variants {
  /** Unless the times are given, the line has at most this many pieces. */
  private static final int MOST_PIECES = 8;

  /**
   * A life is given without leave to extrapolate only if at most this share of units outlive the
   * last time.
   */
  private static final double MOST_BEYOND = 1e-3;

  private record Model(GammaProcess process, Values values) implements ProcessModel {
    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return process.as(capability);
    }

    @Override
    public Subject mount(Mounting mounting) {
      Subject subject = process.mount(mounting);
      double last = Arrays.stream(values.list("times")).max().orElseThrow();
      double beyond = mounting.threshold().isPresent() ? subject.life().reliability(last) : 0;
      if (beyond > MOST_BEYOND && !values.flag("extrapolate")) {
        throw new Problem(
            "threshold",
            "A free shape is known only up to age "
                + Digits.of(last)
                + ", and "
                + Digits.percent(beyond)
                + " of units outlive that. Use a gamma process with an exponent, or set extrapolate"
                + " to true on the process to continue its last piece.");
      }
      return subject;
    }

    @Override
    public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
      double[] times =
          DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values.list("times"))).toArray();
      double[] shapes = Grids.map(times, time -> process.clock().span(0, time));
      result.add(
          Chart.of(
              "shapeFunction",
              "Shape function",
              Axis.of("Age", "{time}"),
              Axis.of("Gamma shape", ""),
              Layer.line("Shape", times, shapes)));
      if (values.flag("extrapolate")) {
        result.warn(
            "Beyond "
                + result.units().show(times[times.length - 1], "{time}")
                + " the shape is taken to go on as in its last piece. Nothing in the data supports"
                + " that.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Gamma process, free shape",
        "A gamma process whose shape function is a broken line, for wear that follows no power of"
            + " time: running in, then steady, then running away.",
        Parameter.of(
                Parameter.Type.LIST,
                "times",
                "End of piece",
                "The rising ages at which the pieces end. If left out they are dates of the"
                    + " readings: up to "
                    + MOST_PIECES
                    + ", or all of them under the estimator moments.")
            .positive()
            .unit("{time}")
            .optional(),
        Parameter.of(
                Parameter.Type.LIST,
                "gains",
                "Shape gained in piece",
                "The gamma shape gained over each piece.")
            .in(Domain.NON_NEGATIVE)
            .findable(),
        GammaKind.RATE,
        Parameter.flag(
            "extrapolate",
            "Extrapolate",
            "Allows lives beyond the last time, by continuing the last piece that rises."));
  }

  @Override
  public Settings complete(Settings written) {
    Values given = written.given();
    double[] times = given.has("times") ? given.list("times") : new double[0];
    if (IntStream.range(1, times.length).anyMatch(i -> times[i] <= times[i - 1])) {
      throw new Problem("times", "The times must rise. Put them in order, each once.");
    }
    if (given.has("gains")
        && (given.list("gains").length != times.length
            || Increments.total(given.list("gains")) == 0)) {
      throw new Problem(
          "gains",
          "gains needs one number for each of times, and not all of them 0. Give both lists.");
    }
    return written;
  }

  @Override
  public ProcessModel create(Values values) {
    return new Model(process(values), values);
  }

  @Override
  public boolean describes(Dataset data) {
    return data.as(DegradationData.class).isPresent();
  }

  @Override
  public Likelihood likelihood(Dataset dataset, Settings settings) {
    return new DegradationKind() {
      @Override
      public Declaration declaration() {
        return FreeFormGammaKind.this.declaration();
      }

      @Override
      public MarkovDegradation create(Values values) {
        return process(values);
      }

      @Override
      protected Values guess(DegradationData data, Values given) {
        return evenStart(data, given);
      }
    }.likelihood(dataset, settings);
  }

  @Override
  public Values matchMoments(Dataset dataset, Settings settings, String formula) {
    if (!formula.equals("general")) {
      throw new Problem(
          "kind",
          "The moments of a free shape have one formula. Leave out formula, or use"
              + " maximum-likelihood.");
    }
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    Steps.requireDistinctTimes(data);
    Values found = IsotonicShape.fit(data, settings.given().optionalNumber("rate"));
    if (settings.given().has("times")) {
      double[] dates = found.list("times");
      double[] times = settings.given().list("times");
      if (times[times.length - 1] > dates[dates.length - 1]) {
        throw new Problem(
            "times",
            "No estimate exists: no unit was followed beyond "
                + Digits.of(dates[dates.length - 1])
                + ". Give times that end there.");
      }
      Clock clock = new PiecewiseLinearClock(dates, found.list("gains"));
      found =
          found.with(
              "gains",
              IntStream.range(0, times.length)
                  .mapToDouble(i -> clock.span(i == 0 ? 0 : times[i - 1], times[i]))
                  .toArray());
    }
    return found.with(settings.given());
  }

  /** It gives no life beyond the data, which is what a choice of model compares. */
  @Override
  public List<Variant> variants(Dataset data, Values context) {
    return List.of();
  }

  private static GammaProcess process(Values values) {
    return new GammaProcess(
        1,
        values.number("rate"),
        new PiecewiseLinearClock(values.list("times"), values.list("gains")));
  }

  /** The mean rise over each piece, times the rate of a plain gamma process. */
  private static Values evenStart(DegradationData data, Values given) {
    Steps.requireRises(data);
    double[] dates =
        data.units().stream()
            .flatMapToDouble(unit -> Arrays.stream(unit.times()).skip(1))
            .sorted()
            .toArray();
    double[] distinct = Arrays.stream(dates).distinct().toArray();
    int pieces = Math.max(1, Math.min(MOST_PIECES, dates.length / 3));
    double[] times =
        given.has("times")
            ? given.list("times")
            : distinct.length <= pieces
                ? distinct
                : IntStream.rangeClosed(1, pieces)
                    .mapToDouble(k -> dates[k * dates.length / pieces - 1])
                    .distinct()
                    .toArray();
    double rate =
        given
            .optionalNumber("rate")
            .orElseGet(
                () -> new GammaStatistics(Increments.of(data)).best(Values.NONE).number("rate"));
    double[] gains =
        IntStream.range(0, times.length)
            .mapToDouble(
                k -> {
                  double from = k == 0 ? 0 : times[k - 1];
                  DegradationData.StepFunction overlap =
                      (unit, i) ->
                          Math.max(
                              0,
                              Math.min(times[k], unit.times()[i])
                                  - Math.max(from, unit.times()[i - 1]));
                  double seen = data.sum(overlap);
                  if (seen == 0 && !given.has("gains")) {
                    throw new Problem(
                        "times",
                        "No estimate exists: no unit was followed between "
                            + Digits.of(from)
                            + " and "
                            + Digits.of(times[k])
                            + ". Give times that join this piece to another.");
                  }
                  return rate
                      * (times[k] - from)
                      * data.sum(
                          (unit, i) ->
                              overlap.apply(unit, i)
                                  * (unit.levels()[i] - unit.levels()[i - 1])
                                  / (unit.times()[i] - unit.times()[i - 1]))
                      / seen;
                })
            .toArray();
    return Values.of("rate", rate).with("times", times).with("gains", gains);
  }
}
