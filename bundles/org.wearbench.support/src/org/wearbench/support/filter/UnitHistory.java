package org.wearbench.support.filter;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.load.LoadedProcess;

/**
 * All that is recorded of one unit in service.
 *
 * @param readings on the model's scale, with the unit's conditions
 * @param loads what its environment did, if that is known
 * @param maintenance the actions that reduced its wear, in order of age, up to its last reading
 */
public record UnitHistory(
    Readings readings, Optional<LoadPath> loads, List<Maintenance> maintenance) {
  /**
   * An action that left a share of the wear since new. A reading at the same age came before it.
   */
  public record Maintenance(double age, double retained) {}

  /** The history of a unit of which only readings are known. */
  public static UnitHistory of(Readings readings) {
    return new UnitHistory(readings, Optional.empty(), List.of());
  }

  /** The same history with other readings. */
  public UnitHistory with(Readings others) {
    return new UnitHistory(others, loads, maintenance);
  }

  /**
   * What a subject makes of this history.
   *
   * @throws Problem if the subject rules it out
   */
  public Belief belief(Subject subject) {
    if (loads.isEmpty() && maintenance.isEmpty()) {
      return subject.belief(readings);
    }
    Optional<FilteredHistory.Source> sensor = subject.as(FilteredHistory.Source.class);
    if (sensor.isPresent()) {
      return sensor.get().belief(this);
    }
    Wear wear = subject.wear().orElseThrow();
    Optional<Subject> recorded =
        loads
            .flatMap(
                record ->
                    wear.process()
                        .as(LoadedProcess.class)
                        .flatMap(process -> process.after(record)))
            .flatMap(subject::withProcess);
    Belief known = recorded.orElse(subject).belief(withLevelsAfterMaintenance(wear));
    if (loads.isEmpty() || known.failed()) {
      return known;
    }
    int state = loads.get().at(known.age());
    return new ExactBelief(
        known,
        known.level(),
        state,
        true,
        () ->
            recorded.isPresent()
                ? known.remainingLife()
                : Environment.remainingLife(subject, known.age(), known.level(), state),
        List.of());
  }

  private Readings withLevelsAfterMaintenance(Wear wear) {
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder levels = DoubleStream.builder();
    IntStream.Builder lines = IntStream.builder();
    int next = 0;
    for (int i = 0; i < readings.size(); i++) {
      double age = readings.times()[i];
      double level = readings.levels()[i];
      times.add(age);
      levels.add(level);
      lines.add(readings.lines()[i]);
      for (; next < maintenance.size() && maintenance.get(next).age() <= age; next++) {
        if (maintenance.get(next).age() < age || wear.process().as(GaugeError.class).isPresent()) {
          throw new Problem(
              "maintenance",
              "Unit "
                  + readings.unit()
                  + " was maintained at "
                  + Digits.exact(maintenance.get(next).age())
                  + ", and its exact level then is not known. Add the reading taken just before, or give the component a sensor.");
        }
        level = wear.start() + maintenance.get(next).retained() * (level - wear.start());
        times.add(age);
        levels.add(level);
        lines.add(0);
      }
    }
    return new Readings(
        readings.unit(),
        times.build().toArray(),
        levels.build().toArray(),
        lines.build().toArray(),
        readings.covariates());
  }
}
