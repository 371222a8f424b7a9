package org.wearbench.processes.shape;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.gamma.GammaKind;
import org.wearbench.processes.gamma.GammaProcess;
import org.wearbench.processes.trend.DerivativeFreeSearch;
import org.wearbench.processes.trend.PowerClock;

/** A gamma process whose life is the one that an expert gives (Paroissin 2015, section 6.1.3). */
public final class MatchedGammaKind implements ProcessKind {
  /** The power law is fitted at this many quantiles of the life. */
  private static final int NODES = 200;

  private record Model(GammaProcess process, double gap, Consumer<ResultBuilder> notes)
      implements ProcessModel {
    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return process.as(capability);
    }

    @Override
    public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
      notes.accept(result);
    }

    /** Without a threshold, the component fails where the expert's life ends. */
    @Override
    public Subject mount(Mounting mounting) {
      Wear wear = Wear.of(process, mounting);
      return new WearSubject(
          mounting.threshold().isPresent() ? wear : wear.withThreshold(wear.start() + gap),
          mounting.detection());
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Gamma process matched to a life",
        "A gamma process built from an expert's life law, so that policies that inspect can be"
            + " costed before there are readings.",
        Parameter.choice(
            "law",
            "Life law",
            "The family of the expert's life law. An exponential one is a Weibull of shape 1.",
            "weibull",
            "lognormal"),
        Parameter.number(
                "lifeShape",
                "Shape of the life",
                "The Weibull shape, or the standard deviation of ln(life).")
            .positive(),
        Parameter.number(
                "lifeScale",
                "Scale of the life",
                "The Weibull scale, or the median of the lognormal life.")
            .positive()
            .unit("{time}"),
        Parameter.number(
                "gap",
                "Wear to failure",
                "The rise from new at which that life ends. It is the component's threshold if none"
                    + " is given.")
            .positive()
            .unit("{level}"),
        Parameter.number(
                "rate",
                "Rate",
                "The gamma rate, which lives cannot tell: rate·gap is about the number of jumps"
                    + " that make up a failure.")
            .positive()
            .unit("1/{level}"),
        Parameter.choice(
            "form",
            "Shape function",
            "Exact matches the life at every age. Power-law takes the nearest shape·t^exponent.",
            "exact",
            "power-law"));
  }

  @Override
  public ProcessModel create(Values values) {
    double rate = values.number("rate");
    double gap = values.number("gap");
    MatchedClock exact =
        clock(
            values.text("law").equals("weibull"),
            values.number("lifeShape"),
            values.number("lifeScale"),
            rate * gap);
    String caution =
        "The life is matched at a rise of "
            + Digits.of(gap)
            + ". Any rate would match it, so what an inspection is worth rests on the rate given:"
            + " try others.";
    if (values.text("form").equals("exact")) {
      return new Model(new GammaProcess(1, rate, exact), gap, result -> result.info(caution));
    }
    double[] chances = IntStream.range(0, NODES).mapToDouble(i -> (i + 0.5) / NODES).toArray();
    double[] ages =
        Grids.map(chances, chance -> exact.inverseHazard().applyAsDouble(-Math.log1p(-chance)));
    double median = ages[NODES / 2];
    double upper = ages[3 * NODES / 4];
    double medianShape = exact.at(median);
    double slope = Math.log(exact.at(upper) / medianShape) / Math.log(upper / median);
    Function<double[], GammaProcess> candidate =
        point ->
            new GammaProcess(
                medianShape
                    * Math.exp(point[0] / Math.sqrt(1 + medianShape))
                    / Math.pow(median, slope * Math.exp(point[1])),
                rate,
                new PowerClock(slope * Math.exp(point[1]), 1));
    ToDoubleFunction<double[]> distance =
        point -> {
          LifeLaw life = candidate.apply(point).passage(0, 0, gap);
          return IntStream.range(0, NODES)
              .mapToDouble(i -> Math.pow(life.failure(ages[i]) - chances[i], 2))
              .average()
              .orElseThrow();
        };
    double[] best =
        DerivativeFreeSearch.top(point -> -distance.applyAsDouble(point), 2)
            .orElseThrow(
                () ->
                    new Problem("form", "No power law comes near this life. Use the exact form."));
    GammaProcess process = candidate.apply(best);
    return new Model(
        process,
        gap,
        result ->
            result
                .add(Quantity.of(GammaKind.SHAPE, "shape", process.shape()))
                .add(Quantity.of("exponent", "Exponent", "", slope * Math.exp(best[1])))
                .add(
                    Quantity.of(
                        "distance",
                        "Mean squared distance between the two life laws",
                        "",
                        distance.applyAsDouble(best)))
                .info(caution));
  }

  private static MatchedClock clock(boolean weibull, double shape, double scale, double x) {
    if (weibull) {
      return new MatchedClock(
          age -> Math.pow(age / scale, shape), hazard -> scale * Math.pow(hazard, 1 / shape), x);
    }
    return new MatchedClock(
        age -> -Normal.logCdf(-Math.log(age / scale) / shape),
        hazard ->
            scale
                * Math.exp(
                    shape
                        * (hazard < 1
                            ? Normal.quantile(-Math.expm1(-hazard))
                            : -Normal.quantile(Math.exp(-hazard)))),
        x);
  }
}
