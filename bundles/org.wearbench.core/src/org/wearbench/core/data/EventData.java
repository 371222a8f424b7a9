package org.wearbench.core.data;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/**
 * The repair logs of some units, sorted by name.
 *
 * @since 1.0
 */
public record EventData(List<Log> units) implements Dataset {
  /** What happened, in the order given to events that share a time. */
  public enum Type {
    /** A failure and its repair. */
    FAILURE,
    /** A preventive action. */
    PREVENTIVE,
    /** The end of observation. */
    END
  }

  /** An event at a cumulative age, with its line in the file or 0. */
  public record Event(double time, Type type, int line) {}

  /**
   * One unit's events in order of time. Without an end, it is observed up to the last.
   *
   * @param entry the age at which observation began, since 1.1. Nothing is known of earlier events.
   */
  public record Log(String unit, List<Event> events, double entry) {
    /** The log of a unit that is observed from new. */
    public Log(String unit, List<Event> events) {
      this(unit, events, 0);
    }

    /** Sorts the events. */
    public Log {
      events =
          RowList.sorted(
              events, Comparator.comparingDouble(Event::time).thenComparing(Event::type));
    }
  }

  /** Sorts the units. */
  public EventData {
    units = units.stream().sorted(Comparator.comparing(Log::unit)).toList();
  }

  @Override
  public String kind() {
    return "events";
  }

  @Override
  public Rows asRows() {
    return Rows.grouped(
        List.of(
            new Table.Column("unit", "Unit", ""),
            new Table.Column("time", "Age", "{time}"),
            new Table.Column("event", "Event", "")),
        units,
        log -> log.events().size(),
        (log, i) ->
            List.of(
                Cell.of(log.unit()),
                Cell.of(log.events().get(i).time()),
                Cell.of(log.events().get(i).type().name().toLowerCase(Locale.ROOT))));
  }
}
