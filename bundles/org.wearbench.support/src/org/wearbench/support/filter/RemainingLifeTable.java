package org.wearbench.support.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.grid.GeometricIndex;
import org.wearbench.support.grid.InterpolationWeights;
import org.wearbench.support.grid.NodeProbabilities;
import org.wearbench.support.load.LoadedProcess;

/**
 * The remaining lives from some levels, tabulated as they are needed, so that the conditional
 * reliability of any belief is one dot product. It serves simulated histories, which ask millions
 * of times. Thread-safe: threads that race to fill an entry write the same number.
 */
public final class RemainingLifeTable {
  /** Continuous time is counted in this share of the life's scale. */
  private static final double TICK = 0x1p-12;

  /**
   * Beyond this many ticks a unit counts as never failing, or as surely failed, as it does there.
   */
  private static final long LAST_TICK = 1L << 36;

  /** Times are 1 % apart; 3 % where there is a table for each age. */
  private static final GeometricIndex FINE = new GeometricIndex(7);

  private static final GeometricIndex COARSE = new GeometricIndex(5);

  /** Ages are counted in 64ths of the life's scale, about 12 % apart. */
  private static final double AGE_TICK = 0x1p-6;

  private static final GeometricIndex AGES = new GeometricIndex(3);
  private static final int MANY_NODES = 257;

  /** For a process with a hidden state, which needs a table for each age and has costly laws. */
  static final int FEW_NODES = 65;

  private record AgeAndLoad(int age, int load) {}

  private final Subject subject;
  private final double[] nodes;
  private final double[] inside;
  private final double scale;
  private final double step;
  private final double tick;
  private final boolean ageless;
  private final GeometricIndex times;
  private final Map<AgeAndLoad, AgeTable> tables = new ConcurrentHashMap<>();

  /** For a subject whose level is known, on nodes that end at its threshold or below. */
  RemainingLifeTable(Subject subject, double[] nodes) {
    this.subject = subject;
    this.nodes = nodes;
    inside = LevelRange.inside(nodes, false);
    scale = subject.life().timeScale();
    step = subject.timeStep();
    tick = step > 0 ? step : TICK * scale;
    Wear wear = subject.wear().orElseThrow();
    boolean stationary =
        wear.process()
            .as(MarkovDegradation.class)
            .map(MarkovDegradation::stationary)
            .orElse(
                wear.process().as(LevelDynamics.Source.class).isPresent()
                    || wear.process()
                        .as(LoadedProcess.class)
                        .filter(LoadedProcess::ageless)
                        .isPresent());
    ageless =
        stationary
            && wear.startAge() == 0
            && subject.as(ShockRates.class).map(ShockRates::constant).orElse(true)
            && (subject.as(DirectWear.class).isPresent()
                || subject.as(Environment.class).isPresent()
                || subject.as(RandomStrength.class).isPresent());
    times = ageless ? FINE : COARSE;
  }

  /**
   * For a subject whose level is known, on nodes that crowd towards its threshold. Empty if its
   * process has such a table of its own.
   */
  public static Optional<RemainingLifeTable> forKnownLevels(Subject subject) {
    Wear wear = subject.wear().orElseThrow();
    boolean own = wear.process().as(LevelDynamics.Source.class).isPresent();
    if (own
        && subject.as(ShockRates.class).isEmpty()
        && subject.as(RandomStrength.class).isEmpty()) {
      return Optional.empty();
    }
    boolean cheap =
        wear.process().as(MarkovDegradation.class).isPresent()
            && subject.as(RandomStrength.class).isEmpty();
    LevelRange span = LevelRange.of(wear, subject.life());
    double[] nodes =
        Grids.map(
            Grids.linear(1, 0, cheap ? MANY_NODES : FEW_NODES),
            left -> span.high() - (span.high() - span.low()) * left * Math.sqrt(left));
    nodes[0] = span.low();
    return Optional.of(new RemainingLifeTable(subject, nodes));
  }

  /** The remaining life at a known level. */
  public LifeLaw at(double age, double level, int load) {
    return of(
        age,
        InterpolationWeights.at(
            nodes, Math.max(nodes[0], Math.min(nodes[nodes.length - 1], level)), 2),
        load);
  }

  /** The remaining life when the level has a law. */
  public LifeLaw of(double age, WeightedLevels distribution, int load) {
    WeightedLevels held = distribution;
    if (distribution.levels() != nodes) {
      NodeProbabilities masses = new NodeProbabilities(nodes.length);
      for (int i = distribution.first(); i < distribution.end(); i++) {
        if (distribution.weights()[i] > 0) {
          masses.add(nodes, distribution.levels()[i], distribution.weights()[i]);
        }
      }
      held = new WeightedLevels(nodes, masses.values(), masses.first(), masses.end());
    }
    double[] weights = Arrays.copyOfRange(held.weights(), held.first(), held.end());
    new NodeProbabilities(weights).scale(1 / held.total());
    return of(age, new InterpolationWeights(held.first(), weights), load);
  }

