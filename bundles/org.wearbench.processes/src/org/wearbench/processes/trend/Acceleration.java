package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;

/**
 * How a unit's conditions speed up its trend: by exp(Σ effect·stress), where each stress is 0 at
 * the conditions of use (Escobar and Meeker 2006).
 */
public record Acceleration(List<Term> terms) {
  /** The parameters by which a study names covariates, in either spelling. */
  public static final List<Parameter> PARAMETERS =
      Stream.concat(CovariateTerms.PARAMETERS.stream(), RelationTerms.PARAMETERS.stream()).toList();

  /** One stress that acts on the trend. */
  public interface Term {
    /** The column of the data that it comes from. */
    String column();

    /** The entry of the parameter that is its effect. */
    String effect();

    /** The stress on a unit. */
    double stress(Readings unit);

    /** Says at which value of the column the parameters hold, and whether the data cover that. */
    String statement(DegradationData data);
  }

  /**
   * Drops the effects of covariates that are not named.
   *
   * @throws Problem if the names, the conditions of use and the effects do not match
   */
  public static Settings complete(Settings written) {
    Settings settings = RelationTerms.complete(CovariateTerms.complete(written));
    if (settings.given().has("covariates") && !RelationTerms.of(settings.given()).isEmpty()) {
      throw new Problem(
          "covariates",
          "Columns are named both in covariates and in arrhenius, powerCovariates or exponentialCovariates. Name them all in covariates, with their relations.");
    }
    return settings;
  }

  /** The acceleration that some values name. */
  public static Acceleration of(Values values) {
    return new Acceleration(
        values.has("covariates") ? CovariateTerms.of(values) : RelationTerms.of(values));
  }

  /**
   * Those of some values that tell of the covariates and the conditions of use, but not of their
   * effects.
   */
  public static Values conditions(Values values) {
    Values kept = Values.NONE;
    for (Parameter parameter : PARAMETERS) {
      if (parameter.role() != Parameter.Role.FINDABLE && values.has(parameter.name())) {
        kept = kept.with(parameter.name(), values.get(parameter.name()));
      }
    }
    return kept;
  }

  /** The statement of a term whose column holds numbers. */
  static String statement(String column, double use, String unit, DoubleStream values) {
    DoubleSummaryStatistics tested = values.summaryStatistics();
    return statement(column, Digits.of(use) + unit)
        + (use < tested.getMin() || use > tested.getMax()
            ? " The tests ran from "
                + Digits.of(tested.getMin())
                + " to "
                + Digits.of(tested.getMax())
                + ", so this is an extrapolation that holds only if the same mechanism is at work."
            : "");
  }

  static String statement(String column, String use) {
    return "The parameters and the life are those at " + column + " = " + use + ".";
  }

  /** The effect of each term. */
  public double[] effects(Values values) {
    return terms.stream().mapToDouble(term -> values.number(term.effect())).toArray();
  }

  /**
   * The stress of each term on a unit. One without covariates is taken to run at the conditions of
   * use.
   */
  double[] stresses(Readings unit) {
    return unit.covariates().byName().isEmpty()
        ? new double[terms.size()]
        : terms.stream().mapToDouble(term -> term.stress(unit)).toArray();
  }

  /** The factor that some effects give under some stresses. */
  static double factor(double[] effects, double[] stresses) {
    double sum = 0;
    for (int i = 0; i < effects.length; i++) {
      sum += effects[i] * stresses[i];
    }
    return Math.exp(sum);
  }

  /**
   * The terms whose effects are not given.
   *
   * @throws Problem if the data cannot tell those effects apart
   */
  public List<Term> toFind(Values given, DegradationData data) {
    terms.forEach(term -> data.units().forEach(term::stress));
    List<Term> free =
        terms.stream().filter(term -> !given.has(Values.parameterOf(term.effect()))).toList();
    List<Readings> moving = data.units().stream().filter(unit -> unit.size() > 1).toList();
    for (Term term : free) {
      if (moving.stream().mapToDouble(term::stress).distinct().count() < 2) {
        throw new Problem(
            Values.parameterOf(term.effect()),
            "No estimate exists: every unit has the same "
                + term.column()
                + ", so its effect cannot be seen. Add units at another condition, or give "
                + Values.parameterOf(term.effect())
                + ".");
      }
    }
    if (free.size() > 1) {
      RealMatrix correlations =
          new PearsonsCorrelation(
                  moving.stream()
                      .map(unit -> free.stream().mapToDouble(term -> term.stress(unit)).toArray())
                      .toArray(double[][]::new))
              .getCorrelationMatrix();
      if (new SingularValueDecomposition(correlations).getInverseConditionNumber()
          < Math.sqrt(Math.ulp(1.0))) {
        throw new Problem(
            "dataset",
            "No estimate exists: the covariates "
                + free.stream().map(Term::column).collect(Collectors.joining(", "))
                + " change together, so their effects cannot be told apart. Leave one out, or add units at another combination.");
      }
    }
    return free;
  }

  /**
   * Warns of columns that differ between units and are not used, and of conditions of use beyond
   * those tested.
   */
  public List<Message> remarks(DegradationData data) {
    List<Message> remarks = new ArrayList<>();
    Map<String, Cell> first = data.units().get(0).covariates().byName();
    List<String> ignored =
        first.keySet().stream()
            .filter(
                column ->
                    terms.stream()
                        .noneMatch(
                            term ->
                                data.units()
                                    .get(0)
                                    .covariates()
                                    .header(term.column())
                                    .filter(column::equals)
                                    .isPresent()))
            .filter(
                column ->
                    data.units().stream()
                            .map(
                                unit -> unit.covariates().byName().getOrDefault(column, Cell.EMPTY))
                            .distinct()
                            .count()
                        > 1)
            .toList();
    if (!ignored.isEmpty()) {
      remarks.add(
          Message.warning(
              "The units differ in "
                  + String.join(" and ", ignored)
                  + ", which this model ignores, so its life is that of the mix tested. If that affects wear, name it under covariates."));
    }
    terms.stream()
        .map(term -> term.statement(data))
        .distinct()
        .map(Message::info)
        .forEach(remarks::add);
    return remarks;
  }
}
