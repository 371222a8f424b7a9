package org.wearbench.policies.common;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.Diffusion;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.policy.LevelSearchRange;

/** What the policies that watch a level all the time share. */
public final class WatchedLevel {
  /** Where the limit may not be the start, the search begins this share of the way up. */
  private static final double LOWEST = 1.0 / 32;

  private WatchedLevel() {}

  /** Refuses a subject whose failure the watch may miss. */
  public static void requireFailuresSeen(Subject subject) {
    if (subject.detection() == Detection.HIDDEN
        && (subject.as(ShockRates.class).isPresent()
            || subject.as(RandomStrength.class).isPresent())) {
      throw new Problem(
          "subject",
          "A shock or a low strength can fail the unit below the limit, and a hidden failure would then never be found. Set failure to deferred or evident, or use a policy that inspects.");
    }
  }

  /**
   * The limit of a rule that acts at once, on the model's scale. A new unit must be short of it.
   */
  public static double beyondStart(Wear wear, Values decision, String name) {
    double limit = wear.direction().orient(decision.number(name));
    if (limit <= wear.start()) {
      throw new Problem(
          name,
          "A new unit is already at this limit, so it would be acted on without end. Give a limit past the start of "
              + Digits.of(wear.direction().orient(wear.start()))
              + ".");
    }
    return limit;
  }

  /**
   * The search for such a limit. A path that creeps is safe up to the last level short of the
   * threshold, so that is a candidate.
   */
  public static Variable variable(String name, Subject subject, Wear wear) {
    Variable whole = LevelSearchRange.variable(name, subject, wear);
    boolean rising = wear.direction() == Direction.RISING;
    Domain all = whole.allowed();
    Domain allowed = new Domain(all.low(), !rising, all.high(), rising);
    DoubleStream last =
        Double.isFinite(wear.threshold()) && wear.process().as(Diffusion.class).isPresent()
            ? DoubleStream.of(wear.direction().orient(Math.nextDown(wear.threshold())))
            : DoubleStream.empty();
    List<Double> kinks =
        Stream.concat(whole.kinks().stream(), last.boxed()).filter(allowed::contains).toList();
    double margin = LOWEST * (whole.high() - whole.low());
    return new Variable(
        name,
        whole.low() + (rising ? margin : 0),
        whole.high() - (rising ? 0 : margin),
        whole.spacing(),
        allowed,
        0,
        kinks);
  }

  /** Whether a decision holds that last level. */
  public static boolean justShort(Wear wear, double limit) {
    return wear.direction().orient(limit) == Math.nextDown(wear.threshold());
  }

  /** The clause in which the level gets to a limit, which is on the data's scale. */
  public static String reaches(Subject subject, Wear wear, double limit, Units units) {
    return justShort(wear, limit)
        ? "the level is about to reach the threshold"
        : PolicyWording.reaches(subject, wear, limit, units);
  }

  /** Says what is assumed of a noisy sensor. */
  public static void explain(Subject subject, ResultBuilder result) {
    if (subject.as(IndirectMonitoring.class).isPresent()) {
      result.warn(
          "Readings without end average their noise away, so the true level is taken to be watched. A sensor that drifts, or is read at intervals, will cost more.");
    }
  }
}
