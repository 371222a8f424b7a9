package org.wearbench.support.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.FiniteMixtureLife;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.load.LoadedTrajectory;

/**
 * Filters the readings of one real unit, and measures the filter's own error: for a grid by halving
 * its nodes, and for particles from independent smaller samples.
 */
final class HistoryFilter {
  /**
   * A grid is refined until halving it moves the level and its spread by less than this share of
   * that spread.
   */
  private static final double SETTLED = 0.002;

  /** One that still moves them by more than this is worse than particles. */
  private static final double USABLE = 0.05;

  /**
   * Particles are made more, up to so many, until the error of the level is within this share of
   * its spread.
   */
  private static final double SAMPLED = 0.02;

  /** The nodes of a process's own filter, which cover only the levels near its estimate. */
  private static final int FEWEST_NODES = 96;

  private static final int MOST_NODES = 384;

  private static final int MOST_PARTICLES = 48_000;
  private static final int CHECK_RUNS = 8;
  private static final int FEWEST_PARTICLES = 16;
  private static final int BINS = 24;
  private static final double TAIL = 0.025;

  /**
   * A reading taken before the unit starts to wear is at odds with its start beyond this many
   * standard deviations.
   */
  private static final double AT_ODDS = 6;

  /**
   * One run of a filter: the law after each reading, and the readings at which it lost the track.
   */
  private record FilterRun(
      LevelFilter filter, List<WeightedLevels> distributions, List<Integer> lost) {
    WeightedLevels last() {
      return distributions.get(distributions.size() - 1);
    }
  }

  /** A run on so many nodes, and one on half as many. */
  private record Refinement(FilterRun fine, FilterRun rough, int nodes) {
    /** How far the last level and its spread differ, as a share of that spread. */
    double change() {
      WeightedLevels one = fine.last();
      WeightedLevels other = rough.last();
      double moved =
          Math.max(
              Math.abs(one.mean() - other.mean()), Math.abs(one.deviation() - other.deviation()));
      return moved == 0 ? 0 : moved / one.deviation();
    }
  }

  private final FilterFactory filters;
  private final Wear wear;
  private final SensorResponse gauge;
  private final Readings history;
  private final LoadPath loads;
  private final List<UnitHistory.Maintenance> maintenance;
  private final boolean loadHidden;

  /**
   * A path that can fall may have borne more than its present level, so particles need strengths.
   */
  private final boolean ownStrengths;

  private final Run run;
  private final double[] signals;
  private final List<Message> remarks = new ArrayList<>();

  HistoryFilter(FilterFactory filters, UnitHistory unit, Run run) {
    this.filters = filters;
    history = unit.readings();
    loads = unit.loads().orElseGet(LoadPath::new);
    maintenance = unit.maintenance();
    this.run = run;
    wear = filters.observation().wear();
    gauge = filters.observation().gauge();
    ownStrengths =
        filters.observation().strength().isPresent()
            && filters.options().choice() != FilterFactory.Choice.GRID
            && !VaryingSpeed.onlyRises(wear.process());
    loadHidden =
        unit.loads().isEmpty()
            && filters
                .subject()
                .as(Environment.class)
                .filter(environment -> environment.states() > 1)
                .isPresent();
    signals = Grids.map(history.levels(), gauge::signalOf);
  }

  FilteredHistory track(boolean closedForm) {
    if (loadHidden) {
      remarks.add(
          Message.warning(
              "No record of the load is given, so the particle filter infers it from the readings,"
                  + " and a decision that depends on the state assumes the likeliest."));
    }
    return Optional.of(wear.process())
        .filter(process -> closedForm && maintenance.isEmpty())
        .flatMap(process -> process.as(LevelFilter.Source.class))
        .flatMap(source -> source.ofSurvivors(wear, gauge.noise()))
        .flatMap(this::inClosedForm)
        .or(() -> filters.usesGrid() && !loadHidden && !ownStrengths ? onGrid() : Optional.empty())
        .orElseGet(this::withParticles);
  }

  private Optional<FilteredHistory> inClosedForm(IntFunction<LevelFilter> byNodes) {
    return Optional.of(refined(byNodes, FEWEST_NODES, MOST_NODES))
        .filter(runs -> runs.fine.lost.isEmpty() && runs.change() <= USABLE)
        .map(runs -> track(runs.fine, List.of(runs.rough), false, "Kalman filter"));
  }

