package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.COST;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.forecast.PeriodTotals;
import org.wearbench.support.states.ObservedStates;

/**
 * Forecasts a fleet whose units fare independently once the parameters are known. The limits are
 * those of the predictive law of each total (Meeker and Escobar 1998, chapter 12): whole fleets are
 * simulated where that is affordable, and otherwise each set of parameters gives a mean, about
 * which the total scatters by chance.
 */
final class IndependentUnits {
  private static final int FUTURES = 2000;
  private static final int LEAST_FUTURES = 400;
  private static final int PIECES = 100;

  /** Sets of parameters, and how many where each is costly. */
  private static final int DRAWS = 500;

  private static final int COSTLY_DRAWS = 100;

  /** The assets that stand for a large fleet under other parameters. */
  private static final int SAMPLE = 200;

  private static final int COSTLY_SAMPLE = 24;

  /** Pairs of futures that show the scatter and the work, among a sample of so many assets. */
  private static final int PILOT_PAIRS = 1000;

  private static final int PILOT_SAMPLE = 1000;

  /** Simulated means stop at this relative standard error, or at so many events. */
  private static final double PRECISION = 0.003;

  private static final double MOST_EVENTS = 4e6;

  /** Events spent on limits where the means need no simulation. */
  private static final double QUICK_EVENTS = 1.5e6;

  private final FleetModel model;
  private final Register register;
  private final Optional<RenewalForecast> renewal;
  private final boolean resumable;
  private final boolean costly;
  private final double confidence;
  private final Run run;

  /**
   * A forecast at the estimated parameters.
   *
   * @throws Problem if the policy needs to know more of the units than the register tells
   */
  IndependentUnits(FleetModel model, Register register, double confidence, Run run) {
    this.model = model;
    this.register = register;
    this.confidence = confidence;
    this.run = run;
    renewal = RenewalForecast.of(model, register);
    resumable = resumable();
    costly = LifeIntervals.costly(model.subject().life()) || !register.byAge();
  }

  private boolean resumable() {
    Subject subject = model.subject();
    boolean needsState = model.repaired() || !model.scheduled() && subject.wear().isPresent();
    if (subject.as(ObservedStates.class).isPresent()) {
      return !model.scheduled();
    }
    if (register.byAge()) {
      if (needsState) {
        throw new Problem(
            "dataset",
            "What this policy does depends on each unit's wear, which ages do not tell. Name the"
                + " readings of the units, or a policy that replaces by age.");
      }
      return false;
    }
    try {
      subject
          .newUnit()
          .resume(register.assets().get(0).knowledge().apply(subject), new RandomStream(0));
      return true;
    } catch (Problem onlyFromNew) {
      if (needsState) {
        throw onlyFromNew;
      }
      return false;
    }
  }

  /** How many sets of parameters it would like. */
  int draws() {
    return costly ? COSTLY_DRAWS : DRAWS;
  }

  /**
   * The forecast.
   *
   * @param versions the model under each plausible set of parameters; none if they are certain
   */
  PeriodForecast forecast(List<FleetModel> versions) {
    Register sample = register.sample(PILOT_SAMPLE, this::risk);
    SimulatedMoments pilot = SimulatedMoments.of(model, sample, resumable, PILOT_PAIRS, run);
    double work = register.units() * pilot.events();
    double affordable = (renewal.isPresent() ? QUICK_EVENTS : MOST_EVENTS) / work;
    boolean whole =
        affordable >= (renewal.isPresent() ? FUTURES : LEAST_FUTURES)
            && !(costly
                && !resumable
                && !versions.isEmpty()
                && register.assets().size() > COSTLY_SAMPLE);
    SimulatedMoments moments =
        renewal.isEmpty()
            ? refined(pilot)
            : whole
                ? pilot
                : SimulatedMoments.of(
                    model,
                    sample,
                    resumable,
                    Math.min(QUICK_EVENTS / 2 / pilot.events(), 50.0 * PILOT_PAIRS),
                    run);
    ExpectedTotals expected =
        renewal
            .map(method -> method.expected(model, register, run))
            .orElseGet(
                () ->
                    new ExpectedTotals(
                        moments.means(),
                        moments.errors(),
                        true,
                        "The expectations are simulated."));
    return new PeriodForecast(
        expected,
        whole
            ? ofWholeFleets(
                versions.isEmpty() ? List.of(model) : versions, (int) Math.min(FUTURES, affordable))
            : ofMoments(expected.means(), moments, versions),
        List.of());
  }

