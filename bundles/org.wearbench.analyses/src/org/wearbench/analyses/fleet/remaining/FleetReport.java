package org.wearbench.analyses.fleet.remaining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.ObservedStates;

/** Shows the remaining lives of a fleet, which come sorted by risk. */
record FleetReport(Subject subject, RiskHorizon deadline, ResultBuilder result) {
  private static final int MOST_NAMED = 3;
  private static final int MOST_BARS = 20;

  /** A chance for a sentence, which claims no certainty. */
  static String chance(double probability) {
    return probability < 0.001
        ? "below 0.1 %"
        : probability > 0.999 ? "above 99.9 %" : Digits.percent(probability);
  }

  void summarise(String label, List<UnitPrognosis> rows) {
    List<UnitPrognosis> working = rows.stream().filter(row -> !row.failed()).toList();
    long units = rows.stream().mapToLong(row -> row.unit().count()).sum();
    long failed = units - working.stream().mapToLong(row -> row.unit().count()).sum();
    double expected =
        working.stream().mapToDouble(row -> row.unit().count() * row.figures().risk()).sum();
    String when = deadline.phrase(result.units());
    result
        .add(Quantity.of("units", "Units", "", units))
        .add(Quantity.of("failedUnits", "Units already at the threshold", "", failed))
        .add(
            Quantity.of(
                deadline.fixed() ? "date" : "horizon",
                deadline.fixed() ? "Date" : "Horizon",
                "{time}",
                deadline.time()))
        .add(
            Quantity.of(
                "expectedFailures", "Working units expected to fail " + when, "", expected));
    String past =
        failed == 0
            ? ""
            : Subjects.count(failed, "unit")
                + " of "
                + Digits.of(units)
                + (failed == 1 ? " has" : " have")
                + " reached the threshold already. ";
    if (working.isEmpty()) {
      result.finding(label + ": " + past.strip());
      return;
    }
    List<UnitPrognosis> first = working.stream().limit(MOST_BARS).toList();
    result.finding(
        label
            + ": "
            + past
            + "Of the "
            + Subjects.count(units - failed, "working unit")
            + ", "
            + (expected < 0.01 ? "none is" : "about " + Digits.of(expected, 2) + " can be")
            + " expected to fail "
            + when
            + ". Most at risk: "
            + first.stream()
                .limit(MOST_NAMED)
                .map(row -> row.unit().name() + " (" + chance(row.figures().risk()) + ")")
                .collect(Collectors.joining(", "))
            + ".");
    result.add(
        Chart.of(
            "risk",
            "The working units most at risk",
            Axis.categories("Unit", first.stream().map(row -> row.unit().name()).toList()),
            Axis.of("Chance of failing " + when, ""),
            new Layer.Bars("", first.stream().mapToDouble(row -> row.figures().risk()).toArray())));
    if (working.stream().anyMatch(row -> Double.isInfinite(row.figures().mean()))) {
      result.info(
          "An infinite mean remaining life says that some units last too long for an average to exist. Use the median and B10.");
    }
  }

  void tabulate(List<UnitPrognosis> rows) {
    boolean counts = rows.stream().anyMatch(row -> row.unit().count() > 1);
    boolean levels = rows.stream().allMatch(row -> row.level().isPresent());
    Table.Builder table =
        Table.builder("units", "Remaining life of each unit, by risk").column("unit", "Unit", "");
    if (counts) {
      table.column("count", "Count", "");
    }
    table.column("age", "Age", "{time}");
    if (levels) {
      table.column("level", "Level", "{level}");
    }
    table
        .column("risk", "Chance of failing " + deadline.phrase(result.units()), "")
        .column("b10", "B10", "{time}")
        .column("medianLife", "Median", "{time}")
        .column("meanLife", "Mean", "{time}")
        .column("state", "State", "");
    for (UnitPrognosis row : rows) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.unit().name())));
      if (counts) {
        cells.add(Cell.of(row.unit().count()));
      }
      cells.add(Cell.of(row.failed() ? row.unit().age() : deadline.present(row.unit())));
      if (levels) {
        cells.add(
            Cell.of(
                ObservedStates.levelOf(subject)
                    .orElseThrow()
                    .direction()
                    .orient(row.level().orElseThrow())));
      }
      LifeFigures figures = row.figures();
      DoubleStream.of(figures.risk(), figures.b10(), figures.median(), figures.mean())
          .mapToObj(Cell::of)
          .forEach(cells::add);
      cells.add(Cell.of(row.failed() ? "failed" : "working"));
      table.row(cells.toArray(Cell[]::new));
    }
    result.add(table.build());
  }
}