  private Refinement refined(IntFunction<LevelFilter> byNodes, int fewest, int most) {
    Refinement runs =
        new Refinement(pass(byNodes.apply(fewest), 0), pass(byNodes.apply(fewest / 2), 0), fewest);
    while (runs.change() > SETTLED && runs.nodes < most) {
      runs = new Refinement(pass(byNodes.apply(2 * runs.nodes), 0), runs.fine, 2 * runs.nodes);
    }
    return runs;
  }

  private Optional<FilteredHistory> onGrid() {
    DoubleSummaryStatistics seen = Arrays.stream(signals).summaryStatistics();
    double lowest = gauge.level(seen.getMin() - ObservationModel.REACH * gauge.noise());
    double highest = gauge.level(seen.getMax() + ObservationModel.REACH * gauge.noise());
    Refinement runs =
        refined(
            nodes -> filters.exactFilter(nodes, lowest, highest),
            filters.options().nodes().orElse(LevelDynamics.USUAL_NODES),
            filters.options().nodes().orElse(filters.dynamics().orElseThrow().mostNodes()));
    if (runs.change() > USABLE) {
      if (filters.options().choice() == FilterFactory.Choice.AUTOMATIC
          && filters.options().nodes().isEmpty()) {
        return Optional.empty();
      }
      remarks.add(
          Message.warning(
              "The grid is too coarse for unit "
                  + history.unit()
                  + ", so its band is doubtful. Leave out the sensor's filter and nodes, or set"
                  + " filter to particle."));
    }
    return Optional.of(
        track(
            runs.fine,
            List.of(runs.rough),
            false,
            "grid filter with " + Digits.of(runs.nodes) + " nodes"));
  }

  private FilteredHistory withParticles() {
    int count = filters.options().particles().orElse(FilterFactory.REAL_PARTICLES);
    CheckedEstimate<FilterRun> samples = samples(count);
    while (noise(samples) > SAMPLED
        && filters.options().particles().isEmpty()
        && count < MOST_PARTICLES) {
      count *= 4;
      samples = samples(count);
    }
    if (noise(samples) > 2 * USABLE) {
      remarks.add(
          Message.warning(
              "The particles are too few for unit "
                  + history.unit()
                  + ", so its band is doubtful. Give the sensor more than "
                  + Digits.of(count)
                  + " particles."));
    }
    return track(
        samples.best(),
        samples.checks(),
        true,
        "particle filter with " + Digits.of(count) + " particles");
  }

  /** The standard error of the last level, as a share of its spread. */
  private static double noise(CheckedEstimate<FilterRun> samples) {
    double spread = samples.best().last().deviation();
    return spread == 0
        ? 0
        : samples.of(pass -> Approximation.exact(pass.last().mean())).error() / spread;
  }

  private CheckedEstimate<FilterRun> samples(int count) {
    Optional<LevelDynamics> dynamics =
        filters.dynamics().filter(known -> !loadHidden && !ownStrengths);
    IntFunction<FilterRun> sample =
        index ->
            pass(
                new ParticleFilter(
                    ownStrengths ? filters.observation().withOwnStrengths() : filters.observation(),
                    dynamics,
                    index == 0 ? count : Math.max(FEWEST_PARTICLES, count / CHECK_RUNS)),
                index);
    return new CheckedEstimate<>(
        sample.apply(0), IntStream.rangeClosed(1, CHECK_RUNS).mapToObj(sample).toList(), true);
  }

  private FilterRun pass(LevelFilter filter, int index) {
    filter.restart(RandomStream.derive(run.seed("filter"), index));
    List<WeightedLevels> distributions = new ArrayList<>();
    List<Integer> lost = new ArrayList<>();
    double age = wear.startAge();
    int next = 0;
    for (int i = 0; i < signals.length; i++) {
      run.checkCancelled();
      double time = history.times()[i];
      for (; next < maintenance.size() && maintenance.get(next).age() < time; next++) {
        loads.replay(age, maintenance.get(next).age(), filter::predict);
        age = Math.max(age, maintenance.get(next).age());
        filter.reduce(maintenance.get(next).retained());
      }
      loads.replay(age, time, filter::predict);
      age = Math.max(age, time);
      boolean known =
          age == wear.startAge()
              && lost.isEmpty()
              && Math.abs(signals[i] - gauge.signal(wear.start())) <= AT_ODDS * gauge.noise();
      if (!known && !filter.correct(signals[i])) {
        lost.add(i);
      }
      for (; i == signals.length - 1 && next < maintenance.size(); next++) {
        filter.reduce(maintenance.get(next).retained());
      }
      distributions.add(filter.distribution().sorted());
    }
    return new FilterRun(filter, distributions, lost);
  }

