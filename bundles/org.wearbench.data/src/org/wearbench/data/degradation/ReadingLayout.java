package org.wearbench.data.degradation;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataTotals;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.layouts.Evidence;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.roles.LoadedColumns;
import org.wearbench.data.sheet.Sheet;
import org.wearbench.support.text.UnitOfTime;

/** How readings are laid out in a table. */
enum ReadingLayout implements TableLayout {
  LONG("long", "a row for each reading"),
  UNIT_COLUMNS("unit-columns", "a column for each unit"),
  UNIT_ROWS("unit-rows", "a row for each unit, under a row of times"),
  PAIRS("pairs", "a column of times and one of readings for each unit");

  private final String word;
  private final String arrangement;

  ReadingLayout(String word, String arrangement) {
    this.word = word;
    this.arrangement = arrangement;
  }

  @Override
  public String word() {
    return word;
  }

  @Override
  public String meaning() {
    return "readings of wear, with " + arrangement;
  }

  @Override
  public ColumnRoles roles(Sheet sheet) {
    if (this == PAIRS) {
      if (!ReadingPairs.areIn(sheet)) {
        throw misfit("headers that name a time and a reading by turns");
      }
      ReadingPairs.stack(sheet);
    }
    return ReadingRoles.find(sheet, this == PAIRS ? LONG : this);
  }

  @Override
  public void weigh(ColumnRoles roles, Evidence evidence) {
    ReadingEvidence.weigh(this, roles, evidence);
  }

  /** Once the unit, the time and the value are stated, no other column can take their place. */
  @Override
  public boolean states(ColumnRoles roles, int column) {
    return switch (roles.of(column)) {
      case VALUE -> this == LONG;
      case IGNORE, COVARIATE -> this == LONG ? !roles.has(Role.UNIT) : this != PAIRS;
      default -> this != PAIRS;
    };
  }

  @Override
  public Instructions findings(Dataset data, Result result) {
    boolean doubt =
        result.messages().stream()
            .anyMatch(message -> message.field().equals(DegradationReader.DIRECTION));
    return doubt
        ? Instructions.NONE
        : Instructions.of(
            DegradationReader.DIRECTION,
            data.require(DegradationData.class, "degradation").direction() == Direction.FALLING
                ? "falling"
                : "rising");
  }

  @Override
  public String timeUnit(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (this != UNIT_ROWS) {
      return TableLayout.super.timeUnit(roles);
    }
    String first = sheet.header(roles.require(Role.VALUE)).text();
    return Dates.isDate(first)
        ? UnitOfTime.DAYS.symbol()
        : Dates.clock(first).isPresent()
            ? UnitOfTime.HOURS.symbol()
            : sheet
                .columns()
                .mapToObj(sheet::header)
                .filter(header -> header.strength(Role.TIME) > 0 || header.has("h"))
                .map(Header::timeUnit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
  }

  @Override
  public Dataset read(ColumnRoles roles, Run run, ResultBuilder result) {
    Sheet sheet = roles.sheet();
    ReadingLayout layout = this == PAIRS ? LONG : this;
    LoadedColumns body = new LoadedColumns(roles, new ResultBuilder(result.units()));
    ReadingColumns points = new ReadingColumns(body, layout, run);
    String levelUnit =
        sheet.options().optionalText(DegradationReader.LEVEL_UNIT).orElse(points.levelUnit(layout));
    List<Readings> units =
        new UnitPaths(body, points)
            .gather(sheet.options().optionalNumber(DegradationReader.ORIGIN), run);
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
    if (roles.isGuessed()) {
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
    result.addAll(body.description("Layout: " + word + " (" + arrangement + ")."));
    DataTotals.add(data, result);
    return data;
  }

  private static Direction direction(List<Readings> units, Values options, ResultBuilder result) {
    double change = units.stream().mapToDouble(unit -> unit.lastLevel() - unit.levels()[0]).sum();
    long rising = units.stream().filter(unit -> unit.lastLevel() > unit.levels()[0]).count();
    long falling = units.stream().filter(unit -> unit.lastLevel() < unit.levels()[0]).count();
    boolean falls =
        options.optionalText(DegradationReader.DIRECTION).map("falling"::equals).orElse(change < 0);
    long against = falls ? rising : falling;
    String text = "The level " + (falls ? "falls" : "rises") + " towards failure";
    if (3 * against > rising + falling) {
      result.add(
          new Message(
              Message.Severity.WARNING,
              text
                  + (options.has(DegradationReader.DIRECTION) ? ", the study says" : ", on average")
                  + ", but "
                  + against
                  + " of "
                  + units.size()
                  + " units move the other way. Check it, and set direction=\"rising\" or"
                  + " direction=\"falling\".",
              DegradationReader.DIRECTION));
    } else {
      result.info(text + ".");
    }
    return falls ? Direction.FALLING : Direction.RISING;
  }
}
