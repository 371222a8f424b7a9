package org.wearbench.core.data;

import java.util.Comparator;
import java.util.List;

/** The repair logs of some units, sorted by name. */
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

  /** One unit's events in order of time. Without an end, it is observed up to the last. */
  public record Log(String unit, List<Event> events) {
    /** Sorts the events. */
    public Log {
      events =
          events.stream()
              .sorted(Comparator.comparingDouble(Event::time).thenComparing(Event::type))
              .toList();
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
}
