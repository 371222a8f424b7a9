package org.wearbench.data.degradation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataCharts;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.roles.AgeRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;

/** Reads the levels of units over time. */
public final class DegradationReader extends SheetReader {
  static final String ORIGIN = "origin";
  private static final String DIRECTION = "direction";
  private static final String LEVEL_UNIT = "levelUnit";

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Degradation readings",
            "The level of one or more units, read over time. Further columns that stay the same"
                + " within a unit are its covariates.",
            ReadOptions.choice(
                ReadOptions.LAYOUT,
                "Layout",
                "Long: a row for each reading. Unit-columns: a column for each unit. Unit-rows: a"
                    + " row for each unit, under a row of times.",
                Stream.of(ReadingLayout.values()).map(ReadingLayout::word).toArray(String[]::new)),
            Parameter.number(
                    ORIGIN,
                    "Level at time 0",
                    "This reading is added at time 0 to each unit that lacks one.")
                .unit("{level}")
                .optional(),
            ReadOptions.choice(
                DIRECTION,
                "Direction",
                "Which way the level moves towards failure.",
                "rising",
                "falling"),
            ReadOptions.text(
                LEVEL_UNIT,
                "Unit of the level",
                "The unit of the readings, such as mm, where the header names none."))
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Dataset data) {
    return starter(new Starter.Request(data, Result.of(List.of()), Map.of()));
  }

  @Override
  public Starter starter(Starter.Request request) {
    return DegradationStarter.of(request);
  }

  @Override
  protected Glance.Likeness likeness(Sheet sheet) {
    boolean named = AgeRoles.namesReadings(sheet);
    try {
      ReadingRoles found = new ReadingRoles(sheet);
      return (named || !sheet.stacking().isEmpty()) && !found.isGuessed()
              || !sheet.isHeaded() && found.layout() == ReadingLayout.UNIT_ROWS
          ? Glance.Likeness.CLEAR
          : Glance.Likeness.LIKELY;
    } catch (Problem doubt) {
      // What the user must settle does not make these data of another kind.
      return named
                  && sheet
                      .columns()
                      .anyMatch(column -> sheet.header(column).strength(Role.TIME) > 0)
              || doubt.field().equals(ReadOptions.LAYOUT)
          ? Glance.Likeness.LIKELY
          : Glance.Likeness.NONE;
    }
  }

  @Override
  protected Dataset read(Sheet sheet, Run run, ResultBuilder result) {
    ReadingRoles found = new ReadingRoles(sheet);
    LoadedColumns body = new LoadedColumns(found.roles(), new ResultBuilder(result.units()));
    ReadingColumns points = new ReadingColumns(body, found.layout(), run);
    String levelUnit =
        sheet.options().optionalText(LEVEL_UNIT).orElse(points.levelUnit(found.layout()));
    List<Readings> units =
        new UnitPaths(body, points).gather(sheet.options().optionalNumber(ORIGIN), run);
    if (units.isEmpty()) {
      throw new Problem(
          "source",
          "Every reading is missing. Check the file, or name the column of the readings with "
              + Role.VALUE.tag()
              + ".");
    }
    DegradationData asRead = new DegradationData(units, Direction.RISING, levelUnit);
    Direction direction = direction(asRead.units(), sheet.options(), body.result());
    if (direction == Direction.FALLING) {
      units.forEach(unit -> Arrays.setAll(unit.levels(), i -> direction.orient(unit.levels()[i])));
    }
    DegradationData data = new DegradationData(asRead.units(), direction, levelUnit);
    if (found.isGuessed()) {
      body.result()
          .warn(
              "The headers do not say what every column holds, so their contents decided. Check the"
                  + " table of columns; to correct it, set layout=\"…\" or add "
                  + Role.TIME.tag()
                  + ".");
    }
    if (data.increments() == 0) {
      body.result()
          .warn(
              "No unit has two readings. If they all start from one level, give it with"
                  + " origin=\"…\".");
    }
    result.addAll(body.description(found.layout().sentence()));
    result
        .add(Quantity.of("units", "Units", "", units.size()))
        .add(Quantity.of("readings", "Readings", "", data.increments() + units.size()))
        .add(DataCharts.paths(data));
    return data;
  }

  private static Direction direction(List<Readings> units, Values options, ResultBuilder result) {
    double change = units.stream().mapToDouble(unit -> unit.lastLevel() - unit.levels()[0]).sum();
    long rising = units.stream().filter(unit -> unit.lastLevel() > unit.levels()[0]).count();
    long falling = units.stream().filter(unit -> unit.lastLevel() < unit.levels()[0]).count();
    boolean falls = options.optionalText(DIRECTION).map("falling"::equals).orElse(change < 0);
    long against = falls ? rising : falling;
    String text = "The level " + (falls ? "falls" : "rises") + " towards failure";
    if (3 * against > rising + falling) {
      result.add(
          new Message(
              Message.Severity.WARNING,
              text
                  + (options.has(DIRECTION) ? ", the study says" : ", on average")
                  + ", but "
                  + against
                  + " of "
                  + units.size()
                  + " units move the other way. Check it, and set direction=\"rising\" or"
                  + " direction=\"falling\".",
              DIRECTION));
    } else {
      result.info(text + ".");
    }
    return falls ? Direction.FALLING : Direction.RISING;
  }
}
