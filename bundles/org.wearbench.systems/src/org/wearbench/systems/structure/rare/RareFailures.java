package org.wearbench.systems.structure.rare;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.systems.structure.blocks.SimulatedSystemLife;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.blocks.SystemSimulation;

/**
 * The life of a system whose parts are repaired a great many times before it fails. While its
 * unrepaired parts keep their states it then fails at a constant rate (Keilson 1979).
 */
public final class RareFailures {
  /** With fewer cycles of repair in a life, plain simulation does well, and assumes less. */
  private static final double RARE = 1000;

  private static final int MOST_PARTS = 2000;

  /** Parts that are all new for a smaller share of the time make cycles too long to follow. */
  private static final double LEAST_IDLE = 1e-3;

  private static final int MOST_CONFIGURATIONS = 200;
  private static final int TRIAL = 100;

  /** The cycles of all configurations of the slow parts together are about this many times more. */
  private static final int CONFIGURATION_SHARE = 10;

  private final UnitStates units;
  private final Run run;
  private final int cycles;
  private final Map<String, RepairCycles.Rate> rates = new HashMap<>();
  private double errorSum;

  private RareFailures(UnitStates units, Run run, int cycles) {
    this.units = units;
    this.run = run;
    this.cycles = cycles;
  }

  /** The law, with a share of the usual work, if failures are rare and the method suits. */
  public static Optional<LifeLaw> life(SystemBlock system, double effort) {
    if (system.parts() > MOST_PARTS) {
      return Optional.empty();
    }
    UnitStates units = new UnitStates(system);
    if (!suits(units)) {
      return Optional.empty();
    }
    char[] fresh = new char[units.size()];
    RareFailures trial = new RareFailures(units, system.run(), TRIAL);
    double cycle = trial.rate(fresh).cycleLength();
    if (trial
        .lives(TRIAL)
        .filter(lives -> StatUtils.percentile(lives, 50) < RARE * cycle)
        .isPresent()) {
      return Optional.empty();
    }
    int cycles = Math.max(TRIAL, (int) (effort * SystemSimulation.HISTORIES));
    if (units.groups().stream().allMatch(group -> group.block().recovers())) {
      return Optional.of(
          new RareFailureLife(new RareFailures(units, system.run(), cycles).rate(fresh)));
    }
    RareFailures full =
        new RareFailures(units, system.run(), Math.max(TRIAL, cycles / CONFIGURATION_SHARE));
    return full.lives(SystemSimulation.HISTORIES)
        .map(
            lives ->
                new SimulatedSystemLife(
                    lives,
                    Optional.empty(),
                    Optional.empty(),
                    full.errorSum / lives.length,
                    "of the parts that are not repaired. Between their failures, the system's rate"
                        + " of failure comes from importance sampling. The availability is exact."));
  }

  private static boolean suits(UnitStates units) {
    double idle = 1;
    for (UnitStates.Group group : units.groups()) {
      Optional<MultiState> states = group.states();
      if (states.isPresent() ? !RepairCycles.suits(states.get()) : group.block().graded()) {
        return false;
      }
      double fresh = states.map(part -> part.chances(Double.POSITIVE_INFINITY)[0]).orElse(1.0);
      idle *= Math.pow(fresh, group.to() - group.from());
    }
    return idle >= LEAST_IDLE;
  }

  private RepairCycles.Rate rate(char[] states) {
    return rates.computeIfAbsent(
        units.key(states),
        key ->
            new RepairCycles(
                    units, key.toCharArray(), run.stream("rare failures", key.hashCode()), run)
                .rate(cycles));
  }

  /** Empty if the slow parts meet too many configurations. */
  private Optional<double[]> lives(int count) {
    RandomStream random = run.stream("lives of unrepaired parts", 0);
    double[] lives = new double[count];
    for (int i = 0; i < count; i++) {
      run.checkCancelled();
      lives[i] = draw(random);
      if (rates.size() > MOST_CONFIGURATIONS) {
        return Optional.empty();
      }
    }
    return Optional.of(lives);
  }

  private double draw(RandomStream random) {
    double[] dates = new double[units.size()];
    for (UnitStates.Group group : units.groups()) {
      for (int unit = group.from(); unit < group.to(); unit++) {
        dates[unit] =
            group.block().recovers()
                ? Double.POSITIVE_INFINITY
                : group.block().life().sample(random);
      }
    }
    char[] states = new char[dates.length];
    for (double time = 0; ; ) {
      int next = 0;
      for (int unit = 1; unit < dates.length; unit++) {
        next = dates[unit] < dates[next] ? unit : next;
      }
      RepairCycles.Rate rate = rate(states);
      double failure = time + random.exponential() / rate.value();
      if (failure <= dates[next]) {
        errorSum += rate.error();
        return failure;
      }
      time = dates[next];
      dates[next] = Double.POSITIVE_INFINITY;
      double before = units.logUp(states);
      states[next] = 1;
      // The slow part may fail just while the others are under repair.
      if (random.exponential() < before - units.logUp(states)) {
        return time;
      }
    }
  }
}
