package org.wearbench.processes.trend;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.Scale;

/**
 * The likelihood of a trend model: from sufficient statistics if the readings are exact, and
 * otherwise unit by unit.
 */
final class TrendLikelihood implements Likelihood {
  private record CachedStatistics(List<Double> key, IncrementStatistics summary) {}

  private record StartingPoint(Values values, boolean maximum) {}

  /** The work of one step under gauge error, in plain densities. */
  private static final double LATTICE_COST = 60;

  private static final double CENSORED_MIXTURE_COST = 40;

  private final TrendKind kind;
  private final TrendData sample;
  private final Settings settings;
  private final boolean exact;
  private final UnitClocks trend;
  private final UnitStresses stresses;
  private final double logJacobian;
  private final Lazy<StartingPoint> start = new Lazy<>(this::findStart);

  /** Most searches vary the other parameters more often than the clock. */
  private volatile Optional<CachedStatistics> latest = Optional.empty();

  TrendLikelihood(TrendKind kind, TrendData sample, Settings settings) {
    this.kind = kind;
    this.sample = sample;
    this.settings = settings;
    exact = !Gauge.errs(settings) && basis().isEmpty();
    trend = new UnitClocks(exact ? sample.onModelScale() : sample.distinct(), settings.given());
    stresses = new UnitStresses(Acceleration.of(settings.given()), sample.onModelScale().units());
    logJacobian = sample.logJacobian();
  }

  @Override
  public double logAt(Values values) {
    double sum = 0;
    if (exact) {
      sum = summary(values).logAt(values);
    } else {
      IntFunction<ReadingModel> models = models(values);
      List<Readings> units = sample.onModelScale().units();
      for (int u = 0; u < units.size(); u++) {
        sum += models.apply(u).logLikelihood(units.get(u));
      }
    }
    return sum < Double.POSITIVE_INFINITY ? sum + logJacobian : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Values start() {
    return start.get().values();
  }

  @Override
  public Optional<Values> maximum() {
    if (exact) {
      summary(start()).requireMaximum(settings.given());
    }
    return Optional.of(start.get()).filter(StartingPoint::maximum).map(StartingPoint::values);
  }

  @Override
  public long observations() {
    return sample.usable().increments();
  }

  @Override
  public String basis() {
    return Gauge.of(settings.given()).basis(sample.usable());
  }

  @Override
  public double cost() {
    if (exact || !kind.monotone()) {
      return observations() * kind.stepCost();
    }
    return observations()
        * (Gauge.errs(settings) ? LATTICE_COST : kind.plain() == kind ? 1 : CENSORED_MIXTURE_COST);
  }

  @Override
  public List<Message> remarks() {
    return Stream.concat(
            sample.remarks().stream(),
            Acceleration.of(settings.given()).remarks(sample.usable()).stream())
        .toList();
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    Degradation process = kind.observed(values).facing(sample.usable().direction());
    return Optional.of(
        Histories.simulate(sample.usable(), unit -> process.given(unit.first(1)), random));
  }

  @Override
  public List<Residual> residuals(Values values) {
    IntFunction<ReadingModel> models = models(values);
    List<Readings> units = sample.onModelScale().units();
    Scale time = ModelScales.of(values).time();
    return IntStream.range(0, units.size())
        .boxed()
        .flatMap(u -> models.apply(u).residuals(units.get(u)).stream())
        .map(
            found ->
                new Residual(
                    found.unit(), time.inverse(found.time()), found.lower(), found.upper(), 1))
        .toList();
  }

  private IntFunction<ReadingModel> models(Values values) {
    Gauge gauge = Gauge.of(values);
    IntFunction<PowerClock> clocks = stresses.clocks(values);
    return unit -> kind.readings(values, clocks.apply(unit), gauge);
  }

  private IncrementStatistics summary(Values values) {
    List<Double> key = trend.key(values);
    CachedStatistics clocked =
        latest
            .filter(last -> last.key().equals(key))
            .orElseGet(() -> new CachedStatistics(key, kind.summarise(trend.steps(values))));
    latest = Optional.of(clocked);
    return clocked.summary();
  }

  private StartingPoint findStart() {
    Values given = settings.given();
    if (!exact) {
      return new StartingPoint(StartingValues.of(kind, trend, settings), false);
    }
    boolean plain = kind.plain() == kind;
    Optional<Values> top =
        trend.best(
            given,
            steps -> {
              IncrementStatistics summary = kind.plain().summarise(steps);
              return summary.logAt(summary.best(plain ? given : Values.NONE));
            });
    Values clocks = top.orElseGet(() -> trend.neutral(given));
    return new StartingPoint(summary(clocks).best(given).with(clocks), plain && top.isPresent());
  }
}