  private FilteredHistory track(
      FilterRun best, List<FilterRun> checks, boolean sampled, String method) {
    if (!best.lost.isEmpty()) {
      remarks.add(
          Message.warning(
              "The filter lost the track at the reading of "
                  + history.where(best.lost.get(0))
                  + (best.lost.size() > 1
                      ? " and at " + (best.lost.size() - 1) + " more of its readings"
                      : "")
                  + ": the model and the earlier readings could hardly give it. The filter started"
                  + " again from that reading alone. Check the reading, the sensor's noise and the"
                  + " process."));
    }
    int load =
        best.filter instanceof ParticleFilter particles && particles.hasHiddenState()
            ? particles.likeliestLoad()
            : loads.at(history.lastTime());
    Lazy<LifeLaw> life =
        new Lazy<>(
            () -> {
              CheckedEstimate<LifeLaw> lives =
                  new CheckedEstimate<>(
                      life(best, load, BINS),
                      checks.stream()
                          .map(check -> life(check, load, sampled ? BINS / 4 : BINS / 2))
                          .toList(),
                      sampled);
              return new FilteredLife(lives);
            });
    CheckedEstimate<FilterRun> passes = new CheckedEstimate<>(best, checks, sampled);
    return new FilteredHistory(
        best.distributions.stream()
            .map(
                distribution ->
                    new FilteredHistory.Estimate(
                        distribution.mean(),
                        distribution.deviation(),
                        distribution.quantile(TAIL),
                        distribution.quantile(1 - TAIL)))
            .toList(),
        passes.of(pass -> Approximation.exact(pass.last().mean())),
        method,
        new FilteredBelief(
            history.lastTime(), best.last(), load, life, List.copyOf(remarks), states(best)));
  }

  private Function<RandomStream, WearState> states(FilterRun best) {
    Optional<RandomStrength> strength = filters.observation().strength();
    WeightedLevels levels = best.last().below(wear.threshold());
    return random -> {
      WearState state =
          best.filter instanceof ParticleFilter particles && particles.hasHiddenState()
              ? new WearState(particles.draw(random), wear.threshold())
              : WearState.at(
                  wear,
                  history.lastTime(),
                  Math.min(Math.nextDown(wear.threshold()), levels.quantile(random.uniform())),
                  random);
      if (!loadHidden) {
        LoadedTrajectory.under(loads.at(history.lastTime()), state);
      }
      if (state.path() instanceof StrengthTrajectory own) {
        return own.state();
      }
      return strength
          .map(
              law ->
                  new WearState(state.path(), law.quantile(state.path().level(), random.uniform())))
          .orElse(state);
    };
  }

  private LifeLaw life(FilterRun pass, int load, int bins) {
    Subject subject = filters.subject();
    double age = history.lastTime();
    boolean onlyWear =
        filters.observation().shocks().isEmpty()
            && (ownStrengths
                || subject.as(DirectWear.class).isPresent()
                || subject.as(Environment.class).isPresent());
    if (onlyWear && pass.filter instanceof ParticleFilter particles && particles.hasHiddenState()) {
      double scale = subject.life().timeScale();
      return new ParticleLife(
          Arrays.stream(particles.futures(age, scale)).sorted().toArray(), scale);
    }
    WeightedLevels points = pass.last().below(wear.threshold()).condensed(bins);
    double top = Math.nextDown(wear.threshold());
    return FiniteMixtureLife.of(
        points.weights(),
        Arrays.stream(points.levels())
            .mapToObj(level -> Environment.remainingLife(subject, age, Math.min(top, level), load))
            .toList(),
        subject.timeStep());
  }

  private record FilteredBelief(
      double age,
      WeightedLevels distribution,
      int environment,
      Lazy<LifeLaw> life,
      List<Message> remarks,
      Function<RandomStream, WearState> states)
      implements Belief {
    @Override
    public Optional<WearState> draw(RandomStream random) {
      return Optional.of(states.apply(random));
    }

    @Override
    public double level() {
      return distribution.mean();
    }

    @Override
    public double levelQuantile(double probability) {
      return distribution.quantile(probability);
    }

    @Override
    public LifeLaw remainingLife() {
      return life.get();
    }
  }
}
