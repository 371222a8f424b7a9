package org.wearbench.systems.structure.standby;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.logic.Formula;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.blocks.EarlyFailures;
import org.wearbench.systems.structure.blocks.SimulatedSystemLife;
import org.wearbench.systems.structure.blocks.SystemSimulation;

/**
 * Lives of a standby group without repairs, drawn failure by failure. A unit ages at the running
 * pace while any member that holds it runs.
 */
final class StandbySimulation {
  private static final int MOST_UNITS = 300;

  private final List<LifeLaw> units;
  private final List<Formula> members;
  private final List<int[]> unitsOfMember;
  private final Structure.Standby rule;

  /** Without formulas for the members, each unit is one. */
  StandbySimulation(List<LifeLaw> units, List<Formula> shared, Structure.Standby rule) {
    if (units.size() > MOST_UNITS) {
      throw new Problem(
          "part",
          "A standby group that has to be simulated may have at most "
              + MOST_UNITS
              + " parts. Keep further spares in the stock of a plant policy.");
    }
    this.units = units;
    this.rule = rule;
    members = shared;
    unitsOfMember =
        shared.isEmpty()
            ? IntStream.range(0, units.size()).mapToObj(unit -> new int[] {unit}).toList()
            : shared.stream().map(member -> member.variables().toArray()).toList();
  }

  LifeLaw life(Run run) {
    int each = SystemSimulation.HISTORIES / SystemSimulation.BATCHES;
    double[] lives =
        run
            .parallel(
                SystemSimulation.BATCHES,
                batch -> {
                  RandomStream random = run.stream("standby histories", batch);
                  return IntStream.range(0, each).mapToDouble(i -> draw(random)).toArray();
                })
            .stream()
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new SimulatedSystemLife(
        lives,
        Optional.of(this::draw),
        Optional.of(() -> earlyFailures(run)),
        0,
        "since its spares make no sum that a grid can take. Chances of failure that are too small"
            + " for these come from subset simulation.");
  }

  /** Each unit has a score for its life, and then each member one for its switch. */
  private EarlyFailures earlyFailures(Run run) {
    Map<LifeLaw, LifeByScore> tables = new IdentityHashMap<>();
    List<LifeByScore> lives =
        units.stream().map(law -> tables.computeIfAbsent(law, LifeByScore::new)).toList();
    return new EarlyFailures(
        units.size() + (rule.switchSuccess() < 1 ? unitsOfMember.size() : 0),
        scores -> {
          double[] left = new double[lives.size()];
          Arrays.setAll(left, unit -> lives.get(unit).at(scores[unit]));
          return life(
              left,
              spare ->
                  rule.switchSuccess() < 1
                      && Normal.cdf(scores[left.length + spare]) > rule.switchSuccess());
        },
        run);
  }

  private double draw(RandomStream random) {
    return life(
        units.stream().mapToDouble(law -> law.sample(random)).toArray(),
        spare -> random.uniform() > rule.switchSuccess());
  }

  /** The life of the group, given those of its units, which it uses up. */
  private double life(double[] left, IntPredicate switchFails) {
    boolean[] failed = new boolean[left.length];
    int[] running = IntStream.range(0, rule.required()).toArray();
    int spare = running.length;
    double[] paces = new double[left.length];
    for (double time = 0; ; ) {
      Arrays.fill(paces, rule.dormancy());
      for (int member : running) {
        for (int unit : unitsOfMember.get(member)) {
          paces[unit] = 1;
        }
      }
      time += runToFailure(left, paces, failed);
      if (Double.isInfinite(time)) {
        return time;
      }
      for (int place = 0; place < running.length; place++) {
        if (isDown(running[place], failed)) {
          while (spare < unitsOfMember.size() && isDown(spare, failed)) {
            spare++;
          }
          if (spare == unitsOfMember.size() || switchFails.test(spare)) {
            return time;
          }
          running[place] = spare++;
        }
      }
    }
  }

  /** Ages the units until the next fails, and returns how long that took. */
  private static double runToFailure(double[] left, double[] paces, boolean[] failed) {
    double wait = Double.POSITIVE_INFINITY;
    int first = 0;
    for (int unit = 0; unit < left.length; unit++) {
      double until = left[unit] <= 0 ? 0 : left[unit] / paces[unit];
      if (!failed[unit] && until < wait) {
        wait = until;
        first = unit;
      }
    }
    for (int unit = 0; unit < left.length && Double.isFinite(wait); unit++) {
      left[unit] -= wait * paces[unit];
      failed[unit] |= unit == first || left[unit] <= 0;
    }
    return wait;
  }

  private boolean isDown(int member, boolean[] failed) {
    return members.isEmpty() ? failed[member] : members.get(member).holds(unit -> failed[unit]);
  }
}
