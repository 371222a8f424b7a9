package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TemperatureUnit;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * Covariates named relation by relation, with effects on the trend: the spelling of release 1.0.
 */
final class RelationTerms {
  /** Boltzmann's constant, in eV/K. */
  private static final double BOLTZMANN = 8.617333262e-5;

  private static final double ZERO_CELSIUS = 273.15;

  /** A way in which a covariate acts, with the names of its three parameters. */
  private enum Relation {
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
  private record RelationTerm(Relation relation, String column, double use, String effect)
      implements Acceleration.Term {
    @Override
    public String statement(DegradationData data) {
      return Acceleration.statement(
          column,
          use,
          relation == Relation.ARRHENIUS ? " °C" : "",
          data.units().stream().mapToDouble(this::inUnitOfUse));
    }

    /** A unit's value, in the unit in which that in use is given: a temperature in °C. */
    double inUnitOfUse(Readings unit) {
      double value = unit.covariates().number(column);
      return relation == Relation.ARRHENIUS
          ? TemperatureUnit.of(unit.covariates().header(column).orElse(column)).toCelsius(value)
          : value;
    }

    @Override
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

  static final List<Parameter> PARAMETERS =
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
  static Settings complete(Settings written) {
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

  static List<Acceleration.Term> of(Values values) {
    List<Acceleration.Term> terms = new ArrayList<>();
    for (Relation relation : Relation.values()) {
      List<String> columns = relation.columns(values);
      for (int i = 0; i < columns.size(); i++) {
        terms.add(
            new RelationTerm(
                relation,
                columns.get(i),
                values.has(relation.use) ? values.list(relation.use)[i] : 0,
                relation == Relation.ARRHENIUS
                    ? relation.effects
                    : relation.effects + "[" + (i + 1) + "]"));
      }
    }
    return terms;
  }

  private RelationTerms() {}
}
