package org.wearbench.systems.states;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Problem;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Roots;

/**
 * The likelihood of logged stays: Σ count·ln(chance of the jump), and a censored Weibull sample for
 * each state. The parts have no parameter in common, so each has its own maximum.
 */
record SemiMarkovLikelihood(TransitionLog log, Values given) implements Likelihood {
  private static final String SHAPES = SemiMarkovKind.SHAPES.name();
  private static final String SCALES = SemiMarkovKind.SCALES.name();

  /** For each state, its commonest successor, counted from 1; or 0 if it was never left. */
  static double[] commonest(TransitionLog log) {
    int size = log.names().size();
    return IntStream.range(0, size)
        .mapToDouble(
            from ->
                log.departures(from) == 0
                    ? 0
                    : 1
                        + IntStream.range(0, size)
                            .reduce(
                                (best, to) ->
                                    log.count(from, to) > log.count(from, best) ? to : best)
                            .orElseThrow())
        .toArray();
  }

  @Override
  public double logAt(Values values) {
    SemiMarkovChain chain;
    try {
      chain = SemiMarkovKind.chain(values);
    } catch (Problem chancesAboveOne) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int from = 0; from < log.names().size(); from++) {
      for (int to = 0; to < log.names().size(); to++) {
        sum +=
            log.count(from, to) == 0 ? 0 : log.count(from, to) * Math.log(chain.jumps()[from][to]);
      }
      Optional<WeibullLife> stay = chain.stays().get(from);
      if (stay.isPresent()) {
        sum +=
            log.sumEnded(from, stay.get()::logDensity)
                + log.sumOpen(from, stay.get()::logReliability);
      }
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  @Override
  public Values start() {
    int size = log.names().size();
    double[][] jumps =
        given.has(SemiMarkovKind.JUMPS)
            ? SemiMarkovKind.jumps(given, log.names())
            : new double[size][size];
    double[] shapes = new double[size];
    double[] scales = new double[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (!given.has(SemiMarkovKind.JUMPS)) {
          jumps[from][to] = log.count(from, to) / Math.max(1.0, log.departures(from));
        } else if (log.count(from, to) > 0 && jumps[from][to] == 0) {
          throw new Problem(
              "dataset",
              "The log has a jump from "
                  + name(from)
                  + " to "
                  + name(to)
                  + ", whose chance is given as 0. Correct one of them.");
        }
      }
      boolean left = StatUtils.sum(jumps[from]) > 0;
      shapes[from] = left ? shape(from) : 1;
      scales[from] = left ? scale(from, shapes[from]) : 1;
    }
    Values found =
        Values.NONE
            .with(SemiMarkovKind.JUMPS, Value.Numbers.of(jumps))
            .with(SHAPES, shapes)
            .with(SCALES, scales);
    return (given.has(SemiMarkovKind.JUMPS)
            ? found
            : found.with(SemiMarkovKind.REMAINDER, commonest(log)))
        .with(given);
  }

  /** The root of the profile score (Cohen 1965), with lengths as shares of the longest. */
  private double shape(int state) {
    if (given.has(SHAPES)) {
      return SemiMarkovKind.ofStay(given, SemiMarkovKind.SHAPES, state);
    }
    double longest = log.longest(state);
    double meanLog = log.sumEnded(state, length -> Math.log(length / longest)) / departures(state);
    if (Double.isInfinite(meanLog) || !(meanLog < 0) && !given.has(SCALES)) {
      throw new Problem(
          "dataset",
          "No estimate exists for the shape of a stay in "
              + name(state)
              + ": "
              + (Double.isInfinite(meanLog)
                  ? "one of them has no length"
                  : "none ended sooner than the longest")
              + ". Add stays, or give shapes.");
    }
    return given.has(SCALES)
        ? 1
        : Roots.ofIncreasing(
            shape ->
                sum(state, share -> Math.pow(share, shape) * Math.log(share))
                        / sum(state, share -> Math.pow(share, shape))
                    - 1 / shape
                    - meanLog,
            1);
  }

  private double scale(int state, double shape) {
    return given.has(SCALES)
        ? SemiMarkovKind.ofStay(given, SemiMarkovKind.SCALES, state)
        : log.longest(state)
            * Math.pow(sum(state, share -> Math.pow(share, shape)) / departures(state), 1 / shape);
  }

  private double sum(int state, DoubleUnaryOperator ofShare) {
    double longest = log.longest(state);
    DoubleUnaryOperator ofLength = length -> ofShare.applyAsDouble(length / longest);
    return log.sumEnded(state, ofLength) + log.sumOpen(state, ofLength);
  }

  private double departures(int state) {
    if (log.departures(state) == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists: no stay in "
              + name(state)
              + " has ended. Add such stays, or give shapes and scales.");
    }
    return log.departures(state);
  }

  private String name(int state) {
    return "\"" + log.names().get(state) + "\"";
  }

  @Override
  public Optional<Values> maximum() {
    return given.has(SCALES) && !given.has(SHAPES) ? Optional.empty() : Optional.of(start());
  }

  /**
   * Only what was seen is estimated, and the commonest jump of a row takes what the others leave.
   */
  @Override
  public boolean free(String entry) {
    int[] place =
        Arrays.stream(entry.substring(entry.indexOf('[') + 1, entry.length() - 1).split(","))
            .mapToInt(Integer::parseInt)
            .toArray();
    return place.length == 1
        ? log.departures(place[0] - 1) > 0
        : log.count(place[0] - 1, place[1] - 1) > 0 && commonest(log)[place[0] - 1] != place[1];
  }

  @Override
  public Values accept(Values found) {
    return found.with(
        SemiMarkovKind.JUMPS, Value.Numbers.of(SemiMarkovKind.jumps(found, log.names())));
  }

  @Override
  public long observations() {
    return log.stays();
  }

  @Override
  public List<Message> remarks() {
    return IntStream.range(0, log.names().size())
        .filter(state -> !given.has(SemiMarkovKind.JUMPS) && log.departures(state) == 0)
        .filter(state -> given.list("scores")[state] < 1)
        .mapToObj(
            state ->
                Message.warning(
                    "No stay in the working state "
                        + name(state)
                        + " has ended, so it is taken to be never left."))
        .toList();
  }
}
