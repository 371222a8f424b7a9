package org.wearbench.lifetimes.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.TiedAges;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;

/**
 * ln L = Σ ln λ(age at each failure) − Σ (cumulative hazard over each gap between events) (Doyen
 * and Gaudoin 2004).
 */
final class RepairLikelihood implements Likelihood {
  /** Closer near the ends, where the profile changes fastest. */
  private static final double[] EFFICIENCIES = {
    0, 0.003, 0.01, 0.03, 0.07, 0.15, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.95, 0.98, 0.995, 1
  };

  private static final double[] PREVENTIVE_EFFICIENCIES = {0.1, 0.5, 0.9};

  /**
   * Starts are sought among shapes within this factor of 1; the search itself has no such limit.
   */
  private static final double SHAPE_RANGE = 30;

  private static final int MOST_STARTS = 3;
  private static final int THIN = 10;
  private final Values given;
  private final List<EventData.Log> logs = new ArrayList<>();
  private final Lazy<List<Values>> starts = new Lazy<>(this::peaks);
  private int merged;

  RepairLikelihood(EventData data, Settings settings) {
    given = settings.given();
    boolean merge = given.flag("mergeTies") || !given.text("repair").equals("minimal");
    for (EventData.Log log : data.units()) {
      if (log.entry() > 0 && !given.text("repair").equals("minimal")) {
        throw new Problem(
            "repair",
            "Unit "
                + log.unit()
                + " enters the log late, so its earlier repairs are unknown, and with them its virtual age. Only minimal repair can be fitted to such a log.");
      }
      List<EventData.Event> kept = new ArrayList<>();
      double lastFailure = 0;
      for (EventData.Event event : log.events()) {
        boolean failure = event.type() == EventData.Type.FAILURE;
        if (failure && event.time() <= 0) {
          throw new Problem(
              "dataset",
              "Unit "
                  + log.unit()
                  + " fails at age 0"
                  + (event.line() > 0 ? " (line " + event.line() + ")" : "")
                  + ", which this model cannot give. Remove that row if it only marks the start.");
        }
        if (failure && merge && TiedAges.notAfter(event.time(), lastFailure)) {
          merged++;
        } else {
          kept.add(event);
        }
        lastFailure = failure ? event.time() : lastFailure;
      }
      logs.add(new EventData.Log(log.unit(), kept, log.entry()));
    }
  }

  @Override
  public double logAt(Values values) {
    VirtualAge model = VirtualAge.of(values);
    Terms parts = parts(model);
    double sum = parts.logIntensities() - parts.exposure();
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  private record Terms(double logIntensities, double exposure) {}

  private Terms parts(VirtualAge model) {
    double logIntensities = 0;
    double exposure = 0;
    for (EventData.Log log : logs) {
      VirtualAgeFilter filter = VirtualAgeFilter.atEntry(model, log);
      double time = log.entry();
      for (EventData.Event event : log.events()) {
        exposure -= filter.survive(event.time() - time);
        logIntensities += filter.undergo(event.type());
        time = event.time();
      }
    }
    return new Terms(logIntensities, exposure);
  }

  @Override
  public Values start() {
    return starts().get(0);
  }

  @Override
  public List<Values> starts() {
    return starts.get();
  }

  @Override
  public long observations() {
    return logs.stream()
        .flatMap(log -> log.events().stream())
        .filter(event -> event.type() == EventData.Type.FAILURE)
        .count();
  }

  @Override
  public String basis() {
    return merged > 0 ? "repair logs with tied failures merged" : "";
  }

  @Override
  public double cost() {
    int power = given.text("repair").equals("brown-proschan") ? 2 : 1;
    return logs.stream().mapToDouble(log -> 2 * Math.pow(log.events().size(), power)).sum();
  }

  @Override
  public Optional<Values> maximum() {
    if (observations() == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit has failed, so the longer the life, the better it fits. Give"
              + " the parameters, or add logs with failures.");
    }
    requireInformed("efficiency", EventData.Type.FAILURE, "repair");
    if (given.text("preventive").equals("own")) {
      requireInformed("preventiveEfficiency", EventData.Type.PREVENTIVE, "preventive action");
    }
    return Optional.empty();
  }

  private void requireInformed(String efficiency, EventData.Type action, String noun) {
    if (given.has(efficiency)) {
      return;
    }
    if (given.optionalNumber("shape").orElse(0) == 1) {
      throw new Problem(
          efficiency,
          "With a shape of 1 the unit does not age, so the "
              + efficiency
              + " has no effect and cannot be estimated. Give it a value, or free the shape.");
    }
    boolean alike = given.text("preventive").equals("like-repair");
    if (logs.stream()
        .noneMatch(
            log ->
                log.events().stream()
                    .anyMatch(
                        event -> (alike || event.type() == action) && event.time() < end(log)))) {
      throw new Problem(
          efficiency,
          "No unit was observed after a "
              + noun
              + ", so the "
              + efficiency
              + " cannot be estimated. Give it a value.");
    }
  }

