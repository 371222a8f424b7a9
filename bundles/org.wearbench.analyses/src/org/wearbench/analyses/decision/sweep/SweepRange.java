package org.wearbench.analyses.decision.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.analyses.decision.StudyInput;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Grids;

/** The values that a sweep gives to one number, in rising order. */
record SweepRange(StudyInput input, double[] values, boolean logarithmic) {
  private static final double MOST_VALUES = 1000;

  /** The parameters of the first range, or of the second, whose names all begin with "second". */
  static List<Parameter> parameters(boolean second) {
    String label = second ? "Second number: " : "";
    Parameter input =
        Parameter.of(
            Parameter.Type.PATHS,
            name("input", second),
            second ? "Second number" : "Number to vary",
            "A path such as site.inspection, liner.threshold or wear.shapes[2].");
    return List.of(
        second ? input.optional() : input,
        Parameter.number(
                name("from", second), label + "From", "The first value, in the unit of the number.")
            .optional(),
        Parameter.number(
                name("to", second), label + "To", "The last value, in the unit of the number.")
            .optional(),
        Parameter.integer(
                name("count", second),
                label + "Count",
                "How many values to take from the first to the last.")
            .in(Domain.closed(2, MOST_VALUES))
            .byDefault("11"),
        Parameter.choice(
            name("spacing", second),
            label + "Spacing",
            "Whether the values have equal differences or equal ratios.",
            "linear",
            "logarithmic"),
        Parameter.of(
                Parameter.Type.LIST,
                name("values", second),
                label + "Values",
                "A list of values, in place of a first and a last.")
            .optional());
  }

  static Optional<SweepRange> of(Values given, boolean second, StudyView study) {
    String path = name("input", second);
    String from = name("from", second);
    String to = name("to", second);
    String list = name("values", second);
    if (!given.has(path)) {
      if (given.has(from) || given.has(to) || given.has(list)) {
        throw new Problem(path, "There is a range but no " + path + ". Name the number to vary.");
      }
      return Optional.empty();
    }
    StudyInput input = StudyInput.at(given.text(path), study, path);
    if (given.has(list) ? given.has(from) || given.has(to) : !given.has(from) || !given.has(to)) {
      throw new Problem(from, "Give either " + from + " and " + to + ", or " + list + ".");
    }
    boolean logarithmic = given.text(name("spacing", second)).equals("logarithmic");
    String field = given.has(list) ? list : from;
    double[] typed =
        given.has(list) ? given.list(list) : new double[] {given.number(from), given.number(to)};
    for (double value : typed) {
      input.require(value, field);
      if (logarithmic && value <= 0) {
        throw new Problem(
            field,
            "A logarithmic spacing needs values above 0. Change the range, or use a linear one.");
      }
    }
    int count = given.integer(name("count", second));
    double[] spread =
        given.has(list)
            ? typed
            : logarithmic
                ? Grids.logarithmic(typed[0], typed[1], count)
                : Grids.linear(typed[0], typed[1], count);
    double[] values = Arrays.stream(spread).map(input::nearest).sorted().distinct().toArray();
    if (values.length < 2) {
      throw new Problem(
          field,
          "A sweep needs at least two different values of " + input.path() + ". Widen the range.");
    }
    return Optional.of(new SweepRange(input, values, logarithmic));
  }

  /** The study at a value of the first number, in a row of the second. */
  static StudyView at(
      StudyView study, SweepRange first, double value, Optional<SweepRange> second, int row) {
    return first.input.set(
        second.map(range -> range.input.set(study, range.values[row])).orElse(study), value);
  }

  /** Starts a table whose first columns are the numbers that are varied. */
  static Table.Builder table(
      String name, String title, SweepRange first, Optional<SweepRange> second) {
    Table.Builder table =
        Table.builder(name, title).column("value", first.input.path(), first.unit());
    second.ifPresent(range -> table.column("secondValue", range.input.path(), range.unit()));
    return table;
  }

  /** A row of such a table. */
  static Cell[] row(double value, Optional<SweepRange> second, int row, List<Cell> rest) {
    return Stream.of(
            Stream.of(Cell.of(value)),
            second.stream().map(range -> Cell.of(range.values[row])),
            rest.stream())
        .flatMap(cells -> cells)
        .toArray(Cell[]::new);
  }

  /** A map of heights that are listed row by row. */
  static Chart map(
      String name,
      String title,
      SweepRange first,
      SweepRange second,
      Axis scale,
      double[] heights) {
    double[][] columns = new double[first.values.length][second.values.length];
    for (int point = 0; point < heights.length; point++) {
      columns[point % columns.length][point / columns.length] = heights[point];
    }
    return Chart.of(
        name,
        title,
        first.axis(),
        second.axis(),
        new Layer.Surface("", scale, first.values, second.values, columns));
  }

  Axis axis() {
    return logarithmic ? Axis.logarithmic(input.title(), unit()) : Axis.of(input.title(), unit());
  }

  String unit() {
    return input.parameter().unit();
  }

  private static String name(String name, boolean second) {
    return second
        ? "second" + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
        : name;
  }
}
