package org.wearbench.support.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.numerics.Roots;
import org.wearbench.support.work.BoundedCache;

/**
 * The moves of a unit that wears and meets shocks. Wear and shocks take turns (Strang 1968). Where
 * nothing depends on age, a turn so short as to be exact is squared; elsewhere turns of two lengths
 * are extrapolated to the fourth order. Thread-safe.
 */
public final class WearAndShockTransitions {
  /** The mean number of shocks in the shortest move of a steady flow. */
  private static final double FEW_SHOCKS = 2e-6;

  /**
   * At resolution 0, a turn covers this share of the blur of the wear, and this mean number of
   * shocks.
   */
  private static final double TURN = 0.5;

  private static final double SHOCKS_IN_TURN = 0.5;

  /** Shocks and a young clock may shorten a turn by at most this factor. */
  private static final double MOST_SHORTENED = 64;

  /**
   * At resolution 0, each part of a careful turn holds at most this difference in the mean number
   * of shocks between the two levels.
   */
  private static final double CAREFUL_SHOCKS = 0.06;

  private static final int MOST_CAREFUL_PARTS = 8;

  private static final LevelTransition STAY = LevelTransition.sequence(List.of());

  private final WearChain chain;
  private final ShockExposure exposure;
  private final Lazy<TransitionPowers> steadyLadder;

  WearAndShockTransitions(WearChain chain, ShockExposure exposure) {
    this.chain = chain;
    this.exposure = exposure;
    steadyLadder = new Lazy<>(this::buildLadder);
  }

  /** The levels. */
  public LevelMesh mesh() {
    return chain.mesh();
  }

  /** Whether a move from this age on depends only on its duration. */
  public boolean steadyFrom(double age) {
    return !chain.clocked()
        && !chain.shifting()
        && exposure.rates().constant()
        && age >= chain.startAge();
  }

  /** The move between two ages. The second may be infinite only where the flow is steady. */
  public LevelTransition over(double from, double to) {
    return over(from, to, span -> chain.ladder().over(span));
  }

  /**
   * The moves over successive intervals of one length, by their number from 0. Each is quick to
   * apply many times.
   */
  public IntFunction<LevelTransition> intervals(double length) {
    int size = mesh().size();
    Lazy<TransitionMatrix> steady =
        new Lazy<>(() -> TransitionMatrix.of(steadyLadder.get().over(length), size));
    BoundedCache<Float, TransitionMatrix> matrices = new BoundedCache<>(64);
    // Spans that are equal but for rounding share the matrix of an exact part of the length.
    DoubleFunction<LevelTransition> wear =
        span -> {
          float parts = (float) (length / span);
          return parts == Math.rint(parts) && !chain.clocked()
              ? matrices.get(
                  parts, () -> TransitionMatrix.of(chain.ladder().over(length / parts), size))
              : chain.ladder().over(span);
        };
    return index ->
        steadyFrom(index * length)
            ? steady.get()
            : over(index * length, (index + 1) * length, wear);
  }

  /** The end of a move from an age that is quick to apply and about as long as one turn. */
  public double stride(double age) {
    if (age < chain.startAge()) {
      return Math.min(chain.startAge(), age + turn(age, chain.startAge() - age));
    }
    double guess = Math.max(Math.abs(age), chain.blur(age));
    while (chain.span(age, age + guess) < chain.blur(age)) {
      guess *= 2;
    }
    double turn = turn(age, guess);
    return age + (chain.clocked() ? turn : chain.ladder().rungWithin(turn));
  }

  /**
   * A move, and the age at which it ends.
   *
   * @param careful the same in more turns, if the intensity leaps at the switching level
   */
  public record TimeStep(double end, LevelTransition move, LevelTransition careful) {
    TimeStep(double end, LevelTransition move) {
      this(end, move, move);
    }
  }

  /**
   * A move from an age that lasts between half a duration and all of it, and costs one product to
   * apply. Where the flow is not steady, it is accurate only to second order.
   */
  public TimeStep quickTurn(double age, double duration) {
    if (steadyFrom(age)) {
      double rung = steadyLadder.get().rungWithin(duration);
      return new TimeStep(age + rung, steadyLadder.get().over(rung));
    }
    if (age < chain.startAge()) {
      double end = age + 1.5 * duration < chain.startAge() ? age + duration : chain.startAge();
      return new TimeStep(end, around(STAY, age, end - age));
    }
    if (chain.shifting()) {
      return new TimeStep(age + duration, around(chain.moveAt(age, duration), age, duration));
    }
    double span = chain.ladder().rungWithin(chain.span(age, age + duration));
    DoubleUnaryOperator ageAfter =
        reach -> Roots.between(later -> chain.span(age, later) - reach, age, age + 2 * duration);
    double end = ageAfter.applyAsDouble(span);
    double leap =
        Math.abs(
                exposure.rates().at(end, Double.MAX_VALUE)
                    - exposure.rates().at(end, -Double.MAX_VALUE))
            * (end - age);
    int parts = 1;
    while (parts < MOST_CAREFUL_PARTS
        && leap > parts * Math.scalb(CAREFUL_SHOCKS, -chain.resolution())) {
      parts *= 2;
    }
    LevelTransition wear = chain.ladder().over(span / parts);
    List<LevelTransition> careful = new ArrayList<>();
    double from = age;
    for (int part = 1; part <= parts; part++) {
      double to = part == parts ? end : ageAfter.applyAsDouble(span * part / parts);
      careful.add(around(wear, from, to - from));
      from = to;
    }
    return new TimeStep(
        end, around(chain.ladder().over(span), age, end - age), LevelTransition.sequence(careful));
  }

