package org.wearbench.policies.best;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Units;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.support.states.ObservedStates;

/** Shows a table of actions to a person: as a sentence, a short table and charts. */
record RuleDisplay(Subject subject, Wear wear, ActionTable table) {
  /**
   * A line of the crew's table spans delays that differ by at most this ratio, or by this share of
   * the spread of the life.
   */
  private static final double RATIO = 1.25;

  private static final double OF_SPREAD = 0.25;

  /**
   * Where the rule depends on age, the table gives it at so many ages, up to this quantile of the
   * life.
   */
  private static final int AGES = 8;

  private static final double OLD_AGE = 0.99;

  /** A delay that a new unit outlasts with less than this chance is no plan at all. */
  private static final double NEVER = 1e-4;

  private static final int PIXELS = 60;
  private static final List<String> WORDS =
      List.of("Replace now", "Replace after the delay", "Inspect after the delay");

  private boolean unplanned() {
    return Double.isInfinite(table.first().delay())
        || subject.detection() == Detection.EVIDENT
            && subject.life().reliability(table.first().delay()) < NEVER;
  }

  String instruction(Units units) {
    if (unplanned()) {
      return subject.detection() == Detection.EVIDENT
          ? "run to failure"
          : "run to failure and leave the unit down";
    }
    String age = units.show(table.first().delay(), "{time}");
    return table.first().visit() == TableAction.Visit.REPLACE
        ? "replace at an age of " + age + " without inspecting"
        : "inspect first at an age of "
            + age
            + ", then follow the table of actions by level"
            + (table.steady() ? "" : " and age");
  }

  void describe(ResultBuilder result) {
    result.add(
        Quantity.of(
            "firstVisit",
            "Age at the first visit",
            "{time}",
            unplanned() ? Double.POSITIVE_INFINITY : table.first().delay()));
    if (unplanned() || table.first().visit() == TableAction.Visit.REPLACE) {
      result.finding(
          "The search shows that inspecting does not pay, however it is timed: "
              + instruction(result.units())
              + ".");
    }
    if (Double.isInfinite(table.first().delay())) {
      return;
    }
    double oldest = subject.life().quantile(OLD_AGE);
    Optional<ObservedStates> states = subject.as(ObservedStates.class);
    if (states.isPresent()) {
      result.add(stateTable(states.get(), oldest));
      return;
    }
    result
        .add(crewTable(oldest))
        .info(
            "The table of actions merges levels whose delays are close; the charts, the cost and"
                + " advice use the full rule.");
    if (table.steady()) {
      result.add(delayChart());
    } else {
      maps(oldest, result);
    }
  }

  private static int word(TableAction action) {
    return action.immediate() ? 0 : 1 + action.visit().ordinal();
  }

  /**
   * The first column that is shown: that of a new unit, or as far below it as the threshold is
   * above.
   */
  private int firstColumn() {
    double[] bounds = table.bounds();
    return IntStream.range(0, bounds.length)
        .filter(i -> bounds[i] > 2 * wear.start() - bounds[bounds.length - 1])
        .findFirst()
        .orElse(0);
  }

  private double lowerBound(int column) {
    return column == 0 ? Math.min(wear.start(), table.bounds()[0]) : table.bounds()[column - 1];
  }

  private double shown(double level) {
    return wear.direction().orient(level);
  }

  private Table crewTable(double oldest) {
    Table.Builder crew =
        Table.builder("actions", "What to do after an inspection that finds the unit working");
    if (!table.steady()) {
      crew.column("age", "Nearest age", "{time}");
    }
    crew.column("from", "Level from", "{level}")
        .column("to", "Level to", "{level}")
        .column("action", "Action", "")
        .column("delay", "Delay", "{time}");
    double leeway =
        OF_SPREAD
            * (subject.life().quantile(Normal.cdf(1)) - subject.life().quantile(Normal.cdf(-1)));
    double youngest = Math.min(table.first().delay(), oldest / 2);
    for (int row :
        Arrays.stream(Grids.linear(youngest, oldest, AGES))
            .mapToInt(table::row)
            .distinct()
            .toArray()) {
      TableAction[] actions = table.actions()[row];
      for (int from = firstColumn(), to = from; from < actions.length; from = ++to) {
        while (to + 1 < actions.length && close(actions[from], actions[to + 1], leeway)) {
          to++;
        }
        double end = to == actions.length - 1 ? wear.threshold() : table.bounds()[to];
        Stream<Cell> line =
            Stream.of(
                Cell.of(shown(lowerBound(from))),
                Cell.of(shown(end)),
                Cell.of(WORDS.get(word(actions[from]))),
                actions[from].immediate()
                    ? Cell.EMPTY
                    : Cell.of((actions[from].delay() + actions[to].delay()) / 2));
        crew.row(
            Stream.concat(
                    table.steady() ? Stream.empty() : Stream.of(Cell.of(table.ages()[row])), line)
                .toArray(Cell[]::new));
      }
    }
    return crew.build();
  }

