package org.wearbench.analyses.fleet.advice;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Belief;
import org.wearbench.numerics.Approximation;

/**
 * One row of a table of units: the last reading, the estimated level and the remaining life.
 *
 * @param reading NaN for a unit with states that was seen only to work
 * @param lower with {@code upper}, the 95 % band of the level; all levels are on the data's scale
 */
record UnitCondition(
    Readings unit,
    double reading,
    double level,
    double lower,
    double upper,
    Approximation mean,
    Approximation median,
    Approximation b10) {
  static final String BAND = "95 % of the filtered law";
  private static final double TAIL = 0.025;
  private static final int MOST_REMARKS = 10;

  /** The condition that a belief and a remaining life give. */
  static UnitCondition of(Readings unit, Belief belief, LifeLaw life, Direction direction) {
    double one = direction.orient(belief.levelQuantile(TAIL));
    double other = direction.orient(belief.levelQuantile(1 - TAIL));
    return new UnitCondition(
        unit,
        direction.orient(unit.lastLevel()),
        direction.orient(belief.level()),
        Math.min(one, other),
        Math.max(one, other),
        life.mean(),
        life.quantileWithError(0.5),
        life.quantileWithError(0.1));
  }

  /** Starts a table with a row for each unit, whose first cells are those of {@link #cells}. */
  static Table.Builder table(String name, String title, boolean withLevels) {
    Table.Builder table =
        Table.builder(name, title).column("unit", "Unit", "").column("age", "Age", "{time}");
    if (withLevels) {
      table
          .column("reading", "Last reading", "{level}")
          .column("level", "Level", "{level}")
          .column("lower", "95 % from", "{level}")
          .column("upper", "to", "{level}");
    }
    return table
        .column("medianLife", "Median life left", "{time}")
        .column("b10", "B10 left", "{time}");
  }

  Cell[] cells(boolean withLevels, Cell... more) {
    DoubleStream.Builder figures = DoubleStream.builder().add(unit.lastTime());
    if (withLevels) {
      figures.add(reading).add(level).add(lower).add(upper);
    }
    return Stream.of(
            Stream.of(Cell.of(unit.unit())),
            figures
                .add(median.value())
                .add(b10.value())
                .build()
                .mapToObj(figure -> Double.isNaN(figure) ? Cell.EMPTY : Cell.of(figure)),
            Arrays.stream(more))
        .flatMap(Function.identity())
        .toArray(Cell[]::new);
  }

  /** Shows a lone unit's level as a value, with its band. */
  void describeLevel(Quantity estimate, ResultBuilder result) {
    result.add(lower < upper ? estimate.withInterval(lower, upper, BAND) : estimate);
  }

  /** Shows a lone unit's remaining life as values. */
  void describeLife(ResultBuilder result) {
    result
        .add(Quantity.of("meanLife", "Mean life left", "{time}", mean))
        .add(Quantity.of("medianLife", "Median life left", "{time}", median))
        .add(Quantity.of("b10", "B10 life left (10 % failed)", "{time}", b10));
  }

  /** Shows what the beliefs of a fleet have to say, each thing once, and not without end. */
  static void remark(Stream<Belief> beliefs, ResultBuilder result) {
    List<Message> remarks =
        beliefs.flatMap(belief -> belief.remarks().stream()).distinct().toList();
    remarks.stream().limit(MOST_REMARKS).forEach(result::add);
    if (remarks.size() > MOST_REMARKS) {
      result.warn(
          "There are "
              + Digits.of(remarks.size() - MOST_REMARKS)
              + " more such warnings. So many suggest that the model or the sensor's noise is"
              + " wrong.");
    }
  }
}
