package org.wearbench.simulators.montecarlo;

import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/** Plays cycles of a rule on one unit, from event to event, and counts what happens. */
final class Cycle implements Plan {
  private final Unit unit;
  private final Rule rule;
  private final Detection detection;

  /** With no visit planned, the unit is run this far at a time. */
  private final double stride;

  private final RandomStream random;
  private double now;
  private double installed;
  private double visit;
  private boolean inspecting;
  private boolean failed;
  private boolean over;
  private int inspections;
  private int preventives;
  private int correctives;
  private int repairs;
  private double downtime;

  Cycle(Subject subject, Rule rule, RandomStream random) {
    this.rule = rule;
    this.random = random;
    unit = subject.newUnit();
    detection = subject.detection();
    double step = subject.timeStep();
    stride =
        step > 0 ? Math.ceil(subject.life().timeScale() / step) * step : subject.life().timeScale();
  }

  Tally play() {
    now = 0;
    installed = 0;
    inspections = 0;
    preventives = 0;
    correctives = 0;
    repairs = 0;
    downtime = 0;
    failed = false;
    over = false;
    visit = Double.POSITIVE_INFINITY;
    unit.renew(random);
    rule.start(unit.belief(), this);
    while (!over) {
      boolean planned = Double.isFinite(visit);
      now = planned ? visit : now + stride;
      failed = unit.runTo(now - installed, random);
      if (failed) {
        dealWithFailure(installed + unit.failureAge(random));
      } else if (planned && inspecting) {
        inspections++;
        visit = Double.POSITIVE_INFINITY;
        rule.inspected(unit.inspect(random), this);
      } else if (planned) {
        replaceNow();
      }
    }
    return new Tally(now, inspections, preventives, correctives, downtime, repairs);
  }

  private void dealWithFailure(double date) {
    if (detection == Detection.EVIDENT) {
      now = date;
      rule.failed(unit.belief(), unit.repairable(), this);
      return;
    }
    now = visit;
    downtime += visit - date;
    if (Double.isFinite(visit)) {
      unit.waitUntil(visit - installed, random);
    }
    if (inspecting && detection == Detection.HIDDEN) {
      inspections++;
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
  }

  @Override
  public void replaceNow() {
    if (failed) {
      correctives++;
    } else {
      preventives++;
    }
    over = true;
  }

  @Override
  public void reduce(double retained) {
    repairs++;
    unit.reduce(retained);
  }

  @Override
  public void payInspection() {
    inspections++;
  }

  @Override
  public void repair() {
    repairs++;
    unit.repair(random);
    failed = false;
  }

  @Override
  public void replaceWithinCycle() {
    correctives++;
    installed = now;
    unit.renew(random);
    failed = false;
  }
}
