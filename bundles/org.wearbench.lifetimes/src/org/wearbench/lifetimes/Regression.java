package org.wearbench.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/**
 * An accelerated failure time model (Meeker and Escobar 1998, chapters 17 and 19): a unit's life is
 * that at the conditions of use, multiplied by exp(Σ effect·term), where every term is 0 at those
 * conditions.
 */
final class Regression {
  static final List<Parameter> PARAMETERS =
      List.of(
          text(
              "covariates",
              "Covariates",
              "The columns of the data that stretch or shorten life, separated by commas. A column"
                  + " of words has one effect for each word but the one in use."),
          text(
              "relations",
              "Relations",
              "For each covariate, how it multiplies life: exponential, by exp(effect × (x − use)),"
                  + " the default; power, by (x / use)^effect; or arrhenius, for degrees Celsius,"
                  + " whose effect is the activation energy in eV."),
          text(
              "conditions",
              "Conditions in use",
              "For each covariate, the value at which the other parameters and the life are stated."
                  + " Left out, its mean in the data, or its first word."),
          Parameter.of(
                  Parameter.Type.LIST,
                  "effects",
                  "Effect",
                  "The effect of each covariate on the logarithm of life. Not used without"
                      + " covariates.")
              .findable());
  private static final List<String> RELATIONS = List.of("exponential", "power", "arrhenius");
  private static final double BOLTZMANN = 8.617333262e-5;
  private static final double ZERO_CELSIUS = 273.15;
  private static final int MOST_WORDS = 30;

  /** A column that the others explain to within this share of its size adds nothing to them. */
  private static final double COLLINEAR = 1e-9;

  private record Term(String label, ToDoubleFunction<Covariates> value) {}

  private final List<Term> terms = new ArrayList<>();

  /** The terms, and one for each word in use, which has no effect of its own. */
  private final List<Term> contrasts = new ArrayList<>();

  private final List<String> uses = new ArrayList<>();

