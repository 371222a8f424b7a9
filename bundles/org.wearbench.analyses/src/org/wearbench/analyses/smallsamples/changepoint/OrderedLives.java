package org.wearbench.analyses.smallsamples.changepoint;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.wearbench.analyses.smallsamples.LifeColumn;
import org.wearbench.analyses.smallsamples.LifeColumn.Life;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.TableData;
import org.wearbench.core.result.ResultBuilder;

/** Finds, in a dataset, a series of complete lives in order of time. */
final class OrderedLives {
  private OrderedLives() {}

  static double[] of(Dataset data, ResultBuilder result) {
    return data.as(EventData.class)
        .map(OrderedLives::gaps)
        .orElseGet(() -> ordered(data.require(TableData.class, "table"), result));
  }

  private static double[] gaps(EventData events) {
    if (events.units().size() != 1) {
      throw new Problem(
          "dataset",
          "A change-point test takes one series, but these events are of "
              + events.units().size()
              + " units. Keep one unit.");
    }
    List<EventData.Event> failures =
        events.units().get(0).events().stream()
            .filter(event -> event.type() == EventData.Type.FAILURE)
            .toList();
    double[] gaps = new double[failures.size()];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = failures.get(i).time() - (i == 0 ? 0 : failures.get(i - 1).time());
      if (gaps[i] <= 0) {
        throw new Problem(
            "dataset",
            "Line "
                + failures.get(i).line()
                + ": no time passes before this failure. Correct its time or remove the row.");
      }
    }
    return gaps;
  }

  private static double[] ordered(TableData table, ResultBuilder result) {
    List<Life> lives = LifeColumn.of(table);
    lives.stream()
        .filter(life -> !life.failed())
        .findFirst()
        .ifPresent(
            life -> {
              throw new Problem(
                  "dataset",
                  "Line "
                      + life.line()
                      + ": this unit is still running, and a change-point test needs complete lives. Remove the row.");
            });
    OptionalInt order = table.find("order", "sequence", "number", "index", "ordre");
    if (order.isEmpty()) {
      result.warn(
          "There is no column \"order\", so the rows are taken to be in order of time. Add one if they may be sorted.");
    }
    Map<Double, Life> byOrder = new TreeMap<>();
    for (int row = 0; row < lives.size(); row++) {
      Life other =
          byOrder.put(
              order.isPresent() ? table.number(row, order.getAsInt()) : row, lives.get(row));
      if (other != null) {
        throw new Problem(
            "dataset",
            "Lines "
                + other.line()
                + " and "
                + lives.get(row).line()
                + " have the same order. Give each life its own.");
      }
    }
    return byOrder.values().stream().mapToDouble(Life::length).toArray();
  }
}