  /** A line for each state, and a new one from each age at which its action changes. */
  private Table stateTable(ObservedStates states, double oldest) {
    Table.Builder crew =
        Table.builder("actions", "What to do after an inspection that finds the unit working")
            .column("level", "Found at " + states.quantity(), "")
            .column("age", "From an age of", "{time}")
            .column("action", "Action", "")
            .column("delay", "Delay", "{time}");
    for (double level : states.levels()) {
      Optional<TableAction> before = Optional.empty();
      for (double age : table.ages()) {
        TableAction action = table.at(age, level);
        if (age <= oldest && !before.equals(Optional.of(action))) {
          boolean never =
              subject.detection() == Detection.EVIDENT
                  && wear.passage(age, level).reliability(action.delay()) < NEVER;
          crew.row(
              Cell.of(level),
              Cell.of(age),
              Cell.of(never ? "Run to failure" : WORDS.get(word(action))),
              never || action.immediate() ? Cell.EMPTY : Cell.of(action.delay()));
        }
        before = Optional.of(action);
      }
    }
    return crew.build();
  }

  private static boolean close(TableAction one, TableAction other, double leeway) {
    return word(one) == word(other)
        && Math.max(one.delay(), other.delay()) <= RATIO * Math.min(one.delay(), other.delay())
        && Math.abs(one.delay() - other.delay()) <= leeway;
  }

  private Chart delayChart() {
    TableAction[] actions = table.actions()[0];
    List<Layer> layers = new ArrayList<>();
    for (int from = firstColumn(), to = from; from < actions.length; from = ++to) {
      while (to + 1 < actions.length && word(actions[to + 1]) == word(actions[from])) {
        to++;
      }
      int last = to;
      layers.add(
          new Layer.Series(
              WORDS.get(word(actions[from])),
              Layer.Style.LINE,
              IntStream.rangeClosed(from, to + 1).mapToDouble(i -> shown(lowerBound(i))).toArray(),
              IntStream.rangeClosed(from, to + 1)
                  .mapToDouble(i -> actions[Math.min(i, last)].delay())
                  .toArray()));
    }
    return new Chart(
        "rule",
        "The best action at each level",
        Axis.of("Level found", "{level}"),
        Axis.of("Delay to the next visit", "{time}"),
        layers);
  }

  private void maps(double oldest, ResultBuilder result) {
    double[] ages = Grids.linear(0, oldest, PIXELS);
    double[] levels =
        Grids.map(
            Grids.linear(wear.start(), table.bounds()[table.bounds().length - 1], PIXELS),
            this::shown);
    Arrays.sort(levels);
    Function<ToDoubleFunction<TableAction>, double[][]> map =
        of ->
            Arrays.stream(ages)
                .mapToObj(
                    age ->
                        Grids.map(levels, level -> of.applyAsDouble(table.at(age, shown(level)))))
                .toArray(double[][]::new);
    Axis age = Axis.of("Age", "{time}");
    Axis level = Axis.of("Level found", "{level}");
    result
        .add(
            Chart.of(
                "rule",
                "The best action at each age and level",
                age,
                level,
                new Layer.Surface(
                    "Action",
                    Axis.categories("Action", WORDS),
                    ages,
                    levels,
                    map.apply(RuleDisplay::word))))
        .add(
            Chart.of(
                "delays",
                "The delay to the next visit",
                age,
                level,
                new Layer.Surface(
                    "Delay",
                    Axis.of("Delay", "{time}"),
                    ages,
                    levels,
                    map.apply(TableAction::delay))));
  }
}
