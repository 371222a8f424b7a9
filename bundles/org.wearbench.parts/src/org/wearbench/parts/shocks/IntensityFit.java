package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Roots;

/**
 * Intensities of greatest likelihood, by the EM algorithm (Dempster, Laird and Rubin 1977): the
 * missing data are each unit's scenario, and whether a shock is due to the constant or to the
 * slope. It reaches estimates of 0 as readily as others.
 */
final class IntensityFit {
  private static final int MOST_ROUNDS = 20_000;

  /** Rounds stop when the log-likelihood gains less than this. */
  private static final double GAIN = 1e-9;

  /** Half the 95 % point of chi-squared with one degree of freedom. */
  private static final double DROP = Math.pow(Normal.quantile(0.975), 2) / 2;

  /** With fewer shocks behind it, an estimate is called thin. */
  private static final double FEW_SHOCKS = 5;

  private record EmStep(
      double[] intensities, double logLikelihood, double[] counts, double[] exposures) {}

  private final List<List<SwitchScenario>> units;
  private final Settings settings;
  private final Run run;
  private final List<String> names = TwoLevelShocks.INTENSITIES;
  private final double[] start;
  private final EmStep best;
  private final Values values;
  private final Lazy<List<Quantity>> estimates;

  /** Fits at once. The intervals take longer, and wait until they are shown. */
  IntensityFit(
      List<List<SwitchScenario>> units, Settings settings, Declaration declaration, Run run) {
    this.units = units;
    this.settings = settings;
    this.run = run;
    start = start();
    best = climb(start, -1);
    Values all = settings.given();
    for (int i : unknowns()) {
      all = all.with(names.get(i), best.intensities[i]);
    }
    values = all;
    estimates =
        new Lazy<>(
            () ->
                unknowns().stream()
                    .map(i -> estimate(declaration.parameter(names.get(i)).orElseThrow(), i))
                    .toList());
  }

  private List<Integer> unknowns() {
    return IntStream.range(0, names.size())
        .filter(i -> settings.unknown(names.get(i)).isPresent())
        .boxed()
        .toList();
  }

  /** All parameters, given or estimated. */
  Values values() {
    return values;
  }

  /** The uncertainty of each estimate. */
  List<Uncertainty> uncertainties() {
    return estimates.get().stream()
        .<Uncertainty>map(
            each -> new IntensityUncertainty(values, each.name(), each.interval().orElseThrow()))
        .toList();
  }

  void describe(ResultBuilder result) {
    estimates.get().forEach(result::add);
    for (int i : unknowns()) {
      if (best.counts[i] < FEW_SHOCKS) {
        result.warn(
            "The estimate of "
                + names.get(i)
                + " rests on fewer than "
                + Digits.of(FEW_SHOCKS)
                + " shocks. Go by its interval.");
      }
    }
    result
        .add(
            Quantity.of(
                "shockLogLikelihood",
                "Log-likelihood of the shocks, given the readings",
                "",
                best.logLikelihood))
        .info(
            "The intensities are estimated by maximum likelihood from "
                + Digits.of(Math.rint(Arrays.stream(best.counts).sum()))
                + " shocks in "
                + units.size()
                + " units, with the process taken as known. The intervals of its life, and of its systems' lives, allow for"
                + " their uncertainty; policies and remaining lives take them as known.");
  }

  /** Each unknown starts at one shock for each unit, over its mean exposure. */
  private double[] start() {
    double[] first = new double[names.size()];
    for (int i = 0; i < first.length; i++) {
      int index = i;
      String name = names.get(i);
      double exposure =
          units.stream()
              .flatMap(List::stream)
              .mapToDouble(scenario -> scenario.chance() * scenario.exposures()[index])
              .sum();
      Optional<Unknown> unknown = settings.unknown(name);
      if (unknown.isPresent() && !(exposure > 0)) {
        throw new Problem(
            name,
            "No unit was observed "
                + (i < 2 ? "before" : "past")
                + " the switching level, so "
                + name
                + " cannot be estimated. Give it a value, or move the level.");
      }
      first[i] =
          unknown.isPresent()
              ? bounded(unknown.get(), units.size() / exposure)
              : settings.given().number(name);
    }
    if (Double.isInfinite(expect(first).logLikelihood)) {
      throw new Problem(
          "dataset",
          "A shock is recorded where the given intensity is 0. Leave that intensity to be"
              + " estimated, or correct the record.");
    }
    return first;
  }

