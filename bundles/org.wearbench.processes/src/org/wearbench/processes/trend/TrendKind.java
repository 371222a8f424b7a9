package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.GaugedProcess;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.law.DescribedProcess;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.Rescaled;

/**
 * A family whose mean follows a power of time, with the options that real data need: covariates,
 * logarithms and a gauge.
 */
public abstract class TrendKind implements ProcessKind, Variants {
  private static final Parameter EXPONENT =
      Parameter.number(
              "exponent",
              "Exponent",
              "The mean grows as age to this power. List it without a value to estimate it.")
          .positive()
          .findable()
          .byDefault("1");

  /** Above this many steps, a filter on a lattice is too slow to be tried unasked. */
  private static final int MOST_FILTERED = 300;

  /** The processes of one set of values, under each unit's conditions. */
  private final class Accelerated implements GaugedProcess.Family {
    private final Values values;
    private final Function<Readings, PowerClock> clocks;

    Accelerated(Values values) {
      this.values = values;
      clocks = UnitClocks.clocks(values);
    }

    @Override
    public Optional<Degradation> under(Covariates conditions) {
      return Optional.of(clock(conditions))
          .filter(clock -> clock.factor() != 1)
          .map(clock -> process(values, clock));
    }

    @Override
    public ReadingModel readings(Covariates conditions, Gauge gauge) {
      return TrendKind.this.readings(values, clock(conditions), gauge);
    }

    private PowerClock clock(Covariates conditions) {
      return clocks.apply(
          new Readings("in service", new double[1], new double[1], new int[1], conditions));
    }
  }

  /** The label, the description and the family's own parameters. */
  protected abstract Declaration family();

  /** The true process of a unit that runs on a clock. */
  protected abstract Degradation process(Values values, PowerClock clock);

  /** The law of that unit's readings. */
  protected abstract ReadingModel readings(Values values, PowerClock clock, Gauge gauge);

  /** The statistics of exact readings. */
  public abstract IncrementStatistics summarise(Increments steps);

  /** Whether paths only rise. */
  protected abstract boolean monotone();

  /** The family of identical units behind this one, whose maximum is known. */
  protected TrendKind plain() {
    return this;
  }

  /** Adds what is worth showing about a model of exact readings at one condition, and its data. */
  protected void describe(Values values, DegradationData data, ResultBuilder result) {}

  /** Whether the trend may be a power of time. */
  protected boolean bends() {
    return true;
  }

  /** The work of one exact step in the likelihood, in plain densities. */
  protected double stepCost() {
    return 1;
  }

  /** Whether the likelihood can allow for gauge error. */
  protected boolean filters() {
    return true;
  }

  @Override
  public final Declaration declaration() {
    return family()
        .plus(bends() ? List.of(EXPONENT) : List.of())
        .plus(filters() ? List.of(Gauge.ERROR) : List.of())
        .plus(List.of(Gauge.RESOLUTION))
        .plus(monotone() ? Gauge.DETECTION : List.of())
        .plus(ModelScales.PARAMETERS)
        .plus(Acceleration.PARAMETERS);
  }

  @Override
  public final Settings complete(Settings written) {
    Values given = written.given();
    for (String name : List.of("resolution", "detectionLimit")) {
      if (given.has(name) && Gauge.errs(written)) {
        throw new Problem(
            name,
            "A model takes either gaugeSd or "
                + name
                + ". Keep the one that matters more; gauge error covers rounding too.");
      }
      if (given.has(name)
          && (given.flag("logValue") || given.flag("logTime") && name.equals("detectionLimit"))) {
        throw new Problem(name, name + " cannot be used with logarithms. Remove one of them.");
      }
    }
    if (given.flag("logTime") && bends() && given.optionalNumber("exponent").orElse(0) != 1) {
      throw new Problem(
          "exponent",
          "A power of ln(time) would depend on the unit of time. Use either logTime or an"
              + " exponent.");
    }
    return Acceleration.complete(written);
  }

  @Override
  public final Settings settle(Settings written, Dataset data, ResultBuilder notes) {
    Settings settled =
        data.as(DegradationData.class)
            .map(readings -> CovariateTerms.settle(written, readings, notes))
            .orElse(written);
    CovariateTerms.check(settled.given());
    return settled;
  }

