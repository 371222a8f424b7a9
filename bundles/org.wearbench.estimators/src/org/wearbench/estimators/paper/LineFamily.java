package org.wearbench.estimators.paper;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.ParameterSpace;

/** A family of life laws as the lines of its paper, with the settings of one fit. */
record LineFamily(LifeLawKind kind, LocationScale lines, Settings settings) {
  /** The family of a task, if it is such a one. */
  static Optional<LineFamily> of(FitTask task) {
    return task.kind()
        .as(LifeLawKind.class)
        .flatMap(
            kind ->
                kind.as(LocationScale.class)
                    .map(lines -> new LineFamily(kind, lines, task.settings())));
  }

  /** Why the laws of a task are not its lines, or its data have no place on the paper. */
  Optional<String> objection(Dataset data) {
    Optional<String> bent =
        kind.declaration().parameters().stream()
            .filter(
                each -> each.role() == Parameter.Role.FINDABLE && each.defaultText().isPresent())
            .filter(each -> !lines.offset().equals(Optional.of(each.name())) && !atDefault(each))
            .map(Parameter::name)
            .findFirst();
    if (bent.isPresent()) {
      return bent.map(name -> "with " + name + " the law is no straight line on probability paper");
    }
    if (open("effects")) {
      return Optional.of("it cannot find the effects of covariates");
    }
    return data.as(LifetimeData.class)
            .filter(
                lives -> lives.lives().stream().allMatch(life -> life.exact() || !life.failed()))
            .isPresent()
        ? Optional.empty()
        : Optional.of("it needs the age of every failure, and not only an interval or a total");
  }

  private boolean atDefault(Parameter parameter) {
    return settings.given().has(parameter.name())
        && settings.given().number(parameter.name())
            == Settings.defaults(kind.declaration()).given().number(parameter.name());
  }

  /** The lives at the conditions of use, as the failure mode sees them. */
  LifeSample lives(Dataset written) {
    LifetimeData data =
        FailureModes.select(written.require(LifetimeData.class, "lifetimes"), settings.given());
    return new LifeSample(
        AccelerationModel.of(data, settings.given()).inUse(data, settings.given()).lives());
  }

  /** The parameter that places the line. */
  String locationName() {
    return movedBy(new LocationScale.Line(1, 1)).orElseThrow();
  }

  /** Whether the place of the line is to be found. */
  boolean locationOpen() {
    return open(locationName());
  }

  /** Whether its slope is. */
  boolean spreadOpen() {
    return movedBy(new LocationScale.Line(0, 2)).filter(this::open).isPresent();
  }

  /** Whether the age from which the paper counts is. */
  boolean offsetOpen() {
    return lines.offset().filter(this::open).isPresent();
  }

  /** The location and the spread, of which only those that are not open mean anything. */
  LocationScale.Line givenLine() {
    return lines.line(lines.values(new LocationScale.Line(0, 1)).with(settings.given()));
  }

  /**
   * The given age from which the paper counts, or 0.
   *
   * @throws Problem if a unit failed before it
   */
  double givenOffset(LifeSample lives) {
    double offset =
        lines.offset().filter(settings.given()::has).map(settings.given()::number).orElse(0.0);
    if (offset >= lives.firstFailure()) {
      String name = lines.offset().orElseThrow();
      throw new Problem(
          name,
          "A unit had failed by "
              + Digits.of(lives.firstFailure())
              + ". Give a smaller "
              + name
              + ".");
    }
    return offset;
  }

  /**
   * All parameters, for a line and an offset.
   *
   * @throws Problem if one breaks the bounds that the study sets
   */
  ParameterSpace parameters(LocationScale.Line line, double offset) {
    Values found = lines.values(line);
    ParameterSpace space =
        ParameterSpace.of(
            settings,
            lines.offset().map(name -> found.with(name, offset)).orElse(found),
            any -> true);
    for (FreeParameter each : space.coordinates()) {
      double value = space.base().number(each.entry());
      if (!each.allowed().contains(value)) {
        throw new Problem(
            each.entry(),
            "This estimator gives "
                + each.entry()
                + " = "
                + Digits.of(value)
                + ", but it must be "
                + each.allowed().describe()
                + ". Use maximum-likelihood, which keeps to bounds.");
      }
    }
    return space;
  }

  private boolean open(String name) {
    return settings.unknown(name).isPresent();
  }

  private Optional<String> movedBy(LocationScale.Line other) {
    Values standard = lines.values(new LocationScale.Line(0, 1));
    Values moved = lines.values(other);
    return standard.names().stream()
        .filter(name -> standard.number(name) != moved.number(name))
        .findFirst();
  }
}
