package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TemperatureUnit;
import org.wearbench.core.kind.Domain;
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
  /** Boltzmann's constant, in eV/K. */
  private static final double BOLTZMANN = 8.617333262e-5;

  private static final double ZERO_CELSIUS = 273.15;

  /** A way in which a covariate acts, with the names of its three parameters. */
  enum Relation {
    ARRHENIUS("arrhenius", "useCelsius", "activationEnergy"),
    POWER("powerCovariates", "powerUse", "powers"),
    EXPONENTIAL("exponentialCovariates", "exponentialUse", "coefficients");

    private final String columns;
    private final String use;
    private final String effects;

    Relation(String columns, String use, String effects) {
      this.columns = columns;
      this.use = use;
      this.effects = effects;
    }

    double stress(double value, double inUse) {
      return switch (this) {
        case ARRHENIUS ->
            (1 / (inUse + ZERO_CELSIUS) - 1 / (Math.max(value, -ZERO_CELSIUS) + ZERO_CELSIUS))
                / BOLTZMANN;
        case POWER -> Math.log(value / inUse);
        case EXPONENTIAL -> value - inUse;
      };
    }

    List<String> columns(Values values) {
      return values.optionalText(columns).stream()
          .flatMap(text -> Arrays.stream(text.split(",")))
          .map(String::strip)
          .filter(name -> !name.isEmpty())
          .toList();
    }
  }

  /** One covariate, its value in use, and the entry of the parameter that is its effect. */
  public record Term(Relation relation, String column, double use, String effect) {
    /** A unit's value, in the unit in which that in use is given: a temperature in °C. */
    double inUnitOfUse(Readings unit) {
      double value = unit.covariates().number(column);
      return relation == Relation.ARRHENIUS
          ? TemperatureUnit.of(unit.covariates().header(column).orElse(column)).toCelsius(value)
          : value;
    }

    /** The stress on a unit. */
    public double stress(Readings unit) {
      double value = unit.covariates().number(column);
      double stress = relation.stress(inUnitOfUse(unit), use);
      if (!Double.isFinite(stress)) {
        throw new Problem(
            "dataset",
            "Unit "
                + unit.unit()
                + " has "
                + column
                + " = "
                + Digits.of(value)
                + ", but it must be above "
                + (relation == Relation.POWER ? "0" : "absolute zero")
                + ". Correct it, or name the column under exponentialCovariates.");
      }
      return stress;
    }
  }

  /** The parameters by which a study names covariates. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.of(
                  Parameter.Type.TEXT,
                  "arrhenius",
                  "Temperature column",
                  "The covariate, in the unit that its header names (°C, K or °F; by default °C), that speeds up the trend by Arrhenius' law. The other parameters and the life are then those at the temperature of use.")
              .optional(),
          Parameter.number(
                  "useCelsius", "Temperature of use", "With arrhenius: the temperature in service.")
              .in(Domain.open(-ZERO_CELSIUS, Double.POSITIVE_INFINITY))
              .unit("°C")
              .optional(),
          Parameter.number(
                  "activationEnergy",
                  "Activation energy",
                  "With arrhenius: the trend is multiplied by exp(this/k·(1/T in use − 1/T)).")
              .unit("eV")
              .findable(),
          Parameter.of(
                  Parameter.Type.TEXT,
                  "powerCovariates",
                  "Power-law columns",
                  "Covariates, separated by commas, that speed up the trend as a power: voltage, current, load.")
              .optional(),
          Parameter.of(
                  Parameter.Type.LIST,
                  "powerUse",
                  "Their values in use",
                  "With powerCovariates: the value of each in service.")
              .positive()
              .optional(),
          Parameter.of(
                  Parameter.Type.LIST,
                  "powers",
                  "Power",
                  "With powerCovariates: the trend is multiplied by (value / value in use) to this power.")
              .findable(),
          Parameter.of(
                  Parameter.Type.TEXT,
                  "exponentialCovariates",
                  "Exponential columns",
                  "Covariates, separated by commas, that speed up the trend exponentially: humidity, or a group coded 0 and 1.")
              .optional(),
          Parameter.of(
                  Parameter.Type.LIST,
                  "exponentialUse",
                  "Their values in use",
                  "With exponentialCovariates: the value of each in service; 0 if left out.")
              .optional(),
          Parameter.of(
                  Parameter.Type.LIST,
                  "coefficients",
                  "Coefficient",
                  "With exponentialCovariates: the trend is multiplied by exp(this·(value − value in use)).")
              .findable());

  /**
   * Drops the effects of covariates that are not named.
   *
   * @throws Problem if the names, the conditions of use and the effects do not match
   */
  public static Settings complete(Settings written) {
    Settings settings = written;
    Values given = written.given();
    for (Relation relation : Relation.values()) {
      int count = relation.columns(given).size();
      if (relation == Relation.ARRHENIUS && count > 1) {
        throw new Problem(
            relation.columns,
            "arrhenius names " + count + " columns. Name the one that holds the temperature.");
      }
      for (String name : List.of(relation.use, relation.effects)) {
        if (given.has(name) && given.list(name).length != count) {
          throw new Problem(
              name,
              count == 0
                  ? name
                      + " has no meaning without "
                      + relation.columns
                      + ". Name the covariate's column there."
                  : name
                      + " needs one number for each column of "
                      + relation.columns
                      + ", which names "
                      + count
                      + ". Separate those columns by commas.");
        }
      }
      if (count == 0) {
        settings = settings.dropping(relation.effects);
      } else if (!given.has(relation.use) && relation != Relation.EXPONENTIAL) {
        throw new Problem(
            relation.use,
            "The life is computed at the conditions of use. Give " + relation.use + ".");
      }
    }
    return settings;
  }

  /** The acceleration that some values name. */
  public static Acceleration of(Values values) {
    List<Term> terms = new ArrayList<>();
    for (Relation relation : Relation.values()) {
      List<String> columns = relation.columns(values);
      for (int i = 0; i < columns.size(); i++) {
        terms.add(
            new Term(
                relation,
                columns.get(i),
                values.has(relation.use) ? values.list(relation.use)[i] : 0,
                relation == Relation.ARRHENIUS
                    ? relation.effects
                    : relation.effects + "[" + (i + 1) + "]"));
      }
    }
    return new Acceleration(terms);
  }

  /**
   * Those of some values that tell of the covariates and the conditions of use, but not of their
   * effects.
   */
  public static Values conditions(Values values) {
    Values kept = Values.NONE;
    for (Relation relation : Relation.values()) {
      for (String name : List.of(relation.columns, relation.use)) {
        kept = values.has(name) ? kept.with(name, values.get(name)) : kept;
      }
    }
    return kept;
  }

  /** The effect of each term. */
  public double[] effects(Values values) {
    return terms.stream().mapToDouble(term -> values.number(term.effect())).toArray();
  }

  /**
   * The factor for a unit; 1 for a unit without covariates, which is taken to run at the conditions
   * of use.
   */
  public double factor(double[] effects, Readings unit) {
    double sum = 0;
    for (int i = 0; i < effects.length && !unit.covariates().byName().isEmpty(); i++) {
      sum += effects[i] * terms.get(i).stress(unit);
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
                  + ", which this model ignores, so its life is that of the mix tested. If that affects wear, name it under arrhenius, powerCovariates or exponentialCovariates."));
    }
    for (Term term : terms) {
      DoubleSummaryStatistics tested =
          data.units().stream().mapToDouble(term::inUnitOfUse).summaryStatistics();
      boolean outside = term.use() < tested.getMin() || term.use() > tested.getMax();
      remarks.add(
          Message.info(
              "The parameters and the life are those at "
                  + term.column()
                  + " = "
                  + Digits.of(term.use())
                  + (term.relation() == Relation.ARRHENIUS ? " °C" : "")
                  + (outside
                      ? ". The tests ran from "
                          + Digits.of(tested.getMin())
                          + " to "
                          + Digits.of(tested.getMax())
                          + ", so this is an extrapolation that holds only if the same mechanism is at work."
                      : ".")));
    }
    return remarks;
  }
}
