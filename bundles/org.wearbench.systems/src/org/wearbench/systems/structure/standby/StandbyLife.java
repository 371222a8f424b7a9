package org.wearbench.systems.structure.standby;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.structure.Structure;

/**
 * The life of a standby group in which one member runs. With d the dormancy, a spare of life L that
 * is called at time s is still sound if L &gt; ds, and then lasts until L + (1 − d)s (Rausand and
 * Høyland 2004). The law of s for each spare follows from the last by a Stieltjes sum, which needs
 * no density. Each octave of time has grids of its own, so small chances keep their digits.
 */
public final class StandbyLife implements LifeLaw {
  private static final int FIRST_CELLS = 32;
  private static final int MOST_CELLS = 1024;

  /** Grids are refined until their error is this share of the chance of failure. */
  private static final double TOLERANCE = 1e-6;

  /** A chance of failure below this is not worth finer grids. */
  private static final double NEGLIGIBLE = 1e-15;

  /** Both tails of a law at even times from 0. */
  private record Tails(double[] failure, double[] reliability) {
    /** Richardson's extrapolation of an error that falls with the square of the step. */
    Tails improvedBy(Tails finer) {
      Tails better = new Tails(new double[failure.length], new double[failure.length]);
      Arrays.setAll(better.failure, i -> (4 * finer.failure[2 * i] - failure[i]) / 3);
      Arrays.setAll(better.reliability, i -> (4 * finer.reliability[2 * i] - reliability[i]) / 3);
      return better;
    }
  }

  private record Octave(double end, Tails fine, Tails coarse) {
    double read(double[] values, double time) {
      return Math.max(0, Math.min(1, cubic(values, time / end * (values.length - 1))));
    }

    /** Twice the change from the coarser grid also covers laws that converge only linearly. */
    double error(double time) {
      return 2 * Math.abs(read(fine.failure(), time) - read(coarse.failure(), time));
    }
  }

  private final List<LifeLaw> members;
  private final Structure.Standby rule;
  private final Run run;
  private final double scale;
  private final Map<Integer, Lazy<Octave>> octaves = new ConcurrentHashMap<>();

  StandbyLife(List<LifeLaw> members, Structure.Standby rule, Run run) {
    this.members = members;
    this.rule = rule;
    this.run = run;
    scale = members.stream().mapToDouble(LifeLaw::timeScale).sum();
  }

  @Override
  public double timeScale() {
    return scale;
  }

  @Override
  public double reliability(double time) {
    Octave octave = octave(time);
    double failure = octave.read(octave.fine().failure(), within(time));
    return failure < 0.5 ? 1 - failure : octave.read(octave.fine().reliability(), within(time));
  }

  @Override
  public double failure(double time) {
    Octave octave = octave(time);
    return octave.read(octave.fine().failure(), within(time));
  }

  /** The errors of the members' own laws are added to that of the grid. */
  @Override
  public Approximation reliabilityWithError(double time) {
    Approximation total =
        Approximation.bounded(reliability(time), octave(time).error(within(time)));
    for (LifeLaw member : members) {
      Approximation own = member.reliabilityWithError(Math.min(time, member.timeScale()));
      total = total.plus(new Approximation(0, own.error(), own.simulated()));
    }
    return total;
  }

  @Override
  public double sample(RandomStream random) {
    double time = members.get(0).sample(random);
    for (int spare = 1; spare < members.size() && Double.isFinite(time); spare++) {
      double life = members.get(spare).sample(random);
      if (life > rule.dormancy() * time) {
        if (random.uniform() > rule.switchSuccess()) {
          return time;
        }
        time += life - rule.dormancy() * time;
      }
    }
    return time;
  }

  private static double within(double time) {
    return Math.max(0, Math.min(time, Double.MAX_VALUE / 4));
  }

