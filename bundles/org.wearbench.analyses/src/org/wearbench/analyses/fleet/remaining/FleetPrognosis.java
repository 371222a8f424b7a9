package org.wearbench.analyses.fleet.remaining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.FailedUnit;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.work.ProgressReporter;

/** Works out the remaining life of every unit of a fleet. */
record FleetPrognosis(Subject subject, ModelEnsemble ensemble, RiskHorizon deadline, Run run) {
  private static final int MOST_NAMED = 3;

  /** A prognosis, or why there is none. */
  private record Attempt(Optional<UnitPrognosis> found, String fault) {}

  /**
   * One row for each unit, but for those whose readings the model refuses: they are named in the
   * result.
   *
   * @param readingsOnly whether nothing else is recorded of them
   */
  List<UnitPrognosis> of(List<UnitInService> cases, boolean readingsOnly, ResultBuilder result) {
    Map<String, LifeFigures> tabled = readingsOnly ? tabled(cases) : Map.of();
    if (!tabled.isEmpty()) {
      result.info(
          "The figures of "
              + Subjects.count(tabled.size(), "unit")
              + " are interpolated in a table of exact ones, to within "
              + Digits.percent(InterpolatedLives.TOLERANCE)
              + " for times and "
              + Digits.of(InterpolatedLives.TOLERANCE)
              + " for chances.");
    }
    ProgressReporter pace = new ProgressReporter("Remaining lives", cases.size(), run);
    List<Attempt> attempts =
        run.parallel(
            cases.size(),
            i -> {
              pace.step();
              UnitInService unit = cases.get(i);
              LifeFigures known = tabled.get(unit.name());
              try {
                return new Attempt(
                    Optional.of(
                        known == null
                            ? of(unit)
                            : new UnitPrognosis(
                                unit,
                                OptionalDouble.of(unit.history().orElseThrow().lastLevel()),
                                false,
                                known,
                                List.of())),
                    "");
              } catch (Problem refused) {
                return new Attempt(Optional.empty(), "For " + unit.label() + ": " + refused.text());
              }
            });
    List<String> faults =
        attempts.stream().map(Attempt::fault).filter(fault -> !fault.isEmpty()).toList();
    String named = faults.stream().limit(MOST_NAMED).collect(Collectors.joining(" "));
    if (faults.size() == cases.size()) {
      throw new Problem("dataset", named);
    }
    if (!faults.isEmpty()) {
      result
          .add(Quantity.of("unitsLeftOut", "Units without an answer", "", faults.size()))
          .warn(
              "There is no remaining life for "
                  + Subjects.count(faults.size(), "unit")
                  + ". "
                  + named);
    }
    return attempts.stream().flatMap(attempt -> attempt.found().stream()).toList();
  }

  private UnitPrognosis of(UnitInService unit) {
    UnitInService.Outlook outlook = unit.outlook().apply(subject);
    if (outlook.failed()) {
      // A unit whose readings have come back is shown as it was when it failed.
      double age = outlook.belief().map(Belief::age).orElse(unit.age());
      return new UnitPrognosis(
          new UnitInService(unit.name(), unit.count(), age, unit.history(), unit.outlook()),
          outlook.estimate(),
          true,
          LifeFigures.FAILED,
          outlook.remarks());
    }
    LifeLaw life = atEstimate() ? outlook.life() : ensemble.life(unit, run);
    if (life.logReliability(deadline.unseen(unit)) == Double.NEGATIVE_INFINITY) {
      throw new Problem(
          "under this model it cannot still be working at "
              + Digits.of(deadline.now())
              + ". Read it again, or check the present time.");
    }
    return new UnitPrognosis(
        unit,
        outlook.estimate(),
        false,
        LifeFigures.of(life.after(deadline.unseen(unit)), deadline.span(unit)),
        outlook.remarks());
  }

  private boolean atEstimate() {
    return ensemble.models().equals(List.of(subject));
  }

  /**
   * By name, the figures of those units that are so many under one costly law that a table pays.
   * Their readings must tell nothing but their level.
   */
  private Map<String, LifeFigures> tabled(List<UnitInService> cases) {
    Optional<Wear> direct =
        subject
            .wear()
            .filter(
                wear ->
                    Double.isFinite(wear.threshold())
                        && subject.timeStep() == 0
                        && subject.as(DirectWear.class).isPresent());
    if (cases.size() < InterpolatedLives.LEAST_UNITS
        || direct.isEmpty()
        || !atEstimate()
        || !LifeIntervals.costly(subject.life())) {
      return Map.of();
    }
    Wear wear = direct.get();
    Map<Degradation, List<UnitInService>> alike = new LinkedHashMap<>();
    for (UnitInService unit : cases) {
      unit.history()
          .filter(
              history ->
                  FailedUnit.seenIn(history, wear.threshold()).isEmpty()
                      && history.lastTime() >= wear.startAge()
                      && deadline.unseen(unit) == 0)
          .flatMap(history -> memoryless(wear.process(), history))
          .ifPresent(process -> alike.computeIfAbsent(process, key -> new ArrayList<>()).add(unit));
    }
    Map<String, LifeFigures> figures = new HashMap<>();
    alike.forEach(
        (process, units) -> {
          if (units.size() >= InterpolatedLives.LEAST_UNITS) {
            boolean stationary =
                process
                        .as(MarkovDegradation.class)
                        .filter(MarkovDegradation::stationary)
                        .isPresent()
                    && subject
                        .as(DirectWear.class)
                        .flatMap(DirectWear::shocks)
                        .filter(shocks -> shocks.lowSlope() != 0 || shocks.highSlope() != 0)
                        .isEmpty();
            List<Readings> histories =
                units.stream().flatMap(unit -> unit.history().stream()).toList();
            InterpolatedLives table = new InterpolatedLives(subject, histories, stationary, run);
            List<Optional<LifeFigures>> found =
                run.parallel(
                    units.size(),
                    i -> table.figures(histories.get(i), deadline.span(units.get(i))));
            IntStream.range(0, units.size())
                .forEach(
                    i -> found.get(i).ifPresent(each -> figures.put(units.get(i).name(), each)));
          }
        });
    return figures;
  }

  /** The process of a unit, if its later readings leave that as its first made it. */
  private static Optional<Degradation> memoryless(Degradation process, Readings history) {
    try {
      return process
          .as(MarkovDegradation.class)
          .map(markov -> process.given(history))
          .filter(own -> own.equals(process.given(history.first(1))));
    } catch (Problem refused) {
      return Optional.empty(); // It is named when its own life is sought.
    }
  }
}
