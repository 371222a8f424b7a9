package org.wearbench.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Histories;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LevelForecast;

/** Data simulated from a component. */
final class Samples {
  private static final int PATHS = 40;
  private static final int READINGS = 12;
  private static final int LIVES = 400;

  private Samples() {}

  /** Each sort of data that the component can give. */
  static Stream<Dataset> of(Subject subject, RandomStream random) {
    if (subject.wear().isPresent()) {
      return Stream.of(readings(subject, random));
    }
    double end = horizon(subject, 0.9);
    LifetimeData lives =
        new LifetimeData(
            IntStream.range(0, LIVES)
                .mapToDouble(i -> firstFailure(subject, end, 1, random))
                .mapToObj(age -> LifetimeData.Life.of(Math.min(age, end), age <= end))
                .toList());
    return subject.as(Repaired.class).isPresent()
        ? Stream.of(repairs(subject, 2 * end, random), lives)
        : Stream.of(lives);
  }

  /** The age by which a share of the units that ever fail have done so. */
  static double horizon(Subject subject, double share) {
    double age = subject.life().quantile(share);
    return Double.isFinite(age)
        ? age
        : subject.life().quantile(share * subject.life().failure(age));
  }

  /** Even dates from new to the median life. */
  static double[] dates(Subject subject) {
    Wear wear = subject.wear().orElseThrow();
    return DoubleStream.concat(
            DoubleStream.of(wear.startAge()),
            Arrays.stream(
                LevelForecast.times(
                    wear.process(), wear.startAge(), horizon(subject, 0.5), READINGS)))
        .toArray();
  }

  /**
   * The age at which a new unit fails, when run to an end in so many moves; infinite if it does
   * not.
   */
  static double firstFailure(Subject subject, double end, int moves, RandomStream random) {
    Unit unit = subject.newUnit();
    unit.renew(random);
    double step = subject.timeStep();
    for (int move = 1; move <= moves; move++) {
      double age = end * move / moves;
      if (unit.runTo(step > 0 ? step * Math.ceil(age / step) : age, random)) {
        return unit.failureAge(random);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static Dataset readings(Subject subject, RandomStream random) {
    Wear wear = subject.wear().orElseThrow();
    double[] dates = dates(subject);
    double[] levels = Grids.map(dates, date -> wear.start());
    DegradationData plan =
        new DegradationData(
            IntStream.range(0, PATHS)
                .mapToObj(unit -> Readings.of("unit " + unit, dates, levels))
                .toList(),
            wear.direction(),
            "");
    return Histories.simulate(plan, unit -> wear.process(), random);
  }

  private static Dataset repairs(Subject subject, double end, RandomStream random) {
    List<EventData.Log> logs = new ArrayList<>();
    Unit unit = subject.newUnit();
    for (int i = 0; i < PATHS; i++) {
      List<EventData.Event> events =
          new ArrayList<>(List.of(new EventData.Event(end, EventData.Type.END, 0)));
      unit.renew(random);
      while (unit.runTo(end, random)) {
        events.add(new EventData.Event(unit.failureAge(random), EventData.Type.FAILURE, 0));
        unit.repair(random);
      }
      logs.add(new EventData.Log("unit " + i, events));
    }
    return new EventData(logs);
  }
}
