package org.wearbench.data.events;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Row;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/**
 * What the layouts share that list the ages of each system together, without a column of events.
 */
final class SystemAges {
  private SystemAges() {}

  /** Whether the last age of each system ends its observation; empty while nobody has said. */
  static Optional<Boolean> lastIsEnd(Sheet sheet) {
    Optional<Boolean> given = sheet.options().optionalText(EventReader.LAST_AGE).map("end"::equals);
    if (given.isEmpty()) {
      sheet.ask(
          List.of(
              Answer.of(
                  EventReader.LAST_AGE,
                  "end",
                  "the last age of each system is the end of its observation"),
              Answer.of(EventReader.LAST_AGE, "failure", "every age is a failure")));
    }
    return given;
  }

  /** Refuses to read while the question of {@link #lastIsEnd} is open. */
  static void requireSettled(Sheet sheet) {
    if (sheet.question().stream()
        .anyMatch(answer -> answer.instructions().attributes().containsKey(EventReader.LAST_AGE))) {
      throw new Problem(
          EventReader.LAST_AGE,
          "The last age of each system may be the end of its observation, or one more failure. Set lastAge=\"end\" or lastAge=\"failure\".");
    }
  }

  static boolean isMarkedAsEnd(String cell) {
    return !Cells.withoutPlus(cell).equals(cell);
  }

  /** Whether the numbers that are there never fall. */
  static boolean isRising(DoubleStream ages) {
    double[] known = ages.filter(Double::isFinite).toArray();
    return IntStream.range(1, known.length).allMatch(i -> known[i] >= known[i - 1]);
  }

  /** Stacks records of a unit, an age and an event, and gives their roles. */
  static ColumnRoles stack(
      Sheet sheet, String sentence, List<Integer> ages, BiConsumer<Row, Consumer<String[]>> cut) {
    String unit =
        ages.stream()
            .map(column -> sheet.header(column).timeUnit())
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    sheet.stack(sentence, new String[] {"unit", SideBySide.withUnit("time", unit), "event"}, cut);
    ColumnRoles roles = new ColumnRoles(sheet, EnumSet.of(Role.UNIT, Role.TIME, Role.EVENT));
    List<Role> order = List.of(Role.UNIT, Role.TIME, Role.EVENT);
    order.forEach(role -> roles.claim(order.indexOf(role), role, "the layout"));
    return roles;
  }

  /** The record of an age that stands in a cell. */
  static String[] event(Sheet sheet, Row row, int column, String unit, boolean end) {
    String cell = SideBySide.datum(sheet, row, column);
    return new String[] {
      unit, Cells.withoutPlus(cell), end || isMarkedAsEnd(cell) ? "end" : "failure"
    };
  }
}
