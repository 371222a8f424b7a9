package org.wearbench.parts.shocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Quadrature;

/**
 * Turns readings and failure records into scenarios. Readings do not show when the switching level
 * was reached. For a Markov path that never falls, that date has an exact law given the readings
 * around it; for any other, the level is taken as straight between readings.
 */
final class ShockRecords {
  /** The cells into which the possible dates of the switch are cut. */
  private static final int CELLS = 16;

  private static final double TOLERANCE = 1e-6;

  private final Wear wear;
  private final double level;
  private final Optional<MonotoneDegradation> monotone;

  private ShockRecords(Wear wear, double level) {
    this.wear = wear;
    this.level = level;
    monotone =
        wear.process().as(MonotoneDegradation.class).filter(process -> process.timeStep() == 0);
  }

  /** The scenarios of each unit that the failure records name. */
  static List<List<SwitchScenario>> read(
      Subject subject,
      double level,
      EventData failures,
      Optional<Dataset> processData,
      Run run,
      ResultBuilder result) {
    Wear wear =
        subject
            .wear()
            .orElseThrow(
                () ->
                    new Problem(
                        "dataset",
                        "The component has no level of wear, so its shocks cannot be told from its other failures. Give the intensities."));
    DegradationData readings =
        processData
            .flatMap(data -> data.as(DegradationData.class))
            .orElseThrow(
                () ->
                    new Problem(
                        "dataset",
                        "To estimate intensities, the levels of these units are needed too. Name their readings as the dataset of the process."));
    Map<String, Readings> byUnit =
        readings.units().stream().collect(Collectors.toMap(Readings::unit, unit -> unit));
    // A unit that runs hot reaches the switching level sooner after its last reading.
    Function<Readings, ShockRecords> ofUnit =
        unit -> new ShockRecords(subject.under(unit.covariates()).wear().orElseThrow(), level);
    List<List<SwitchScenario>> units = new ArrayList<>();
    for (EventData.Log log : failures.units()) {
      run.checkCancelled();
      Readings own = byUnit.get(log.unit());
      if (own == null) {
        throw new Problem(
            "dataset",
            "The failure records name unit "
                + log.unit()
                + ", which has no readings. Add at least its first reading, or correct its name. "
                + Names.suggest(log.unit(), new TreeSet<>(byUnit.keySet())));
      }
      if (log.entry() > 0) {
        throw new Problem(
            "dataset",
            "The failure records of unit "
                + log.unit()
                + " begin late, but shocks are fitted to records that cover all the readings. Leave that unit out.");
      }
      units.add(ofUnit.apply(own).scenarios(own, log.events()));
    }
    Set<String> logged =
        failures.units().stream().map(EventData.Log::unit).collect(Collectors.toSet());
    List<Readings> silent =
        readings.units().stream().filter(unit -> !logged.contains(unit.unit())).toList();
    silent.forEach(unit -> units.add(ofUnit.apply(unit).scenarios(unit, List.of())));
    if (!silent.isEmpty()) {
      result.info(
          silent.size()
              + " of the units have readings but no failure record, and count as free of shocks up to their last reading.");
    }
    if (new ShockRecords(wear, level).monotone.isEmpty()) {
      result.warn(
          "To estimate the intensities, the level was taken as straight between readings. That is sound only if readings are frequent.");
    }
    return units;
  }

