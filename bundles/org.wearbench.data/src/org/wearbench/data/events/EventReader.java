package org.wearbench.data.events;

import java.util.List;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.TableLayout;

/** Reads repair logs. */
public final class EventReader extends SheetReader {
  static final String LAST_AGE = "lastAge";
  private static final List<TableLayout> LAYOUTS =
      List.of(new LogRows(), new SystemRows(), new SystemColumns());

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Repair log",
            "The cumulative age of each unit at each of its events: a failure, a preventive action, or the end of observation.",
            layoutParameter(),
            ReadOptions.FAILURE,
            ReadOptions.PREVENTIVE,
            ReadOptions.END,
            ReadOptions.IGNORED,
            LogGaps.PARAMETER,
            ReadOptions.text(
                ReadOptions.END_DATE,
                "End date",
                "The date on which the records end, as in 2024-12-31. A unit without an end of its own was observed until then."),
            ReadOptions.choice(
                LAST_AGE,
                "Last age of a system",
                "What the last age in a system's row or column is: the end of observation, or one more failure.",
                "end",
                "failure"))
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Dataset data) {
    return EventStarter.of(data.require(EventData.class, "events"));
  }

  @Override
  protected List<TableLayout> layouts() {
    return LAYOUTS;
  }

  @Override
  protected boolean detectsLayout() {
    return true;
  }

  @Override
  public List<String> usualHeaders() {
    return List.of("Unit", "Time", "Event");
  }
}
