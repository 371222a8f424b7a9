package org.wearbench.core.result;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/**
 * Collects a result and fills in its units. A value, table or chart replaces an earlier one of its
 * name. Not thread-safe.
 *
 * @since 1.0
 */
public final class ResultBuilder {
  private final Units units;
  private final Map<String, Quantity> values = new LinkedHashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();
  private final Set<Message> messages = new LinkedHashSet<>();

  /** An empty result in these units. */
  public ResultBuilder(Units units) {
    this.units = units;
  }

  /** The units, for use in sentences. */
  public Units units() {
    return units;
  }

  /** Adds a value. */
  public ResultBuilder add(Quantity value) {
    values.put(value.name(), value.in(units));
    return this;
  }

  /** Adds a table. */
  public ResultBuilder add(Table table) {
    tables.put(table.name(), table.in(units));
    return this;
  }

  /** Adds a chart. */
  public ResultBuilder add(Chart chart) {
    charts.put(chart.name(), chart.in(units));
    return this;
  }

  /** Adds a message, unless it is there already. */
  public ResultBuilder add(Message message) {
    messages.add(message);
    return this;
  }

  /** Adds each number of the declared parameters that have a value. */
  public ResultBuilder add(Declaration declaration, Values parameters) {
    for (Parameter parameter : declaration.parameters()) {
      if (parameters.has(parameter.name())) {
        parameters
            .entries(parameter)
            .forEach(entry -> add(Quantity.of(parameter, entry, parameters.number(entry))));
      }
    }
    return this;
  }

  /** Adds all of another result. */
  public ResultBuilder addAll(Result other) {
    other.values().forEach(this::add);
    other.tables().forEach(this::add);
    other.charts().forEach(this::add);
    other.messages().forEach(this::add);
    return this;
  }

  /** Says how the result was reached. */
  public ResultBuilder info(String text) {
    return add(Message.info(text));
  }

  /** Gives a reason to doubt the result. */
  public ResultBuilder warn(String text) {
    return add(Message.warning(text));
  }

  /** States a conclusion that stands on its own in the study's recommendation. */
  public ResultBuilder finding(String text) {
    return add(new Message(Message.Severity.FINDING, text, ""));
  }

  /** The result so far. */
  public Result build() {
    return new Result(
        List.copyOf(values.values()),
        List.copyOf(tables.values()),
        List.copyOf(charts.values()),
        List.copyOf(messages));
  }
}
