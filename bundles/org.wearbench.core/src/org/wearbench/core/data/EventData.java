package org.wearbench.core.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  @Override
  public int lineOf(int row) {
    int first = 0;
    for (Log log : units) {
      if (row < first + log.events().size()) {
        return log.events().get(row - first).line();
      }
      first += log.events().size();
    }
    throw new IndexOutOfBoundsException(row);
  }

  /** A unit whose last event is left out was still observed up to then. */
  @Override
  public Optional<Dataset> keeping(IntPredicate row) {
    List<Log> kept = new ArrayList<>();
    int next = 0;
    for (Log log : units) {
      int first = next;
      int size = log.events().size();
      next += size;
      List<Event> own =
          IntStream.range(0, size)
              .filter(i -> row.test(first + i))
              .mapToObj(log.events()::get)
              .collect(Collectors.toCollection(ArrayList::new));
      if (size > 0
          && !row.test(next - 1)
          && log.events().get(size - 1).type() != Type.END
          && !own.isEmpty()) {
        own.add(new Event(log.events().get(size - 1).time(), Type.END, 0));
      }
      if (!own.isEmpty()) {
        kept.add(new Log(log.unit(), own, log.entry()));
      }
    }
    return Optional.of(new EventData(kept));
  }
}