  Regression(LifetimeData data, Values values) {
    List<String> names = words(values, "covariates");
    List<String> relations = perCovariate(values, "relations", names);
    List<String> conditions = perCovariate(values, "conditions", names);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Optional<String> use =
          conditions.isEmpty() ? Optional.empty() : Optional.of(conditions.get(i));
      if (data.lives().stream()
          .allMatch(
              life ->
                  life.covariates().byName().get(name) instanceof Cell.Text text
                      && !text.text().isEmpty())) {
        addWords(data, name, use);
      } else {
        addNumber(data, name, relations.isEmpty() ? RELATIONS.get(0) : relations.get(i), use);
      }
    }
    contrasts.addAll(terms);
  }

  /** Leaves the effects out of settings that name no covariate. */
  static Settings complete(Settings written) {
    if (written.given().has("covariates")) {
      return written;
    }
    for (Parameter parameter : PARAMETERS) {
      if (written.given().has(parameter.name())) {
        throw new Problem(
            parameter.name(),
            parameter.name()
                + " is given, but no covariates are named. Name their columns in covariates.");
      }
    }
    return written.dropping("effects");
  }

  int size() {
    return terms.size();
  }

  double[] terms(Covariates covariates) {
    return terms.stream().mapToDouble(term -> term.value().applyAsDouble(covariates)).toArray();
  }

  /** The factor on the life of a unit with these terms. */
  static double factor(double[] terms, double[] effects) {
    return terms.length == 0 ? 1 : Math.exp(MathArrays.linearCombination(terms, effects));
  }

  double[] effects(Values values) {
    double[] effects = terms.isEmpty() ? new double[0] : values.list("effects");
    if (effects.length != size()) {
      throw new Problem(
          "effects",
          "There must be "
              + size()
              + " effects, for: "
              + String.join(", ", terms.stream().map(Term::label).toList())
              + ".");
    }
    return effects;
  }

  /** The lives that these units would have had at the conditions of use. */
  LifetimeData inUse(LifetimeData data, Values values) {
    double[] effects = effects(values);
    return terms.isEmpty()
        ? data
        : new LifetimeData(
            data.lives().stream()
                .map(
                    life -> {
                      double factor = factor(terms(life.covariates()), effects);
                      return new LifetimeData.Life(
                          life.lower() / factor,
                          life.upper() / factor,
                          life.entry() / factor,
                          life.count(),
                          life.mode(),
                          Covariates.NONE,
                          life.line());
                    })
                .toList());
  }

  /** Rough effects, by least squares on the logarithms of all ages. */
  double[] guess(LifetimeData data) {
    return leastSquares(
            data.lives().stream().filter(life -> life.failed() || life.lower() > 0).toList())
        .orElseThrow(
            () ->
                new Problem(
                    "covariates",
                    "The effects cannot be told apart: a covariate never changes, or follows from"
                        + " the others. Leave it out."));
  }

  /** The effects that bring the failures closest together, if the failures determine them. */
  Optional<double[]> throughFailures(LifetimeData data) {
    return leastSquares(data.lives().stream().filter(LifetimeData.Life::failed).toList());
  }

  /**
   * Refuses data in which an effect could grow for ever, lengthening only lives that have not
   * ended.
   */
  void requireFailuresAcross(LifetimeData data) {
    for (Term term : contrasts) {
      Map<Boolean, DoubleSummaryStatistics> byFailure =
          data.lives().stream()
              .collect(
                  Collectors.partitioningBy(
                      LifetimeData.Life::failed,
                      Collectors.summarizingDouble(
                          life -> term.value().applyAsDouble(life.covariates()))));
      DoubleSummaryStatistics failed = Objects.requireNonNull(byFailure.get(true));
      DoubleSummaryStatistics running = Objects.requireNonNull(byFailure.get(false));
      if (failed.getMin() == failed.getMax()
          && running.getMin() < failed.getMin() != running.getMax() > failed.getMax()) {
        throw new Problem(
            "covariates",
            "No estimate exists for the effect of "
                + term.label()
                + ": the failures do not differ in it, so the larger the effect, the better it"
                + " fits. Add failures under the other conditions, leave those units out, or give"
                + " the effects.");
      }
    }
  }

  private Optional<double[]> leastSquares(List<LifetimeData.Life> rows) {
    RealMatrix design = new Array2DRowRealMatrix(Math.max(rows.size(), size() + 1), size() + 1);
    RealVector logs = new ArrayRealVector(design.getRowDimension());
    for (int i = 0; i < rows.size(); i++) {
      LifetimeData.Life life = rows.get(i);
      design.setRow(
          i,
          DoubleStream.concat(Arrays.stream(terms(life.covariates())), DoubleStream.of(1))
              .toArray());
      logs.setEntry(i, Math.log(life.failed() ? life.upper() : life.lower()));
    }
    double[] sizes =
        IntStream.rangeClosed(0, size())
            .mapToDouble(j -> design.getColumnVector(j).getNorm())
            .map(norm -> norm > 0 ? norm : 1)
            .toArray();
    for (int j = 0; j <= size(); j++) {
      design.setColumnVector(j, design.getColumnVector(j).mapDivide(sizes[j]));
    }
    DecompositionSolver solver = new QRDecomposition(design, COLLINEAR).getSolver();
    return solver.isNonSingular()
        ? Optional.of(
            Arrays.copyOf(MathArrays.ebeDivide(solver.solve(logs).toArray(), sizes), size()))
        : Optional.empty();
  }

  void describe(Values values, ResultBuilder result) {
    if (terms.isEmpty()) {
      return;
    }
    String where = "The parameters and the life are those at " + String.join(", ", uses) + ".";
    result.add(
        values.has("conditions")
            ? Message.info(where)
            : Message.warning(where + " Give conditions to have them where the units really run."));
    Table.Builder table =
        Table.builder("effects", "Effects on the logarithm of life")
            .column("term", "Covariate", "")
            .column("parameter", "Parameter", "")
            .column("effect", "Effect", "");
    for (int i = 0; i < size(); i++) {
      table.row(
          Cell.of(terms.get(i).label()),
          Cell.of("effects[" + (i + 1) + "]"),
          Cell.of(effects(values)[i]));
    }
    result.add(table.build());
  }

  private void addWords(LifetimeData data, String name, Optional<String> condition) {
    Function<Covariates, String> word =
        covariates -> covariates.byName().get(name) instanceof Cell.Text text ? text.text() : "";
    List<String> words =
        data.lives().stream()
            .map(life -> word.apply(life.covariates()))
            .distinct()
            .sorted()
            .toList();
    if (words.size() < 2 || words.size() > MOST_WORDS) {
      throw new Problem(
          "covariates",
          "A covariate of words must have from 2 to "
              + MOST_WORDS
              + " different ones, and \""
              + name
              + "\" has "
              + words.size()
              + ". Leave it out, or group its values.");
    }
    String use = condition.orElse(words.get(0));
    if (!words.contains(use)) {
      throw new Problem(
          "conditions", "No unit has " + name + " = \"" + use + "\". " + Names.suggest(use, words));
    }
    uses.add(name + " = " + use);
    for (String each : words) {
      Term term =
          new Term(name + " = " + each, covariates -> word.apply(covariates).equals(each) ? 1 : 0);
      (each.equals(use) ? contrasts : terms).add(term);
    }
  }

  private void addNumber(
      LifetimeData data, String name, String relation, Optional<String> condition) {
    double mean =
        data.lives().stream()
                .mapToDouble(life -> life.count() * life.covariates().number(name))
                .sum()
            / data.lives().stream().mapToLong(LifetimeData.Life::count).sum();
    double use =
        condition
            .map(
                text ->
                    Values.NONE
                        .with(name, Parameter.number("conditions", "", "").parse(text))
                        .number(name))
            .orElse(mean);
    DoubleUnaryOperator transform =
        switch (relation) {
          case "exponential" -> x -> x;
          case "power" -> Math::log;
          case "arrhenius" ->
              x -> x > -ZERO_CELSIUS ? 1 / (BOLTZMANN * (x + ZERO_CELSIUS)) : Double.NaN;
          default ->
              throw new Problem(
                  "relations",
                  "The relation \""
                      + relation
                      + "\" is not known. "
                      + Names.suggest(relation, RELATIONS));
        };
    uses.add(name + " = " + Digits.of(use));
    terms.add(
        new Term(
            name + " (" + relation + ")",
            covariates -> {
              double term =
                  transform.applyAsDouble(covariates.number(name)) - transform.applyAsDouble(use);
              if (!Double.isFinite(term)) {
                throw new Problem(
                    "relations",
                    "The "
                        + relation
                        + " relation cannot take "
                        + name
                        + " from "
                        + Digits.of(use)
                        + " to "
                        + Digits.of(covariates.number(name))
                        + ". Choose another relation.");
              }
              return term;
            }));
  }

  private static List<String> perCovariate(Values values, String name, List<String> covariates) {
    List<String> words = words(values, name);
    if (!words.isEmpty() && words.size() != covariates.size()) {
      throw new Problem(
          name,
          name
              + " must have one entry for each covariate, separated by commas: "
              + String.join(", ", covariates)
              + ".");
    }
    return words;
  }

  /**
   * Entries are separated by commas or, where there is none and several are expected, by spaces.
   */
  private static List<String> words(Values values, String name) {
    String text = values.optionalText(name).orElse("");
    boolean spaced =
        !text.contains(",") && !name.equals("covariates") && words(values, "covariates").size() > 1;
    return text.isEmpty() ? List.of() : List.of(text.split(spaced ? "\\s+" : "\\s*,\\s*"));
  }

  private static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }
}