  /** The rate at which a unit of some law stops working, at an age. */
  public double stopping(LevelDistribution mass, double age) {
    double step = Math.sqrt(Math.ulp(1.0)) * (stride(age) - age);
    double speed = age + step > age ? chain.span(age, age + step) / (age + step - age) : 1;
    double rate = 0;
    for (int i = 0; i < mesh().size(); i++) {
      double wearing = -speed * chain.kernel().change(i).total() / chain.shortest();
      rate += mass.at()[i] * (wearing + exposure.fatalRate(age, mesh().level(i)));
    }
    return rate;
  }

  private LevelTransition over(double from, double to, DoubleFunction<LevelTransition> wear) {
    if (steadyFrom(from)) {
      return steadyLadder.get().over(to - from);
    }
    if (to <= from) {
      return STAY;
    }
    if (from < chain.startAge() && to > chain.startAge()) {
      return LevelTransition.sequence(
          List.of(over(from, chain.startAge(), wear), over(chain.startAge(), to, wear)));
    }
    if (turn(from, to - from) < to - from) {
      double middle = from + (to - from) / 2;
      return LevelTransition.sequence(List.of(over(from, middle, wear), over(middle, to, wear)));
    }
    int parts = 1 << chain.resolution();
    double turn = (to - from) / parts;
    return LevelTransition.sequence(
        IntStream.range(0, parts)
            .mapToObj(part -> extrapolated(from + part * turn, turn, wear))
            .toList());
  }

  private LevelTransition extrapolated(
      double from, double duration, DoubleFunction<LevelTransition> wear) {
    LevelTransition fine =
        LevelTransition.sequence(
            List.of(
                strang(from, duration / 2, wear), strang(from + duration / 2, duration / 2, wear)));
    return fine.blend(4.0 / 3, strang(from, duration, wear));
  }

  private LevelTransition strang(
      double from, double duration, DoubleFunction<LevelTransition> wear) {
    double span = chain.span(from, from + duration);
    return around(span > 0 ? wear.apply(span) : STAY, from, duration);
  }

  private LevelTransition around(LevelTransition wear, double from, double duration) {
    return LevelTransition.sequence(
        List.of(
            exposure.atRest(mesh(), from, duration / 2),
            wear,
            exposure.atRest(mesh(), from + duration / 2, duration / 2)));
  }

  /**
   * The longest turn from an age at resolution 0, among the halvings of a duration. Each resolution
   * halves it again.
   */
  private double turn(double age, double duration) {
    double allowed = TURN * chain.blur(age);
    double turn = duration;
    while (chain.span(age, age + turn) > allowed) {
      turn /= 2;
    }
    while (tooRough(age, turn)
        && (age < chain.startAge()
            ? MOST_SHORTENED * turn > chain.startAge()
            : chain.span(age, age + MOST_SHORTENED * turn) > allowed)) {
      turn /= 2;
    }
    return turn;
  }

  /** Whether a turn holds many shocks, or begins near age 0, where a clock may be singular. */
  private boolean tooRough(double age, double turn) {
    return exposure.rates().highest(age + turn) * turn > SHOCKS_IN_TURN
        || chain.clocked() && age >= chain.startAge() && turn > age;
  }

  private TransitionPowers buildLadder() {
    double shocks = exposure.rates().highest(0) * chain.shortest();
    double share = Math.min(1, FEW_SHOCKS / shocks);
    double duration = share * chain.shortest();
    int size = mesh().size();
    LevelTransition shortest = around(chain.kernel().blend(share, STAY), 0, duration);
    IntFunction<LevelDistribution> change =
        node -> {
          LevelDistribution moved = shortest.forward(LevelDistribution.atNode(node, size, 1));
          double fatal = exposure.fatalRate(0, mesh().level(node)) * duration;
          moved.at()[node] =
              Math.expm1(-fatal)
                  + Math.exp(-fatal) * share * chain.kernel().change(node).at()[node];
          return moved;
        };
    return new TransitionPowers(
        TransitionMatrix.ofChanges(size, change), duration, chain.skipped());
  }
}
