package org.wearbench.estimators.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.ParameterSpace;

/**
 * A prior density on the parameters as named. By default it is flat in the logarithm of each
 * parameter that must be positive and flat in any other, so it does not depend on units. An
 * expert's statements, such as {@code shape/rate ~ lognormal 0.002 0.3}, replace that flatness in
 * what they name.
 */
public final class PriorDensity implements ToDoubleFunction<Values> {
  /** How statements are written. */
  public static final String SYNTAX =
      "Write statements separated by semicolons, such as: shape ~ gamma 0.03 0.5; shape/rate ~ lognormal 0.002 0.2. A gamma or lognormal law takes its mean and coefficient of variation, a normal or beta law its mean and standard deviation, a uniform law its two ends.";

  private static final String FIELD = "estimator.priors";
  private static final List<String> LAWS =
      List.of("gamma", "lognormal", "normal", "beta", "uniform");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "([^\\s/~]+)\\s*(?:/\\s*([^\\s~]+)\\s*)?~\\s*([a-z]+)[\\s(]+([^\\s,()]+)(?:\\s*,)?\\s+([^\\s,()]+)\\s*\\)?");

  /** A law for a parameter, or for its ratio to another. */
  record Statement(FreeParameter of, Optional<FreeParameter> over, ContinuousDistribution law) {
    /** The density of the law, over the flat one that it replaces. */
    double logWeight(Values values) {
      double value =
          values.number(of.entry()) / over.map(other -> values.number(other.entry())).orElse(1.0);
      return law.logDensity(value) - logFlat(of, value);
    }
  }

  private final ParameterSpace space;
  private final List<Statement> statements = new ArrayList<>();

  /**
   * The default prior, with an expert's statements if there are any.
   *
   * @throws Problem if a statement cannot be read
   */
  public PriorDensity(ParameterSpace space, String text) {
    this.space = space;
    for (String typed : text.split(";")) {
      if (!typed.isBlank()) {
        add(typed.strip());
      }
    }
  }

  /** What the expert said. */
  List<Statement> statements() {
    return List.copyOf(statements);
  }

  /** The space, narrowed to where the expert's laws are not zero. */
  public ParameterSpace support() {
    return new ParameterSpace(
        space.base(),
        space.coordinates().stream()
            .map(
                each ->
                    statements.stream()
                        .filter(said -> said.of().equals(each) && said.over().isEmpty())
                        .findAny()
                        .map(
                            said -> {
                              double low =
                                  Math.max(each.end(false), said.law().getSupportLowerBound());
                              double high =
                                  Math.min(each.end(true), said.law().getSupportUpperBound());
                              if (low >= high) {
                                throw new Problem(
                                    FIELD,
                                    "The prior of "
                                        + each.entry()
                                        + " leaves it no value: it must be "
                                        + each.allowed().describe()
                                        + ". Change the prior.");
                              }
                              return new FreeParameter(
                                  each.entry(),
                                  each.parameter(),
                                  Domain.open(low, high),
                                  each.link());
                            })
                        .orElse(each))
            .toList());
  }

  @Override
  public double applyAsDouble(Values values) {
    double sum = 0;
    for (FreeParameter each : space.coordinates()) {
      sum += logFlat(each, values.number(each.entry()));
    }
    for (Statement statement : statements) {
      sum += statement.logWeight(values);
    }
    return sum;
  }

  /**
   * A parameter that may be 0, such as a spread between units, would get an improper posterior from
   * a prior flat in its logarithm.
   */
  private static double logFlat(FreeParameter each, double value) {
    return logarithmic(each) ? -Math.log(value - each.parameter().domain().low()) : 0;
  }

  private static boolean logarithmic(FreeParameter each) {
    Domain domain = each.parameter().domain();
    return Double.isFinite(domain.low()) && !domain.withLow() && Double.isInfinite(domain.high());
  }

  private void add(String typed) {
    Matcher parts = STATEMENT.matcher(typed);
    if (!parts.matches()) {
      throw new Problem(FIELD, "The prior \"" + typed + "\" cannot be read. " + SYNTAX);
    }
    FreeParameter of = coordinate(String.valueOf(parts.group(1)));
    Optional<FreeParameter> over = Optional.ofNullable(parts.group(2)).map(this::coordinate);
    if (over.isPresent()
        && (of.equals(over.get())
            || !Stream.of(of, over.get())
                .allMatch(each -> logarithmic(each) && each.parameter().domain().low() == 0))) {
      throw new Problem(
          FIELD,
          "The prior \""
              + typed
              + "\" needs a ratio of two different parameters that are always positive. Give each its own prior.");
    }
    Set<String> named =
        Stream.concat(Stream.of(of), over.stream())
            .map(FreeParameter::entry)
            .collect(Collectors.toSet());
    if (statements.size() == space.size()
        || statements.stream()
            .anyMatch(
                said ->
                    Stream.concat(Stream.of(said.of()), said.over().stream())
                        .map(FreeParameter::entry)
                        .collect(Collectors.toSet())
                        .equals(named))) {
      throw new Problem(
          FIELD,
          "The prior \""
              + typed
              + "\" speaks of what the others have already settled. Remove one.");
    }
    try {
      statements.add(
          new Statement(
              of,
              over,
              law(String.valueOf(parts.group(3)), number(parts.group(4)), number(parts.group(5)))));
    } catch (IllegalArgumentException impossible) {
      throw new Problem(
          FIELD, "The numbers of the prior \"" + typed + "\" give no such law. " + SYNTAX);
    }
  }

  private FreeParameter coordinate(String entry) {
    return space.coordinates().stream()
        .filter(each -> each.entry().equals(entry))
        .findAny()
        .orElseThrow(
            () ->
                new Problem(
                    FIELD,
                    "There is a prior for \""
                        + entry
                        + "\", which is not being estimated. "
                        + Names.suggest(entry, space.entries())));
  }

  private static double number(@Nullable String text) {
    double number = Double.parseDouble(String.valueOf(text));
    if (!Double.isFinite(number)) {
      throw new NumberFormatException(text);
    }
    return number;
  }

  private static ContinuousDistribution law(String name, double first, double second) {
    double variance = second * second;
    if (!name.equals("uniform") && second <= 0 || name.equals("lognormal") && first <= 0) {
      throw new IllegalArgumentException(name);
    }
    return switch (name) {
      case "gamma" ->
          org.apache.commons.statistics.distribution.GammaDistribution.of(
              1 / variance, first * variance);
      case "lognormal" ->
          org.apache.commons.statistics.distribution.LogNormalDistribution.of(
              Math.log(first) - Math.log1p(variance) / 2, Math.sqrt(Math.log1p(variance)));
      case "normal" ->
          org.apache.commons.statistics.distribution.NormalDistribution.of(first, second);
      case "beta" ->
          org.apache.commons.statistics.distribution.BetaDistribution.of(
              first * (first * (1 - first) / variance - 1),
              (1 - first) * (first * (1 - first) / variance - 1));
      case "uniform" -> UniformContinuousDistribution.of(first, second);
      default ->
          throw new Problem(
              FIELD,
              "\"" + name + "\" is not a known law for a prior. " + Names.suggest(name, LAWS));
    };
  }
}
