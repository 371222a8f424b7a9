package org.wearbench.data.lifetimes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.layouts.Patterns;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/** Readings of a table of lives that its contents suggest, where its headers do not. */
final class LifeQuestions {
  private LifeQuestions() {}

  /**
   * Two like columns, of which the first never exceeds the second, bound a failure if the second is
   * at times open. Otherwise the first may also be an age at entry.
   */
  static void offerBounds(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    List<Integer> numbers =
        roles.open().stream()
            .filter(
                column ->
                    sheet.profile(column).isNumeric()
                        && !sheet.profile(column).isStatus()
                        && !sheet.profile(column).isRowNumbers()
                        && roles.suggested(column).filter(role -> role != Role.TIME).isEmpty())
            .toList();
    if (!sheet.isHeaded()
        || numbers.size() < 2
        || numbers.size() > 3
        || roles.has(Role.TIME)
        || roles.has(Role.LOWER)
        || roles.has(Role.UPPER)
        || roles.has(Role.ENTRY)
        || roles.candidates(Role.TIME).size() == 1) {
      return;
    }
    int first = numbers.get(0);
    int second = numbers.get(1);
    double[] lower = sheet.profile(first).values();
    double[] upper = sheet.profile(second).values();
    if (!roles.suggested(first).equals(roles.suggested(second))
        || IntStream.range(0, lower.length).anyMatch(row -> lower[row] > upper[row])) {
      return;
    }
    Answer bounds =
        new Answer(
            "each failure lies between " + sheet.name(first) + " and " + sheet.name(second),
            roles.instructions(first, Role.LOWER).plus(roles.instructions(second, Role.UPPER)));
    List<Answer> answers = new ArrayList<>();
    if (IntStream.range(0, lower.length)
        .anyMatch(row -> lower[row] > 0 && !Double.isFinite(upper[row]))) {
      answers.add(bounds);
    } else if (roles.candidates(Role.TIME).equals(List.of(first, second))) {
      answers.add(
          new Answer(
              sheet.name(first) + " is the age at which observation began",
              roles.instructions(first, Role.ENTRY).plus(roles.instructions(second, Role.TIME))));
      answers.add(timeAlone(roles, second, first));
      answers.add(timeAlone(roles, first, second));
      answers.add(bounds);
    }
    sheet.ask(answers);
  }

  private static Answer timeAlone(ColumnRoles roles, int time, int other) {
    return new Answer(
        roles.sheet().name(other) + " is not used",
        roles.instructions(time, Role.TIME).plus(roles.instructions(other, Role.IGNORE)));
  }

  /**
   * Of two words, the one whose units all have the greatest age marks those that outlived the test.
   */
  static void offerStatus(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    if (roles.has(Role.EVENT) || roles.has(Role.MODE) || !roles.has(Role.TIME)) {
      return;
    }
    ColumnProfile ages = sheet.profile(roles.require(Role.TIME));
    double end = ages.known().max().orElse(0);
    for (int column : Patterns.isOnLevels(ages) ? List.<Integer>of() : roles.open()) {
      ColumnProfile words = sheet.profile(column);
      if (words.isText() && words.distinct() == 2) {
        List<String> last = wordsOf(words, ages, end, true);
        List<String> earlier = wordsOf(words, ages, end, false).stream().distinct().toList();
        if (last.size() > 1
            && earlier.size() == 1
            && !last.contains(earlier.get(0))
            && !Cells.isMissing(earlier.get(0))
            && !earlier.get(0).contains(",")) {
          sheet.ask(
              List.of(
                  new Answer(
                      "only "
                          + Cells.quoted(earlier.get(0))
                          + " is a failure, since the others all lasted to the end",
                      roles
                          .instructions(column, Role.EVENT)
                          .plus(Instructions.of(ReadOptions.FAILURE_CODE, earlier.get(0))))));
        }
      }
    }
  }

  private static List<String> wordsOf(
      ColumnProfile words, ColumnProfile ages, double end, boolean atEnd) {
    return IntStream.range(0, ages.values().length)
        .filter(row -> (ages.values()[row] == end) == atEnd)
        .mapToObj(words.cells()::get)
        .toList();
  }

  /** Beside another time that differs from unit to unit, a bare "age" may be that at the outset. */
  static void offerFollowUp(ColumnRoles roles) {
    Sheet sheet = roles.sheet();
    for (int age : roles.all(Role.TIME)) {
      if (!roles.isGiven(age) && sheet.header(age).text().equalsIgnoreCase("age")) {
        roles.open().stream()
            .filter(
                column ->
                    sheet.header(column).words().stream().anyMatch(word -> word.endsWith("time"))
                        && !Topic.DOWNTIME.isIn(sheet.header(column))
                        && Patterns.isMeasurement(sheet, column))
            .forEach(
                column ->
                    sheet.ask(
                        List.of(
                            roles.answer(age, Role.TIME, ""),
                            roles.answer(column, Role.TIME, ""))));
      }
    }
  }
}
