package org.wearbench.support.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.FastExp;

/**
 * The bootstrap filter (Gordon, Salmond and Smith 1993), resampled at each reading by Kitagawa's
 * (1996) deterministic scheme. Where the level is the whole state, a particle is one number;
 * otherwise it is a trajectory.
 */
final class ParticleFilter implements LevelFilter {
  /** With fewer particles than this in effect, they no longer show the spread of the level. */
  private static final double FEWEST = 4;

  /**
   * A future is followed in strides that double, from this share of the life's scale, at most so
   * often.
   */
  private static final double FIRST_STRIDE = 0.125;

  private static final int DOUBLINGS = 16;

  private final ObservationModel observation;
  private final Optional<LevelDynamics> dynamics;
  private final RandomStream random = new RandomStream(0);
  private final double[] weights;
  private final int[] parents;
  private final List<Trajectory> hidden = new ArrayList<>();
  private double[] levels;
  private double[] spare;

  ParticleFilter(ObservationModel observation, Optional<LevelDynamics> dynamics, int count) {
    this.observation = observation;
    this.dynamics = dynamics;
    levels = new double[count];
    spare = new double[count];
    weights = new double[count];
    parents = new int[count + 1];
    while (dynamics.isEmpty() && hidden.size() < count) {
      hidden.add(observation.wear().process().newTrajectory());
    }
  }

  @Override
  public void restart(long seed) {
    Wear wear = observation.wear();
    random.restart(seed, 0);
    Arrays.fill(levels, wear.start());
    Arrays.fill(weights, 1);
    hidden.forEach(path -> path.restart(wear.startAge(), wear.start(), random));
  }

  @Override
  public void predict(double from, double to, int load) {
    observation.survive(levels, weights, from, to, false);
    dynamics.ifPresent(known -> known.move(levels, weights, from, to, load, random));
    for (int i = 0; i < hidden.size(); i++) {
      Trajectory path = hidden.get(i);
      if (path.advance(
          to, weights[i] > 0 ? observation.wear().threshold() : Double.POSITIVE_INFINITY, random)) {
        weights[i] = 0;
      }
      levels[i] = Math.min(path.level(), observation.wear().threshold());
    }
    observation.survive(levels, weights, from, to, true);
  }

  @Override
  public boolean correct(double signal) {
    SensorResponse gauge = observation.gauge();
    double precision = 1 / gauge.noise();
    double predicted = 0;
    double total = 0;
    double squares = 0;
    for (int i = 0; i < levels.length; i++) {
      double weight = weights[i] * FastExp.bell((signal - gauge.signal(levels[i])) * precision);
      predicted += weights[i];
      total += weight;
      squares += weight * weight;
      spare[i] = total;
    }
    if (total > ObservationModel.LOST * predicted && total * total >= FEWEST * squares) {
      resample(total);
      return true;
    }
    return redraw(signal);
  }

  @Override
  public void reduce(double retained) {
    Arrays.setAll(levels, i -> observation.reduced(levels[i], retained));
    shareLevels();
  }

  @Override
  public WeightedLevels distribution() {
    int alive = 0;
    while (alive < weights.length && weights[alive] == 0) {
      alive++;
    }
    return alive < weights.length
        ? new WeightedLevels(levels, weights, alive, weights.length)
        : WeightedLevels.of(
            new double[] {Math.nextDown(observation.wear().threshold())}, new double[] {1});
  }

  /** A copy of one of the trajectories, which weigh the same after a reading. */
  Trajectory draw(RandomStream chooser) {
    return hidden.get(chooser.nextInt(hidden.size())).copy();
  }

  /** Whether its particles hold more than the level. */
  boolean hasHiddenState() {
    return !hidden.isEmpty();
  }

  /** The load that most particles are under, where each draws its own. */
  int likeliestLoad() {
    Map<Integer, Integer> counts = new TreeMap<>(Map.of(0, 0));
    for (Trajectory path : hidden) {
      if (path instanceof LoadPath.Observed observed) {
        counts.merge(observed.loads().last(), 1, Integer::sum);
      }
    }
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The times after an age at which copies of the trajectories fail (Huynh 2011, equation 8.18).
   * Call it after a reading.
   */
  double[] futures(double age, double timeScale) {
    return hidden.stream()
        .map(Trajectory::copy)
        .mapToDouble(
            path -> {
              for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
                if (path.advance(
                    Math.max(age, observation.wear().startAge())
                        + Math.scalb(FIRST_STRIDE * timeScale, doubling),
                    observation.wear().threshold(),
                    random)) {
                  return path.crossingAge(random) - age;
                }
              }
              return Double.POSITIVE_INFINITY;
            })
        .toArray();
  }

  /**
   * New particle k is the first old one whose running weight, held in {@code spare}, reaches (k +
   * ½)/N of the total.
   */
  private void resample(double total) {
    int count = levels.length;
    double scale = count / total;
    // Each particle marks where its successor's copies begin. This has no branch for the processor
    // to guess wrongly.
    Arrays.fill(parents, 0);
    for (int i = 0; i < count - 1; i++) {
      parents[(int) (spare[i] * scale + 0.5)] = i + 1;
    }
    int parent = 0;
    for (int k = 0; k < count; k++) {
      parent = Math.max(parent, parents[k]);
      parents[k] = parent;
      spare[k] = levels[parent];
    }
    double[] chosen = spare;
    spare = levels;
    levels = chosen;
    Arrays.fill(weights, 1);
    if (hasHiddenState()) {
      List<Trajectory> old = List.copyOf(hidden);
      for (int k = 0; k < count; k++) {
        hidden.set(
            k,
            k > 0 && parents[k] == parents[k - 1]
                ? old.get(parents[k]).copy()
                : old.get(parents[k]));
      }
    }
  }

  /**
   * Takes the levels from the reading alone. That is right when the sensor is merely sharper than
   * the particles are dense; the track is lost only if the reading lies outside them all.
   */
  private boolean redraw(double signal) {
    DoubleSummaryStatistics alive =
        IntStream.range(0, levels.length)
            .filter(i -> weights[i] > 0)
            .mapToDouble(i -> levels[i])
            .summaryStatistics();
    double level = observation.gauge().level(signal);
    if (hasHiddenState()) {
      // The rest of the state comes from the particles nearest to the reading.
      double[] distances = Grids.map(levels, own -> Math.abs(own - level));
      double near =
          Arrays.stream(distances)
              .sorted()
              .skip((long) Math.sqrt(levels.length))
              .findFirst()
              .orElseThrow();
      double running = 0;
      for (int i = 0; i < levels.length; i++) {
        running += distances[i] <= near ? 1 : 0;
        spare[i] = running;
      }
      resample(running);
    }
    observation.levelsGiven(signal, Math.min(observation.wear().start(), alive.getMin()), levels);
    Arrays.fill(weights, 1);
    shareLevels();
    return level >= alive.getMin() && level <= alive.getMax();
  }

  private void shareLevels() {
    for (int i = 0; i < hidden.size(); i++) {
      hidden.get(i).setLevel(levels[i]);
    }
  }
}