  private static double bounded(Unknown unknown, double value) {
    return Math.max(unknown.min(), Math.min(unknown.max(), value));
  }

  /** The maximum over the unknowns other than one that is held. */
  private EmStep climb(double[] from, int held) {
    EmStep peak = expect(from);
    for (int round = 0; round < MOST_ROUNDS && Double.isFinite(peak.logLikelihood); round++) {
      run.checkCancelled();
      double[] next = peak.intensities.clone();
      for (int i = 0; i < next.length; i++) {
        Optional<Unknown> unknown = settings.unknown(names.get(i));
        if (unknown.isPresent() && i != held && peak.exposures[i] > 0) {
          next[i] = bounded(unknown.get(), peak.counts[i] / peak.exposures[i]);
        }
      }
      EmStep higher = expect(next);
      if (higher.logLikelihood - peak.logLikelihood < GAIN) {
        return higher;
      }
      peak = higher;
    }
    return peak;
  }

  private EmStep expect(double[] intensities) {
    double[] counts = new double[intensities.length];
    double[] exposures = new double[intensities.length];
    double total = 0;
    for (List<SwitchScenario> scenarios : units) {
      double[] logs =
          scenarios.stream().mapToDouble(scenario -> scenario.logAt(intensities)).toArray();
      double sum = Logs.sum(logs);
      total += sum;
      for (int s = 0; s < logs.length; s++) {
        double weight = Math.exp(logs[s] - sum);
        if (weight > 0) {
          scenarios.get(s).attribute(intensities, weight, counts);
          for (int i = 0; i < exposures.length; i++) {
            exposures[i] += weight * scenarios.get(s).exposures()[i];
          }
        }
      }
    }
    return new EmStep(intensities, total, counts, exposures);
  }

  private Quantity estimate(Parameter parameter, int index) {
    DoubleUnaryOperator fall =
        value -> {
          // An intensity of 0 would stay there, so the others start a little inside.
          double[] from =
              IntStream.range(0, start.length)
                  .mapToDouble(
                      i ->
                          i == index
                              ? value
                              : settings.unknown(names.get(i)).isPresent()
                                  ? best.intensities[i] + start[i] / units.size()
                                  : start[i])
                  .toArray();
          return Math.min(2 * DROP, best.logLikelihood - climb(from, index).logLikelihood);
        };
    double value = best.intensities[index];
    double size = Math.sqrt(best.counts[index] + 1) * start[index] / units.size();
    double upper =
        value + Roots.ofIncreasing(more -> rounded(fall.applyAsDouble(value + more) - DROP), size);
    double lower =
        fall.applyAsDouble(0) <= DROP
            ? 0
            : Roots.between(trial -> rounded(fall.applyAsDouble(trial) - DROP), 0, value);
    Quantity quantity =
        Quantity.of(parameter, parameter.name(), value)
            .withInterval(lower, upper, "95 % profile likelihood");
    double step = Math.min(value, upper - value) / 8;
    double curvature =
        lower > 0 ? fall.applyAsDouble(value - step) + fall.applyAsDouble(value + step) : 0;
    return curvature > 0 ? quantity.withStandardError(step / Math.sqrt(curvature)) : quantity;
  }

  /**
   * A difference of log-likelihoods that is within the accuracy of the climb counts as none, which
   * ends a search.
   */
  private static double rounded(double difference) {
    return Math.abs(difference) < Math.sqrt(GAIN) ? 0 : difference;
  }
}
