package org.wearbench.acceptance.processes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.policy.LevelAlarm;

/**
 * A second way to cost any rule: one cycle after another, in a plain loop that shares no code with
 * the product's simulators.
 */
final class ReferenceSimulator implements Plan {
  private final Rule rule;
  private final Costs prices;
  private final Subject subject;
  private final Unit unit;
  private final double timeScale;
  private final RandomStream random = new RandomStream(20_240_229);
  private double now;
  private double installed;
  private double visit;
  private double cost;
  private int inspections;
  private boolean inspecting;
  private boolean failed;
  private boolean replaced;
  private Optional<LevelAlarm> alarm = Optional.empty();

  private ReferenceSimulator(Solution solution) {
    rule = solution.rule();
    prices = solution.task().costs();
    subject = solution.task().subject();
    unit = subject.newUnit();
    timeScale = subject.life().timeScale();
  }

  /** Total cost over total time, with the standard error of a ratio (Cochran 1977). */
  static Approximation costRate(Solution solution, int cycles) {
    ReferenceSimulator simulator = new ReferenceSimulator(solution);
    double[] costs = new double[cycles];
    double[] lengths = new double[cycles];
    for (int i = 0; i < cycles; i++) {
      simulator.cycle();
      costs[i] = simulator.cost;
      lengths[i] = simulator.now;
    }
    double time = Arrays.stream(lengths).sum();
    double rate = Arrays.stream(costs).sum() / time;
    double squares =
        IntStream.range(0, cycles)
            .mapToDouble(i -> Math.pow(costs[i] - rate * lengths[i], 2))
            .sum();
    return new Approximation(rate, Math.sqrt(squares) / time, true);
  }

  private void cycle() {
    now = 0;
    installed = 0;
    cost = 0;
    inspections = 0;
    visit = Double.POSITIVE_INFINITY;
    failed = false;
    replaced = false;
    unit.renew(random);
    rule.start(unit.belief(), this);
    alarm = rule.as(LevelAlarm.class);
    while (!replaced) {
      double to = Double.isFinite(visit) ? visit : 2 * now + timeScale;
      unit.watch(alarm.map(LevelAlarm::limit).orElse(Double.POSITIVE_INFINITY));
      failed = unit.runTo(to - installed, random);
      if (failed && unit.alarmed()) {
        failed = false;
        now = installed + unit.failureAge(random);
        alarm.orElseThrow().raise(now, this);
      } else if (failed) {
        fail(Math.min(to, installed + unit.failureAge(random)));
      } else {
        now = to;
        if (to == visit && inspecting) {
          payInspection();
          rule.inspected(unit.inspect(random), this);
        } else if (to == visit) {
          replaceNow();
        }
      }
    }
  }

  private void fail(double date) {
    now = date;
    if (subject.detection() == Detection.EVIDENT) {
      rule.failed(unit.belief(), unit.repairable(), this);
      return;
    }
    alarm.ifPresent(watch -> replaceAt(date + watch.delay()));
    cost += prices.downtime() * (visit - date);
    now = visit;
    unit.waitUntil(visit - installed, random);
    if (inspecting && subject.detection() == Detection.HIDDEN) {
      payInspection();
    }
    replaceNow();
  }

  @Override
  public int inspections() {
    return inspections;
  }

  @Override
  public void inspectAt(double date) {
    visit = date;
    inspecting = true;
  }

  @Override
  public void replaceAt(double date) {
    visit = date;
    inspecting = false;
    alarm = Optional.empty();
  }

  @Override
  public void replaceNow() {
    cost += failed ? prices.corrective() : prices.preventive();
    replaced = true;
  }

  @Override
  public void reduce(double retained) {
    cost += prices.repair();
    unit.reduce(retained);
  }

  @Override
  public void payInspection() {
    cost += prices.inspection();
    inspections++;
  }

  @Override
  public void repair() {
    cost += prices.repair();
    unit.repair(random);
    failed = false;
  }

  @Override
  public void replaceWithinCycle() {
    cost += prices.corrective();
    installed = now;
    unit.renew(random);
    failed = false;
  }
}