  @Override
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    if (merged > 0) {
      remarks.add(
          Message.warning(
              "Failures of one unit at one date were counted once, which merges "
                  + merged
                  + " of them: with such ties the likelihood of any repair but a minimal one has no"
                  + " maximum."));
    }
    if (observations() < THIN) {
      remarks.add(
          Message.warning(
              "The data are thin, with fewer than "
                  + THIN
                  + " failures. Go by the intervals, not the estimates."));
    }
    if (logs.stream().anyMatch(log -> log.entry() > 0)) {
      remarks.add(
          Message.info(
              "Units that enter the log late count from their entry on, and are taken to have had no preventive action before it."));
    }
    long open =
        logs.stream()
            .filter(
                log -> log.events().stream().noneMatch(event -> event.type() == EventData.Type.END))
            .count();
    if (open > 0) {
      remarks.add(
          Message.info(
              "Units without an end of observation ("
                  + open
                  + ") are taken as observed up to their last event."));
    }
    return remarks;
  }

  @Override
  public List<Residual> residuals(Values values) {
    VirtualAge model = VirtualAge.of(values);
    List<Residual> residuals = new ArrayList<>();
    for (EventData.Log log : logs) {
      VirtualAgeFilter filter = VirtualAgeFilter.atEntry(model, log);
      double time = log.entry();
      for (EventData.Event event : log.events()) {
        double share = 0 - Math.expm1(filter.survive(event.time() - time));
        boolean failure = event.type() == EventData.Type.FAILURE;
        if (failure || event.time() > time) {
          residuals.add(new Residual(log.unit(), event.time(), share, failure ? share : 1, 1));
        }
        filter.undergo(event.type());
        time = event.time();
      }
    }
    return residuals;
  }

  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    VirtualAge model = VirtualAge.of(values);
    VirtualAgeUnit unit = new VirtualAgeUnit(model);
    List<EventData.Log> drawn = new ArrayList<>();
    for (EventData.Log log : logs) {
      List<EventData.Event> events = new ArrayList<>();
      DoubleConsumer failures =
          date -> events.add(new EventData.Event(date, EventData.Type.FAILURE, 0));
      unit.renew(random);
      for (EventData.Event event : log.events()) {
        if (event.type() == EventData.Type.PREVENTIVE) {
          unit.operate(event.time(), random, failures);
          unit.act(model.preventive(), random);
          events.add(event);
        }
      }
      unit.operate(end(log), random, failures);
      events.add(new EventData.Event(end(log), EventData.Type.END, 0));
      drawn.add(
          new EventData.Log(
              log.unit(),
              events.stream().filter(event -> event.time() >= log.entry()).toList(),
              log.entry()));
    }
    return Optional.of(new EventData(drawn));
  }

  /** Whether any unit fails twice at one date. */
  static boolean hasTies(EventData data) {
    return data.units().stream()
        .map(
            log ->
                log.events().stream()
                    .filter(event -> event.type() == EventData.Type.FAILURE)
                    .mapToDouble(EventData.Event::time)
                    .toArray())
        .anyMatch(
            dates ->
                IntStream.range(1, dates.length)
                    .anyMatch(i -> TiedAges.notAfter(dates[i], dates[i - 1])));
  }

  static double end(EventData.Log log) {
    return log.events().isEmpty() ? 0 : log.events().get(log.events().size() - 1).time();
  }

  private record Start(Values values, double height) {}

  /** The highest local maxima of the profile over the efficiency, of which there can be several. */
  private List<Values> peaks() {
    boolean ownOpen = given.text("preventive").equals("own") && !given.has("preventiveEfficiency");
    List<Values> preventive =
        ownOpen
            ? Arrays.stream(PREVENTIVE_EFFICIENCIES)
                .mapToObj(share -> given.with("preventiveEfficiency", share))
                .toList()
            : List.of(given);
    List<Start> profile =
        Arrays.stream(
                given.has("efficiency") ? new double[] {given.number("efficiency")} : EFFICIENCIES)
            .mapToObj(
                efficiency ->
                    preventive.stream()
                        .map(values -> withBestLaw(values.with("efficiency", efficiency)))
                        .map(values -> new Start(values, logAt(values)))
                        .max(Comparator.comparingDouble(Start::height))
                        .orElseThrow())
            .toList();
    int last = profile.size() - 1;
    return IntStream.rangeClosed(0, last)
        .filter(
            i ->
                profile.get(i).height()
                    >= Math.max(
                        profile.get(Math.max(0, i - 1)).height(),
                        profile.get(Math.min(last, i + 1)).height()))
        .mapToObj(profile::get)
        .sorted(Comparator.comparingDouble(Start::height).reversed())
        .limit(MOST_STARTS)
        .map(Start::values)
        .toList();
  }

  /**
   * The scale has a closed form, so only the shape is searched. ARA∞ stands in for Brown–Proschan,
   * which has none.
   */
  private Values withBestLaw(Values efficiencies) {
    Values known =
        efficiencies.text("repair").equals("brown-proschan")
            ? efficiencies.with("repair", "ara-infinity")
            : efficiencies;
    double failures = Math.max(1, observations());
    double longest = logs.stream().mapToDouble(RepairLikelihood::end).max().orElse(0);
    if (longest == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed for any length of time. Check the ages.");
    }
    DoubleFunction<Terms> at =
        shape -> parts(VirtualAge.of(known.with("shape", shape).with("scale", longest)));
    double shape =
        given
            .optionalNumber("shape")
            .orElseGet(
                () ->
                    Math.exp(
                        new BrentOptimizer(1e-3, 1e-2)
                            .optimize(
                                MaxEval.unlimited(),
                                GoalType.MAXIMIZE,
                                new SearchInterval(-Math.log(SHAPE_RANGE), Math.log(SHAPE_RANGE)),
                                new UnivariateObjectiveFunction(
                                    logShape -> {
                                      Terms parts = at.apply(Math.exp(logShape));
                                      return parts.logIntensities()
                                          - failures * Math.log(parts.exposure());
                                    }))
                            .getPoint()));
    return efficiencies
        .with("shape", shape)
        .with("scale", longest * Math.pow(at.apply(shape).exposure() / failures, 1 / shape))
        .with(given);
  }
}