  /** The ends avoid round multiples of the scale, at which members in discrete time would jump. */
  private Octave octave(double time) {
    double unit = scale * Math.sqrt(2);
    int index = time > 0 ? Math.getExponent(within(time) / unit) + 1 : 0;
    return octaves
        .computeIfAbsent(index, key -> new Lazy<>(() -> refined(within(Math.scalb(unit, index)))))
        .get();
  }

  private Octave refined(double end) {
    Tails last = solve(end, 2 * FIRST_CELLS);
    Tails coarse = solve(end, FIRST_CELLS).improvedBy(last);
    for (int cells = 4 * FIRST_CELLS; ; cells *= 2) {
      Tails next = solve(end, cells);
      Octave octave = new Octave(end, last.improvedBy(next), coarse);
      double error =
          Arrays.stream(Grids.linear(end / 2, end, cells / 2))
              .map(octave::error)
              .max()
              .orElseThrow();
      if (error <= TOLERANCE * next.failure()[cells] + NEGLIGIBLE || cells == MOST_CELLS) {
        return octave;
      }
      coarse = octave.fine();
      last = next;
    }
  }

  private Tails solve(double end, int cells) {
    Map<LifeLaw, Tails> tables = new IdentityHashMap<>();
    members.forEach(law -> tables.computeIfAbsent(law, key -> table(law, end, 2 * cells)));
    Tails first = Objects.requireNonNull(tables.get(members.get(0)));
    Tails group = new Tails(new double[cells + 1], new double[cells + 1]);
    double[] called = new double[cells + 1];
    Arrays.setAll(called, i -> first.failure()[2 * i]);
    Arrays.setAll(group.reliability(), i -> first.reliability()[2 * i]);
    for (LifeLaw spare : members.subList(1, members.size())) {
      run.checkCancelled();
      called = callOn(Objects.requireNonNull(tables.get(spare)), called, group);
    }
    for (int i = 0; i <= cells; i++) {
      group.failure()[i] += called[i];
    }
    return group;
  }

  /**
   * Adds the chances that a spare is running, or that the switch to it has failed.
   *
   * @param called the chance that it has been called by each time
   * @return the same for the next spare
   */
  private double[] callOn(Tails spare, double[] called, Tails group) {
    double[] next = new double[called.length];
    double success = rule.switchSuccess();
    for (int cell = 0; cell < called.length; cell++) {
      double mass = cell == 0 ? called[0] : called[cell] - called[cell - 1];
      // Times are in half cells, the spacing of the spare's table.
      double start = Math.max(0, 2 * cell - 1);
      double dead = cubic(spare.failure(), rule.dormancy() * start);
      for (int i = cell; i < called.length && mass > 0; i++) {
        double age = 2 * i - (1 - rule.dormancy()) * start;
        next[i] += mass * ((1 - success) * dead + success * cubic(spare.failure(), age));
        group.reliability()[i] += mass * success * cubic(spare.reliability(), age);
        group.failure()[i] += mass * (1 - success) * (1 - dead);
      }
    }
    return next;
  }

  private static Tails table(LifeLaw law, double end, int cells) {
    Tails table = new Tails(new double[cells + 1], new double[cells + 1]);
    boolean early = true;
    for (int i = 0; i <= cells; i++) {
      double time = end / cells * i;
      double tail = early ? law.failure(time) : law.reliability(time);
      table.failure()[i] = early ? tail : 1 - tail;
      table.reliability()[i] = early ? 1 - tail : tail;
      early &= tail < 0.5;
    }
    return table;
  }

  /** Lagrange's cubic through the four entries nearest to a place. */
  private static double cubic(double[] values, double place) {
    int at = Math.max(1, Math.min(values.length - 3, (int) place));
    double x = place - at;
    // Cold and hot spares are read only at the entries themselves.
    if (x == 0) {
      return values[at];
    }

    return values[at]
        + x
            * ((x + 1) * (2 - x) * (values[at + 1] - values[at]) / 2
                + (x - 1)
                    * ((x + 1) * (values[at + 2] - values[at])
                        + (2 - x) * (values[at - 1] - values[at]))
                    / 6);
  }
}
