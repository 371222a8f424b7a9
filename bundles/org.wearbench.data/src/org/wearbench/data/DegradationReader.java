package org.wearbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.ResultBuilder;

/** Reads degradation data. */
public final class DegradationReader implements DatasetKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Degradation readings",
        "The level of one or more units, read over time.",
        Parameter.number(
                "origin", "Level at time 0", "Added to each unit that lacks a reading at time 0.")
            .optional(),
        Parameter.of(
                Parameter.Type.CHOICE,
                "direction",
                "Direction",
                "Which way the level moves towards failure.",
                "rising",
                "falling")
            .optional());
  }

  @Override
  public Dataset read(DataSource source, Run run, ResultBuilder result) {
    TableData table = PlainRows.read(source);
    List<Readings> units = new ArrayList<>();
    PlainRows.byUnit(table)
        .forEach(
            (unit, rows) -> {
              int added =
                  source.options().has("origin")
                          && table.number(rows.get(0), table.column("time")) > 0
                      ? 1
                      : 0;
              Readings readings =
                  new Readings(
                      unit,
                      new double[rows.size() + added],
                      new double[rows.size() + added],
                      new int[rows.size() + added],
                      PlainRows.covariates(table, rows.get(0), "unit", "time", "value"));
              readings.levels()[0] = source.options().optionalNumber("origin").orElse(0);
              for (int i = 0; i < rows.size(); i++) {
                readings.times()[i + added] = table.number(rows.get(i), table.column("time"));
                readings.levels()[i + added] = table.number(rows.get(i), table.column("value"));
                readings.lines()[i + added] = table.lines()[rows.get(i)];
              }
              units.add(readings);
            });
    boolean falling =
        source
            .options()
            .optionalText("direction")
            .map("falling"::equals)
            .orElse(
                units.stream().mapToDouble(unit -> unit.lastLevel() - unit.levels()[0]).sum() < 0);
    Direction direction = falling ? Direction.FALLING : Direction.RISING;
    units.forEach(unit -> Arrays.setAll(unit.levels(), i -> direction.orient(unit.levels()[i])));
    return new DegradationData(units, direction, "");
  }
}