  private LifeLaw of(double age, InterpolationWeights weights, int load) {
    double ticks = ageless ? 0 : age / (AGE_TICK * scale);
    int index = AGES.index((long) ticks);
    double share = AGES.share(index, ticks);
    AgeTable younger = table(index, load);
    return new InterpolatedLife(
        weights, younger, share > 0 ? table(index + 1, load) : younger, share);
  }

  private AgeTable table(int age, int load) {
    AgeAndLoad key = new AgeAndLoad(age, load);
    AgeTable known = tables.get(key);
    return known != null
        ? known
        : tables.computeIfAbsent(
            key, absent -> new AgeTable(AGES.count(age) * AGE_TICK * scale, load));
  }

  /** The tables of one age and load. An entry that is not yet known is NaN. */
  private final class AgeTable {
    private final List<Lazy<LifeLaw>> laws;
    private final AtomicReferenceArray<double @Nullable []> rows =
        new AtomicReferenceArray<>(times.index(LAST_TICK) + 2);
    private final double[] means = unknown();

    AgeTable(double age, int load) {
      double whole = step > 0 ? Math.rint(age / step) * step : age;
      laws =
          Arrays.stream(inside)
              .mapToObj(
                  level -> new Lazy<>(() -> Environment.remainingLife(subject, whole, level, load)))
              .toList();
    }

    double reliability(InterpolationWeights weights, int time) {
      double[] row = rows.get(time);
      if (row == null) {
        row = unknown();
        rows.set(time, row);
      }
      double sum = weights.of(row);
      return Double.isNaN(sum)
          ? fill(weights, row, law -> law.reliability(times.count(time) * tick))
          : sum;
    }

    double mean(InterpolationWeights weights) {
      return fill(weights, means, law -> law.mean().value());
    }

    private double fill(
        InterpolationWeights weights, double[] row, ToDoubleFunction<LifeLaw> measure) {
      double sum = 0;
      for (int i = 0; i < weights.weights().length; i++) {
        int node = weights.first() + i;
        if (Double.isNaN(row[node])) {
          row[node] = measure.applyAsDouble(laws.get(node).get());
        }
        sum += weights.weights()[i] == 0 ? 0 : weights.weights()[i] * row[node];
      }
      return sum;
    }

    private double[] unknown() {
      return Grids.map(nodes, node -> Double.NaN);
    }
  }

  /**
   * A mixture over levels and two neighbouring ages, linear between the tabulated times. It serves
   * one thread.
   */
  private final class InterpolatedLife implements LifeLaw {
    private final InterpolationWeights weights;
    private final AgeTable younger;
    private final AgeTable older;
    private final double share;

    /** Rules that share a history ask for the same quantile in turn. */
    private double lastProbability = Double.NaN;

    private double lastQuantile;

    InterpolatedLife(InterpolationWeights weights, AgeTable younger, AgeTable older, double share) {
      this.weights = weights;
      this.younger = younger;
      this.older = older;
      this.share = share;
    }

    @Override
    public double timeScale() {
      return scale;
    }

    @Override
    public double reliability(double time) {
      double ticks = Math.min(LAST_TICK, step > 0 ? WholeSteps.in(time, step) : time / tick);
      int index = times.index((long) ticks);
      double along = times.share(index, ticks);
      return along == 0 ? at(index) : (1 - along) * at(index) + along * at(index + 1);
    }

    @Override
    public double quantile(double probability) {
      if (probability != lastProbability) {
        lastQuantile = search(probability);
        lastProbability = probability;
      }
      return lastQuantile;
    }

    private double search(double probability) {
      int last = times.index(LAST_TICK);
      int working = 0;
      int failed = Math.max(1, times.index((long) (scale / tick)));
      double before = 1;
      double after = at(failed);
      while (after > 1 - probability) {
        if (failed == last) {
          return Double.POSITIVE_INFINITY;
        }
        working = failed;
        before = after;
        failed = Math.min(last, failed + (1 << times.bits()));
        after = at(failed);
      }
      while (failed - working > 1) {
        // Rules mostly ask for early quantiles.
        int middle = working == 0 ? (failed + 3) / 4 : (working + failed) / 2;
        double there = at(middle);
        if (there > 1 - probability) {
          working = middle;
          before = there;
        } else {
          failed = middle;
          after = there;
        }
      }
      double along = probability <= 0 ? 0 : (before - (1 - probability)) / (before - after);
      double ticks = times.count(working) + along * (times.count(failed) - times.count(working));
      return tick * (step > 0 ? Math.ceil(ticks) : ticks);
    }

    @Override
    public Approximation mean() {
      return Approximation.exact(
          share == 0
              ? younger.mean(weights)
              : (1 - share) * younger.mean(weights) + share * older.mean(weights));
    }

    private double at(int time) {
      if (time == 0) {
        return 1;
      }
      double chance = younger.reliability(weights, time);
      return share == 0 ? chance : chance + share * (older.reliability(weights, time) - chance);
    }
  }
}
