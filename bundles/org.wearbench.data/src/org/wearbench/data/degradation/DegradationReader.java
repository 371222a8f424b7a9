package org.wearbench.data.degradation;

import java.util.List;
import java.util.Map;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Result;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.sheet.Sheet;

/** Reads the levels of units over time. */
public final class DegradationReader extends SheetReader {
  static final String ORIGIN = "origin";
  static final String DIRECTION = "direction";
  static final String LEVEL_UNIT = "levelUnit";

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Degradation readings",
            "The level of one or more units, read over time. Further columns that stay the same"
                + " within a unit are its covariates.",
            layoutParameter(),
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
  protected List<TableLayout> layouts() {
    return List.of(ReadingLayout.values());
  }

  @Override
  protected TableLayout usual(Sheet sheet) {
    return ReadingRoles.usualLayout(sheet);
  }

  @Override
  public List<String> usualHeaders() {
    return List.of("Unit", "Time", "Level");
  }
}