  private List<SwitchScenario> scenarios(Readings unit, List<EventData.Event> events) {
    double start = unit.times()[0];
    double lastEvent = events.isEmpty() ? start : events.get(events.size() - 1).time();
    double stop =
        events.stream()
            .filter(event -> event.type() != EventData.Type.FAILURE)
            .mapToDouble(EventData.Event::time)
            .findFirst()
            .orElse(Math.max(lastEvent, unit.lastTime()));
    double wornOut =
        IntStream.range(0, unit.size())
            .filter(i -> unit.levels()[i] >= wear.threshold())
            .mapToDouble(i -> unit.times()[i])
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    double end = Math.max(start, Math.min(stop, wornOut));
    double[] shocks =
        events.stream()
            .filter(event -> event.type() == EventData.Type.FAILURE)
            .mapToDouble(EventData.Event::time)
            .filter(age -> age > start && age <= end && age < wornOut)
            .toArray();
    int last = 0;
    List<ExposurePeriod> known = new ArrayList<>();
    for (; last + 1 < unit.size() && unit.times()[last] < end; last++) {
      double from = unit.times()[last];
      double to = Math.min(end, unit.times()[last + 1]);
      boolean before = unit.levels()[last] >= level;
      boolean after = unit.levels()[last + 1] >= level;
      if (monotone.isPresent() && !before && after) {
        break;
      }
      double turn =
          before == after
              ? to
              : Math.min(
                  to,
                  from
                      + (unit.times()[last + 1] - from)
                          * (level - unit.levels()[last])
                          / (unit.levels()[last + 1] - unit.levels()[last]));
      known.addAll(
          List.of(new ExposurePeriod(from, turn, before), new ExposurePeriod(turn, to, after)));
    }
    double from = Math.min(end, unit.times()[last]);
    if (from == end || unit.levels()[last] >= level) {
      known.add(new ExposurePeriod(from, end, true));
      return List.of(SwitchScenario.of(1, known, shocks));
    }
    return withSwitch(
        known,
        stillLow(unit, last, end),
        from,
        last + 1 < unit.size() ? Math.min(end, unit.times()[last + 1]) : end,
        end,
        shocks);
  }

  /**
   * One scenario for each cell of dates in which the switch may lie, and one for none by the last
   * of them.
   */
  private static List<SwitchScenario> withSwitch(
      List<ExposurePeriod> known,
      DoubleUnaryOperator stillLow,
      double from,
      double latest,
      double end,
      double[] shocks) {
    double[] cuts =
        DoubleStream.concat(
                Arrays.stream(Grids.linear(from, latest, CELLS + 1)),
                Arrays.stream(shocks).filter(age -> age > from && age < latest))
            .sorted()
            .distinct()
            .toArray();
    List<SwitchScenario> scenarios = new ArrayList<>();
    double left = 1;
    for (int i = 1; i <= cuts.length; i++) {
      double next =
          i < cuts.length ? Math.max(0, Math.min(left, stillLow.applyAsDouble(cuts[i]))) : 0;
      double date = i < cuts.length ? (cuts[i - 1] + cuts[i]) / 2 : latest;
      if (left > next) {
        scenarios.add(
            SwitchScenario.of(
                left - next,
                Stream.concat(
                        known.stream(),
                        Stream.of(
                            new ExposurePeriod(from, date, false),
                            new ExposurePeriod(date, end, true)))
                    .toList(),
                shocks));
      }
      left = next;
    }
    return scenarios;
  }

  /**
   * The chance of being below the switching level at an age after a reading, given the next
   * reading, or else that wear had not ended the unit.
   */
  private DoubleUnaryOperator stillLow(Readings unit, int index, double end) {
    double from = unit.times()[index];
    double start = unit.levels()[index];
    if (monotone.isEmpty()) {
      LifeLaw passage = wear.process().given(unit).passage(from, start, level);
      return age -> passage.reliability(age - from);
    }
    MonotoneDegradation process = monotone.get();
    boolean read = index + 1 < unit.size();
    double until = read ? unit.times()[index + 1] : end;
    DoubleBinaryOperator logEvidence =
        (age, wearThen) -> {
          Law later = process.transition(age, wearThen, until);
          return read
              ? later.logDensity(unit.levels()[index + 1])
              : Double.isInfinite(wear.threshold()) ? 0 : later.logBelow(wear.threshold());
        };
    double logWhole = logEvidence.applyAsDouble(from, start);
    double top = Math.min(level, wear.threshold());
    return age -> {
      Law now = process.transition(from, start, age);
      if (age >= until) {
        return read ? 0 : Math.exp(now.logBelow(top) - logWhole);
      }
      // The density may be unbounded at the start, so the evidence there is taken out and added
      // exactly. It is added under the integral, since the rest may be no more than rounding, on
      // which a relative tolerance is wasted.
      double logBase = logEvidence.applyAsDouble(age, start) - logWhole;
      double exact = Math.exp(logBase + now.logBelow(top)) / (top - start);
      DoubleUnaryOperator chance =
          wearThen -> {
            double logDensity = now.logDensity(wearThen);
            return Math.exp(logDensity + logEvidence.applyAsDouble(age, wearThen) - logWhole)
                - Math.exp(logDensity + logBase)
                + exact;
          };
      return Quadrature.integrate(chance, TOLERANCE, Grids.linear(start, top, 4)).value();
    };
  }
}