  private double risk(Asset asset) {
    return renewal.isEmpty()
        ? 0
        : asset.remainingLife(model.subject()).failure(model.periods().horizon());
  }

  private SimulatedMoments refined(SimulatedMoments pilot) {
    double pairs =
        Math.min(
            MOST_EVENTS / 2 / pilot.events(),
            PILOT_PAIRS * Math.max(1, Math.pow(pilot.precision() / PRECISION, 2)));
    return SimulatedMoments.of(model, register, resumable, pairs, run);
  }

  private PredictionLimits ofWholeFleets(List<FleetModel> versions, int wanted) {
    int pieces = versions.size() == 1 ? PIECES : versions.size();
    int each = (wanted + pieces - 1) / pieces;
    List<double[]> futures =
        run
            .parallel(pieces, piece -> fleets(versions.get(piece % versions.size()), each, piece))
            .stream()
            .flatMap(List::stream)
            .map(PeriodTotals::sums)
            .toList();
    return PredictionLimits.of(
        futures, confidence, Digits.of(futures.size()) + " simulated futures of the fleet");
  }

  private List<PeriodTotals> fleets(FleetModel version, int count, int piece) {
    List<PeriodTotals> futures = Stream.generate(model::newTotals).limit(count).toList();
    RandomStream random = run.stream("forecast of fleets", piece);
    for (Asset asset : register.assets()) {
      run.checkCancelled();
      AssetSimulator simulator = new AssetSimulator(version, asset, resumable);
      for (PeriodTotals future : futures) {
        for (long unit = 0; unit < asset.count(); unit++) {
          simulator.simulate(future, random);
        }
      }
    }
    return futures;
  }

  private PredictionLimits ofMoments(
      PeriodTotals expected, SimulatedMoments moments, List<FleetModel> versions) {
    List<double[]> means =
        versions.isEmpty() ? List.of(expected.sums()) : means(expected, moments, versions);
    // The chances are evenly spread, and meet the sets of parameters in a random order.
    double[] chances = Grids.map(Grids.linear(0.5, FUTURES - 0.5, FUTURES), rank -> rank / FUTURES);
    double[] scores = Grids.map(chances, Normal::quantile);
    return PredictionLimits.of(
        expected.sums().length,
        place -> {
          boolean price = place >= expected.place(COST, 0);
          double seen = moments.means().sums()[place];
          // What no simulated unit met is rare, and so nearly a Poisson count.
          double dispersion = seen > 0 ? moments.variances()[place] / seen : price ? dearest() : 1;
          double[] values = new double[FUTURES];
          for (int i = 0; i < FUTURES; i++) {
            CountLaw law = new CountLaw(means.get(i % means.size())[place], dispersion);
            values[i] =
                price
                    ? law.priceQuantile(chances[i], scores[i])
                    : law.quantile(chances[i], scores[i]);
          }
          return values;
        },
        confidence,
        "the mean and variance of each total");
  }

  private double dearest() {
    return Math.max(model.costs().corrective(), model.costs().repair());
  }

  /** The expectations under each version, which move as those of a sample of the assets do. */
  private List<double[]> means(
      PeriodTotals expected, SimulatedMoments moments, List<FleetModel> versions) {
    boolean costlyLaws = renewal.isPresent() && LifeIntervals.costly(model.subject().life());
    Register sample = register.sample(costlyLaws ? COSTLY_SAMPLE : SAMPLE, this::risk);
    double pairs = MOST_EVENTS / 2 / moments.events() / versions.size();
    Function<FleetModel, double[]> rough =
        version ->
            renewal
                .map(method -> method.rough(version, sample, run))
                .orElseGet(
                    () -> SimulatedMoments.of(version, sample, resumable, pairs, run).means())
                .sums();
    double[] centre = rough.apply(model);
    return run.parallel(
        versions.size(),
        i -> {
          double[] moved = rough.apply(versions.get(i));
          for (int place = 0; place < moved.length; place++) {
            double exact = expected.sums()[place];
            // A sample that holds less than the whole moves it by its own change alone.
            moved[place] =
                centre[place] > exact
                    ? exact * moved[place] / centre[place]
                    : exact + moved[place] - centre[place];
          }
          return moved;
        });
  }
}
