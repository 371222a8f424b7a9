package org.wearbench.core.kind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;

/**
 * Named values. Immutable, and equal when their contents are. One number of a list or matrix is
 * named {@code shapes[2]} or {@code switching[1,2]}, counting from 1.
 *
 * @since 1.0
 */
public final class Values {
  /** No values. */
  public static final Values NONE = new Values(Map.of());

  private final Map<String, Value> byName;

  private Values(Map<String, Value> byName) {
    this.byName = byName;
  }

  /** One number. */
  public static Values of(String name, double number) {
    return NONE.with(name, number);
  }

  /** The parameter to which an entry such as {@code shapes[2]} belongs. */
  public static String parameterOf(String entry) {
    int bracket = entry.indexOf('[');
    return bracket < 0 ? entry : entry.substring(0, bracket);
  }

  /** The names, in the order in which they were first given. */
  public Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }

  /** Whether a parameter has a value. */
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /**
   * A value of any type.
   *
   * @throws Problem if there is none, as do the typed accessors
   */
  public Value get(String name) {
    Value value = byName.get(name);
    if (value == null) {
      throw new Problem(name, name + " has no value. Give it one.");
    }
    return value;
  }

  /** A number, or one entry of a list or matrix. */
  public double number(String entry) {
    int[] place = place(entry);
    return numbers(parameterOf(entry)).rows().get(place[0]).get(place[1]);
  }

  /** A number that may be absent. */
  public OptionalDouble optionalNumber(String name) {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  /** A whole number. */
  public int integer(String name) {
    return (int) number(name);
  }

  /** A list. */
  public double[] list(String name) {
    return matrix(name)[0];
  }

  /** A matrix, by rows. */
  public double[][] matrix(String name) {
    return numbers(name).toArray();
  }

  /** A choice, an id or free text. */
  public String text(String name) {
    return get(name).text();
  }

  /** Text that may be absent. */
  public Optional<String> optionalText(String name) {
    return has(name) ? Optional.of(text(name)) : Optional.empty();
  }

  /** A switch. */
  public boolean flag(String name) {
    return text(name).equals("true");
  }

  /** The names of the single numbers of a parameter: itself, or its entries. None for a word. */
  public List<String> entries(Parameter parameter) {
    String name = parameter.name();
    if (!(get(name) instanceof Value.Numbers numbers)) {
      return List.of();
    }
    List<String> entries = new ArrayList<>();
    for (int row = 1; row <= numbers.rows().size(); row++) {
      for (int column = 1; column <= numbers.rows().get(row - 1).size(); column++) {
        entries.add(
            switch (parameter.type()) {
              case LIST -> name + "[" + column + "]";
              case MATRIX -> name + "[" + row + "," + column + "]";
              default -> name;
            });
      }
    }
    return entries;
  }

  /** With one value set. */
  public Values with(String name, Value value) {
    Map<String, Value> copy = new LinkedHashMap<>(byName);
    copy.put(name, value);
    return new Values(copy);
  }

  /** With a number or an entry set. A list that is too short grows with zeros. */
  public Values with(String entry, double number) {
    String name = parameterOf(entry);
    int[] place = place(entry);
    double[][] rows = has(name) && !name.equals(entry) ? matrix(name) : new double[1][0];
    rows[place[0]] = Arrays.copyOf(rows[place[0]], Math.max(rows[place[0]].length, place[1] + 1));
    rows[place[0]][place[1]] = number;
    return with(name, Value.Numbers.of(rows));
  }

  /** With a list set. */
  public Values with(String name, double[] list) {
    return with(name, Value.Numbers.of(list));
  }

  /** With a word set. */
  public Values with(String name, String word) {
    return with(name, new Value.Word(word));
  }

  /** With all of some other values, which win over these. */
  public Values with(Values others) {
    Map<String, Value> copy = new LinkedHashMap<>(byName);
    copy.putAll(others.byName);
    return new Values(copy);
  }

  /** With a parameter left out. */
  public Values without(String name) {
    Map<String, Value> copy = new LinkedHashMap<>(byName);
    copy.remove(name);
    return new Values(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Values values && byName.equals(values.byName);
  }

  @Override
  public int hashCode() {
    return byName.hashCode();
  }

  @Override
  public String toString() {
    return names().stream()
        .map(name -> name + " = " + text(name))
        .collect(Collectors.joining(", "));
  }

  private Value.Numbers numbers(String name) {
    if (get(name) instanceof Value.Numbers numbers) {
      return numbers;
    }
    throw new Problem(name, name + " is not a number.");
  }

  private static int[] place(String entry) {
    int bracket = entry.indexOf('[');
    if (bracket < 0) {
      return new int[2];
    }
    String[] indices = entry.substring(bracket + 1, entry.length() - 1).split(",");
    return new int[] {
      indices.length == 1 ? 0 : Integer.parseInt(indices[0]) - 1,
      Integer.parseInt(indices[indices.length - 1]) - 1
    };
  }
}
