package org.wearbench.data.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Interpretation;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Role;
import org.wearbench.data.roles.ColumnRoles;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/**
 * Tries layouts on the first rows of a sheet, and weighs each. Where reading raises a question,
 * each of its answers is tried and weighed as an interpretation of its own.
 */
final class Interpretations {
  private static final int MOST_QUESTIONS = 3;
  private static final int MOST_TRIALS = 150;

  /** So many columns at most are stated in a new study. */
  private static final int MOST_STATED = 40;

  private final Sheet sheet;
  private final Run run;
  private final Optional<TableLayout> usual;
  private final List<Interpretation> found = new ArrayList<>();
  private int trials;

  /** The usual layout is the one that the headers and the first row suggest. */
  Interpretations(Sheet sheet, Optional<TableLayout> usual, Run run) {
    this.sheet = sheet;
    this.usual = usual;
    this.run = run;
  }

  /** The weight of a layout, where its roles are found without a question. */
  static OptionalDouble weight(Sheet sheet, TableLayout layout) {
    Evidence evidence = new Evidence(sheet);
    try {
      layout.weigh(layout.roles(sheet.trial(Instructions.NONE)), evidence);
    } catch (Problem misfit) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(evidence.weight());
  }

  /** Those of some layouts, the weightiest first. */
  List<Interpretation> of(List<TableLayout> layouts) {
    for (TableLayout layout : layouts) {
      trials = 0;
      attempt(layout, Instructions.of(ReadOptions.LAYOUT, layout.word()), List.of());
    }
    return found.stream().sorted(Comparator.comparingDouble(each -> -each.weight())).toList();
  }

  private void attempt(TableLayout layout, Instructions choice, List<String> answers) {
    run.checkCancelled();
    trials++;
    Sheet trial = sheet.trial(choice);
    Optional<Interpretation> whole = interpret(layout, trial, choice, answers);
    if (trial.question().isEmpty() || answers.size() == MOST_QUESTIONS) {
      whole.ifPresent(found::add);
      return;
    }
    for (Answer answer : trial.question()) {
      if (trials < MOST_TRIALS) {
        attempt(
            layout,
            choice.plus(answer.instructions()),
            Stream.concat(answers.stream(), Stream.of(answer.meaning())).toList());
      }
    }
  }

  private Optional<Interpretation> interpret(
      TableLayout layout, Sheet trial, Instructions choice, List<String> answers) {
    Evidence evidence = new Evidence(sheet);
    ColumnRoles roles;
    try {
      roles = layout.roles(trial);
    } catch (Problem problem) {
      // A bad cell in a table of the right shape must be reported, not explained away as another
      // kind.
      return problem.field().equals("source") && usual.equals(Optional.of(layout))
          ? Optional.of(
              new Interpretation(
                  layout.meaning(),
                  Interpretation.MARGIN + 1,
                  List.of("the table has that shape"),
                  choice,
                  choice,
                  ""))
          : Optional.empty();
    }
    if (!trial.question().isEmpty() && answers.size() < MOST_QUESTIONS) {
      return Optional.empty();
    }
    layout.weigh(roles, evidence);
    String timeUnit =
        trial.options().optionalText(ReadOptions.AGE_UNIT).orElseGet(() -> layout.timeUnit(roles));
    String description = description(layout, roles, answers);
    Instructions whole = choice.plus(stated(layout, roles, timeUnit));
    return Optional.of(
        new Interpretation(
            description, evidence.weight(), evidence.reasons(), choice, whole, timeUnit));
  }

  private static String description(TableLayout layout, ColumnRoles roles, List<String> answers) {
    Sheet trial = roles.sheet();
    String columns =
        Stream.of(Role.UNIT, Role.TIME, Role.VALUE, Role.EVENT, Role.FAILURES)
            .filter(role -> roles.all(role).size() == 1 && trial.stacking().isEmpty())
            .map(role -> role.word() + " in " + trial.name(roles.require(role)))
            .collect(Collectors.joining(", "));
    return layout.meaning()
        + (columns.isEmpty() ? "" : " (" + columns + ")")
        + answers.stream()
            .filter(answer -> !answer.isEmpty())
            .map(answer -> ", where " + answer)
            .collect(Collectors.joining());
  }

  /** Reads the first rows, since some roles and doubts appear only then. */
  private Instructions stated(TableLayout layout, ColumnRoles roles, String timeUnit) {
    Sheet trial = roles.sheet();
    Instructions findings;
    boolean read;
    try {
      ResultBuilder result = new ResultBuilder(new Units(timeUnit, "", ""));
      Dataset data = layout.read(roles, run, result);
      findings = trial.isComplete() ? layout.findings(data, result.build()) : Instructions.NONE;
      read = true;
    } catch (Problem reportedWhenChosen) {
      findings = Instructions.NONE;
      read = false;
    }
    boolean leftovers = read && trial.width() <= MOST_STATED;
    return trial
        .columns()
        .filter(
            column ->
                roles.isToBeStated(column)
                    && (leftovers
                        || roles.of(column) != Role.IGNORE && roles.of(column) != Role.COVARIATE))
        .filter(
            column ->
                layout.states(roles, column)
                    && !trial.profile(column).isEmpty()
                    && !isTimeOfDay(roles, column))
        .limit(MOST_STATED)
        .mapToObj(column -> roles.instructions(column, roles.of(column)))
        .reduce(findings, Instructions::plus);
  }

  /** Beside a column of dates it shares their role, and is found again from them. */
  private static boolean isTimeOfDay(ColumnRoles roles, int column) {
    return roles.of(column) == Role.TIME
        && roles.all(Role.TIME).size() > 1
        && roles.sheet().profile(column).isClocks();
  }
}