  @Override
  public final ProcessModel create(Values values) {
    CovariateTerms.check(values);
    Degradation process = observed(values);
    boolean simple =
        Gauge.of(values).perfect()
            && ModelScales.of(values).plain()
            && Acceleration.of(values).terms().isEmpty();
    return new DescribedProcess(
        process,
        (data, result) -> {
          explain(values, result);
          data.filter(readings -> simple && readings.increments() > 0)
              .ifPresent(readings -> describe(values, readings, result));
        });
  }

  private static void explain(Values values, ResultBuilder result) {
    if (values.optionalNumber("exponent").orElse(1) != 1) {
      result.info(
          "Under a power law, the coefficient of the trend is per unit of time raised to the"
              + " exponent.");
    }
    if (values.flag("logTime")) {
      result.info(
          "The process runs on ln(time), so its parameters are per unit of that, and not of time.");
    }
    if (Gauge.of(values).sd() > 0) {
      result.info("Fits, remaining lives and policies allow for the gauge error.");
    }
  }

  /** The process on the data's scales, with the way that it is read. */
  final Degradation observed(Values values) {
    Gauge gauge = Gauge.of(values);
    Degradation process =
        process(values, new PowerClock(values.optionalNumber("exponent").orElse(1), 1));
    if (!gauge.perfect() || !Acceleration.of(values).terms().isEmpty()) {
      process = new GaugedProcess(process, gauge, new Accelerated(values));
    }
    return Rescaled.of(process, ModelScales.of(values));
  }

  @Override
  public final boolean describes(Dataset data) {
    return data.as(DegradationData.class).isPresent();
  }

  @Override
  public final Likelihood likelihood(Dataset data, Settings settings) {
    return new TrendLikelihood(
        this,
        sample(data, settings),
        bends() ? settings : settings.fixing(Values.of("exponent", 1)));
  }

  /**
   * The data on the model's scales, for a formula that needs exact readings.
   *
   * @throws Problem if the settings say that they are not
   */
  protected final DegradationData exactReadings(Dataset data, Settings settings) {
    if (Gauge.errs(settings) || !Gauge.of(settings.given()).perfect()) {
      throw new Problem(
          "kind",
          "Moments need exact readings. With gauge error, a resolution or a detection limit, use"
              + " maximum-likelihood.");
    }
    return sample(data, settings).onModelScale();
  }

  private TrendData sample(Dataset data, Settings settings) {
    return new TrendData(data.require(DegradationData.class, "degradation"), settings, monotone());
  }

  @Override
  public final List<Variant> variants(Dataset dataset, Values context) {
    Declaration declaration = declaration();
    Values kept = Acceleration.conditions(context);
    for (String name :
        List.of("resolution", "detectionLimit", "firstDetection", "logTime", "logValue")) {
      if (context.has(name) && declaration.parameter(name).isPresent()) {
        kept = kept.with(name, context.get(name));
      }
    }
    Settings base =
        settle(
            complete(Settings.defaults(declaration).fixing(kept)),
            dataset,
            new ResultBuilder(Units.NONE));
    List<Variant> trends = new ArrayList<>(List.of(new Variant("", base)));
    if (bends() && !base.given().flag("logTime")) {
      trends.add(new Variant("power law", base.finding(Unknown.of(EXPONENT))));
    }
    List<Variant> all = new ArrayList<>(trends);
    if (filters()
        && Gauge.of(kept).perfect()
        && worthFiltering(dataset.require(DegradationData.class, "degradation"))) {
      trends.forEach(
          trend ->
              all.add(
                  new Variant(
                      (trend.label().isEmpty() ? "" : trend.label() + ", ") + "gauge error",
                      trend.settings().finding(Unknown.of(Gauge.ERROR)))));
    }
    return all;
  }

  /**
   * A process that only rises is tried with gauge error where the level goes back, for nothing else
   * would let it compete.
   */
  private boolean worthFiltering(DegradationData data) {
    return !monotone()
        || data.increments() <= MOST_FILTERED
            && data.sum(
                    (unit, i) ->
                        unit.levels()[i] < unit.levels()[i - 1]
                                || unit.times()[i] == unit.times()[i - 1]
                            ? 1
                            : 0)
                > 0;
  }
}
