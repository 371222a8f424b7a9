package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.law.Law;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Normal;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.work.BoundedCache;

/**
 * Units of known speeds that together stand for a subject whose units differ. They lie at even
 * steps of the normal score of the speed, since the trapezoid rule converges geometrically there. A
 * step resolves the noise within one unit's wear, which is all that smooths its cost.
 */
final class SpeedQuadrature {
  /** A unit, and the share of all units for which it stands. */
  record Node(double weight, Subject unit) {}

  /** The normal scores of the fastest and the slowest unit. Rare failures come from the fast. */
  private static final double FASTEST = 6;

  private static final double SLOWEST = 5;

  /**
   * The step, in widths of a cliff in the cost: it leaves an error of 4e-5 of the cliff's height.
   */
  private static final double STEP = 1.4;

  private static final int MOST_NODES = 44;

  /** The same unit must serve every policy, since its grids are kept by its process. */
  private static final BoundedCache<UnitKey, Subject> UNITS = new BoundedCache<>(8 * MOST_NODES);

  private record UnitKey(Subject subject, double score) {}

  private final Subject subject;
  private final VaryingSpeed speeds;
  private final Function<Subject, Optional<String>> objections;
  private final Map<Subject, Optional<String>> objected = new ConcurrentHashMap<>();

  /** The share of units that neither wear out nor meet shocks. */
  private final double unending;

  /** The rise of the normal score from one node to the next faster. */
  private final double step;

  private SpeedQuadrature(
      Subject subject,
      Wear wear,
      VaryingSpeed speeds,
      Function<Subject, Optional<String>> objections) {
    this.subject = subject;
    this.speeds = speeds;
    this.objections = objections;
    ShockRates rates = subject.as(ShockRates.class).orElse(ShockExposure.CALM);
    Wear whole = Double.isFinite(wear.threshold()) ? wear : wear.withThreshold(rates.level());
    unending =
        rates.low() + rates.lowSlope() > 0
            ? 0
            : DiffusionInspection.unending(whole.passage(0, wear.start()));
    double age =
        Math.max(
            wear.startAge(),
            whole.withProcess(speeds.typical()).passage(0, wear.start()).timeScale());
    DoubleFunction<Law> level =
        score -> speeds.at(Normal.cdf(score)).transition(wear.startAge(), wear.start(), age);
    double within = DiffusionInspection.spread(level.apply(0));
    double between = (level.apply(1).quantile(0.5) - level.apply(-1).quantile(0.5)) / 2;
    step = Math.copySign(STEP * within / Math.hypot(within, between), between);
  }

  /**
   * The rule for a subject whose units differ, and whose parts can follow a unit of known speed.
   *
   * @param objections why such a unit cannot be costed
   */
  static Optional<SpeedQuadrature> of(
      Subject subject, Function<Subject, Optional<String>> objections) {
    return subject
        .wear()
        .filter(wear -> subject.as(DirectWear.class).isPresent())
        .filter(
            wear ->
                Double.isFinite(wear.threshold())
                    || subject
                        .as(ShockRates.class)
                        .filter(
                            rates -> rates.level() > wear.start() && Double.isFinite(rates.level()))
                        .isPresent())
        .flatMap(
            wear ->
                wear.process()
                    .as(VaryingSpeed.class)
                    .filter(speeds -> subject.withProcess(speeds.typical()).isPresent())
                    .map(speeds -> new SpeedQuadrature(subject, wear, speeds, objections)));
  }

  /** Why the units cannot be costed one by one, as a clause; empty if they can. */
  Optional<String> objection() {
    Optional<String> ofTypical = objection(unit(0));
    if (ofTypical.isPresent()) {
      return ofTypical;
    }
    if (unending > DiffusionInspection.MOST_UNENDING) {
      return Optional.of("some of its units never fail");
    }
    if (!(FASTEST + SLOWEST <= MOST_NODES * Math.abs(step))) {
      return Optional.of(
          "its units differ too much, beside the noise in the wear of each, for a grid of speeds");
    }
    List<Integer> refused = places(0).filter(place -> !usable(place, 0)).boxed().toList();
    return refused.stream().mapToDouble(place -> weight(place, 0)).sum()
            > DiffusionInspection.MOST_UNENDING
        ? objection(unit(refused.get(0) * step)).map(reason -> "for some of its units " + reason)
        : Optional.empty();
  }

  /** The share of units that are left out because they never fail. */
  double unending() {
    return unending;
  }

  /** The share of units that are beyond the fastest node that can be costed. */
  double tooFast() {
    return Normal.cdf(-FASTEST + Math.abs(step) / 2)
        + places(0)
            .filter(place -> place > 0 && !usable(place, 0))
            .mapToDouble(place -> weight(place, 0))
            .sum();
  }

  /** The nodes that can be costed, with weights that sum to 1. Each halving keeps those before. */
  List<Node> nodes(int halvings) {
    int[] usable = places(halvings).filter(place -> usable(place, halvings)).toArray();
    double total = Arrays.stream(usable).mapToDouble(place -> weight(place, halvings)).sum();
    return Arrays.stream(usable)
        .mapToObj(
            place ->
                new Node(
                    weight(place, halvings) / total, unit(place * Math.scalb(step, -halvings))))
        .toList();
  }

  /** The numbers of the nodes, counted from the middling unit towards the fast. */
  private IntStream places(int halvings) {
    double slowest = Math.min(SLOWEST, -Normal.quantile(2 * unending));
    return IntStream.rangeClosed(
        -(int) (slowest / Math.abs(step)) << halvings,
        (int) (FASTEST / Math.abs(step)) << halvings);
  }

  private double weight(int place, int halvings) {
    double width = Math.scalb(Math.abs(step), -halvings);
    return width * Normal.density(place * width);
  }

  /** A unit can be costed if the coarsest nodes on both sides of it can. */
  private boolean usable(int place, int halvings) {
    return IntStream.of(place >> halvings, -(-place >> halvings))
        .allMatch(coarse -> objection(unit(coarse * step)).isEmpty());
  }

  private Subject unit(double score) {
    return UNITS.get(
        new UnitKey(subject, score + 0.0),
        () -> subject.withProcess(speeds.at(Normal.cdf(score))).orElseThrow());
  }

  private Optional<String> objection(Subject unit) {
    return objected.computeIfAbsent(unit, objections);
  }
}
