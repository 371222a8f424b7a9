package org.wearbench.analyses.fit.backtest;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.policy.LevelAlarm;

/**
 * Applies a rule to one recorded path, for as long as the record shows what would have happened.
 */
final class PolicyReplay implements Plan {
  /** Dates that agree to nine digits are the same. */
  private static final double ROUNDING = 1e-9;

  /** How a replay ended. */
  enum End {
    PREVENTIVE,
    CORRECTIVE,
    UNFINISHED,
    IMPOSSIBLE
  }

  /** What happened to a unit, and in words why the replay ended. */
  record Outcome(String unit, End end, Tally tally, String reason) {}

  private final HeldOutUnit held;
  private final Subject subject;
  private final Rule rule;
  private final double tolerance;
  private final double failure;
  private Optional<Outcome> outcome = Optional.empty();
  private double now;
  private double visit = Double.POSITIVE_INFINITY;
  private boolean inspecting;
  private boolean failed;
  private int inspections;

  PolicyReplay(HeldOutUnit held, Rule rule, double tolerance) {
    this.held = held;
    this.rule = rule;
    this.tolerance = tolerance;
    subject = held.component().orElseThrow();
    failure = held.failureAge();
  }

  Outcome play(RandomStream random) {
    Unit fresh = subject.newUnit();
    fresh.renew(random);
    if (held.crossing() == 0) {
      end(End.IMPOSSIBLE, "It was past the threshold at its first reading.");
    } else if (rule.as(LevelAlarm.class).isPresent()) {
      end(End.IMPOSSIBLE, "The policy watches it all the time, and the record has only readings.");
    } else {
      rule.start(fresh.belief(), this);
    }
    while (outcome.isEmpty()) {
      advance();
    }
    return outcome.orElseThrow();
  }

  private void advance() {
    double[] times = held.unit().times();
    int crossing = held.crossing();
    OptionalInt reading = inspecting ? readingAt(visit) : OptionalInt.empty();
    double date = reading.isPresent() ? times[reading.getAsInt()] : visit;
    if (held.failed() && date >= times[crossing] * (1 - ROUNDING)) {
      fail(date);
    } else if (date <= times[crossing - 1] * (1 + ROUNDING)
        && (!inspecting || reading.isPresent())) {
      now = date;
      visit = Double.POSITIVE_INFINITY;
      reading.ifPresentOrElse(
          index -> {
            inspections++;
            rule.inspected(subject.belief(held.unit().first(index + 1)), this);
          },
          this::replaceNow);
    } else if (!held.failed() && date > held.unit().lastTime()) {
      now = held.unit().lastTime();
      end(End.UNFINISHED, "Its record ends before the policy would have replaced it.");
    } else {
      end(
          End.IMPOSSIBLE,
          inspecting
              ? "There is no reading at the inspection due at " + Digits.of(date) + "."
              : "It failed between "
                  + Digits.of(times[crossing - 1])
                  + " and "
                  + Digits.of(times[crossing])
                  + ", and the record does not say whether before the replacement due at "
                  + Digits.of(date)
                  + ".");
    }
  }

  private void fail(double nextVisit) {
    failed = true;
    if (subject.detection() == Detection.EVIDENT) {
      now = failure;
      rule.failed(subject.belief(held.unit().first(held.crossing())), false, this);
    } else if (Double.isInfinite(nextVisit)) {
      now = held.unit().lastTime();
      end(End.UNFINISHED, "It failed, and the policy never visits it.");
    } else {
      now = nextVisit;
      inspections += inspecting && subject.detection() == Detection.HIDDEN ? 1 : 0;
    }
    replaceNow();
  }

  /** The reading nearest to a date, among those after the present that are within the tolerance. */
  private OptionalInt readingAt(double date) {
    double[] times = held.unit().times();
    return IntStream.range(0, times.length)
        .filter(
            i ->
                Double.isFinite(date)
                    && times[i] > now
                    && Math.abs(times[i] - date) <= tolerance + ROUNDING * date)
        .reduce(
            (best, next) ->
                Math.abs(times[next] - date) < Math.abs(times[best] - date) ? next : best);
  }

  private void end(End end, String reason) {
    if (outcome.isEmpty()) {
      outcome =
          Optional.of(
              new Outcome(
                  held.unit().unit(),
                  end,
                  new Tally(
                      now,
                      inspections,
                      end == End.PREVENTIVE ? 1 : 0,
                      end == End.CORRECTIVE ? 1 : 0,
                      failed ? Math.max(0, now - failure) : 0,
                      0),
                  reason));
    }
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
    end(failed ? End.CORRECTIVE : End.PREVENTIVE, "");
  }

  @Override
  public void reduce(double retained) {
    repair();
  }

  @Override
  public void payInspection() {
    inspections++;
  }

  @Override
  public void repair() {
    end(
        End.IMPOSSIBLE,
        "The policy repairs it at "
            + Digits.of(now)
            + ", and the record does not show how it would have gone on.");
  }

  @Override
  public void replaceWithinCycle() {
    replaceNow();
  }
}
