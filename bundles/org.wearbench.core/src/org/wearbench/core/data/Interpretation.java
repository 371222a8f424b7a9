package org.wearbench.core.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One way to read a whole file as data of some kind: a layout, and a role for each column. A first
 * study takes the one that outweighs all others by {@link #MARGIN}, and otherwise asks the user.
 *
 * @param description what the file would be, to follow "read as"
 * @param weight the evidence for it less the evidence against it. A telling sign, such as a column
 *     of statuses, counts about 3. These are points, not probabilities.
 * @param reasons the signs in its favour, the strongest first, each as a clause
 * @param choice the least that a user must say to get it
 * @param whole all that a study should state, so that new rows cannot change the meaning
 * @param timeUnit the unit of its ages, or the empty text
 * @since 1.1
 */
public record Interpretation(
    String description,
    double weight,
    List<String> reasons,
    Instructions choice,
    Instructions whole,
    String timeUnit) {
  /** The lead by which one interpretation clearly wins over another. */
  public static final double MARGIN = 2;

  /** Attributes of a dataset, and roles of its columns. */
  public record Instructions(Map<String, String> attributes, List<DataSource.ColumnRole> columns) {
    /** Nothing is said. */
    public static final Instructions NONE = new Instructions(Map.of(), List.of());

    /** Copies the collections, and keeps their order. */
    public Instructions {
      attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
      columns = List.copyOf(columns);
    }

    /** One attribute. */
    public static Instructions of(String attribute, String value) {
      return new Instructions(Map.of(attribute, value), List.of());
    }

    /** These and some others. */
    public Instructions plus(Instructions others) {
      Map<String, String> all = new LinkedHashMap<>(attributes);
      all.putAll(others.attributes);
      return new Instructions(
          all, Stream.concat(columns.stream(), others.columns.stream()).distinct().toList());
    }
  }

  /** Copies the list. */
  public Interpretation {
    reasons = List.copyOf(reasons);
  }
}
