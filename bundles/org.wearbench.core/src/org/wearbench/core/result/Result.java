package org.wearbench.core.result;

import java.util.List;
import java.util.Optional;

/**
 * All that is shown of one element. It has failed if it holds an error.
 *
 * @since 1.0
 */
public record Result(
    List<Quantity> values, List<Table> tables, List<Chart> charts, List<Message> messages) {
  /** Copies the lists. */
  public Result {
    values = List.copyOf(values);
    tables = List.copyOf(tables);
    charts = List.copyOf(charts);
    messages = List.copyOf(messages);
  }

  /** A result with nothing but messages. */
  public static Result of(List<Message> messages) {
    return new Result(List.of(), List.of(), List.of(), messages);
  }

  /** Whether there is an error. */
  public boolean failed() {
    return !messages(Message.Severity.ERROR).isEmpty();
  }

  /** The texts of the messages of one severity. */
  public List<String> messages(Message.Severity severity) {
    return messages.stream()
        .filter(message -> message.severity() == severity)
        .map(Message::text)
        .toList();
  }

  /** The value of this name. */
  public Optional<Quantity> value(String name) {
    return values.stream().filter(value -> value.name().equals(name)).findFirst();
  }

  /** The table of this name. */
  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /** The chart of this name. */
  public Optional<Chart> chart(String name) {
    return charts.stream().filter(chart -> chart.name().equals(name)).findFirst();
  }
}
