package org.wearbench.processes.delayed;

import java.util.List;
import java.util.Locale;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.support.law.LognormalLife;

/** The laws that the time to initiation may have, each with its own parameters. */
enum InitiationLaw {
  EXPONENTIAL(
      Parameter.number("initiationRate", "Initiation rate", "1 / the mean of an exponential delay.")
          .positive()
          .unit("1/{time}")
          .findable()),
  WEIBULL(
      Parameter.number("initiationShape", "Initiation shape", "The shape of a Weibull delay.")
          .positive()
          .findable(),
      Parameter.number("initiationScale", "Initiation scale", "The scale of a Weibull delay.")
          .positive()
          .unit("{time}")
          .findable()),
  LOGNORMAL(
      Parameter.number(
              "initiationMu", "Initiation mu", "The mean of the logarithm of a lognormal delay.")
          .findable(),
      Parameter.number(
              "initiationSigma",
              "Initiation sigma",
              "The standard deviation of the logarithm of a lognormal delay.")
          .positive()
          .findable());

  static final String CHOICE = "initiation";

  private final List<Parameter> parameters;

  InitiationLaw(Parameter... parameters) {
    this.parameters = List.of(parameters);
  }

  static InitiationLaw of(Values values) {
    return values
        .optionalText(CHOICE)
        .map(word -> valueOf(word.toUpperCase(Locale.ROOT)))
        .orElse(EXPONENTIAL);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Parameter> parameters() {
    return parameters;
  }

  ParametricLife life(Values values) {
    return switch (this) {
      case EXPONENTIAL -> new WeibullLife(1, 1 / values.number("initiationRate"));
      case WEIBULL ->
          new WeibullLife(values.number("initiationShape"), values.number("initiationScale"));
      case LOGNORMAL ->
          new LognormalLife(values.number("initiationMu"), values.number("initiationSigma"));
    };
  }

  /** Its values that come nearest to an exponential delay. */
  Values near(double rate) {
    return switch (this) {
      case EXPONENTIAL -> Values.of("initiationRate", rate);
      case WEIBULL -> Values.of("initiationShape", 1).with("initiationScale", 1 / rate);
      case LOGNORMAL ->
          Values.of("initiationMu", Math.log(Math.log(2) / rate)).with("initiationSigma", 1);
    };
  }
}
