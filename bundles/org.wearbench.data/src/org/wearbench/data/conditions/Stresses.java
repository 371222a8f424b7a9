package org.wearbench.data.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Starter;
import org.wearbench.core.data.TemperatureUnit;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;

/**
 * The conditions in which the units of a dataset differ, and how a first study lets them act on
 * life: a temperature by Arrhenius' law, a load as a power, and any other exponentially (Escobar
 * and Meeker 2006). A column acts if its header names a stress or the user gives its value in use.
 */
public final class Stresses {
  private static final int MOST_WORDS_SHOWN = 6;

  /** So many rows may each be a group of its own. */
  private static final int MOST_SINGLE_GROUPS = 12;

  private enum Relation {
    ARRHENIUS,
    POWER,
    EXPONENTIAL,
    GROUPS
  }

  /** A column that acts on life, with its value in use. */
  private record Stress(String column, Relation relation, String use) {
    /** Lists of covariates are separated by commas, so a header is cut short before one. */
    String name() {
      return column.contains(",") ? column.replaceFirst(" ?[,(\\[].*", "") : column;
    }
  }

  private final List<Stress> acting = new ArrayList<>();
  private final List<Starter.Condition> conditions = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();

  /** The mildest level of each stress whose value in use was not given. */
  private final Map<String, String> assumed = new LinkedHashMap<>();

  /**
   * Those of some units.
   *
   * @param use the values in service that the user gave, by column
   * @throws Problem if one names no column in which the units differ, or cannot be its value
   */
  public <T> Stresses(List<T> units, Function<T, Covariates> covariates, Map<String, String> use) {
    Covariates first = covariates.apply(units.get(0));
    Map<String, Set<Cell>> levels = new LinkedHashMap<>();
    first.byName().keySet().forEach(column -> levels.put(column, new HashSet<>()));
    for (T unit : levels.isEmpty() ? List.<T>of() : units) {
      Map<String, Cell> cells = covariates.apply(unit).byName();
      levels.forEach((column, seen) -> seen.add(cells.getOrDefault(column, Cell.EMPTY)));
    }
    levels.values().removeIf(seen -> seen.size() < 2);
    Map<String, String> given = new HashMap<>();
    use.forEach(
        (name, value) ->
            given.put(
                first
                    .header(name)
                    .filter(levels::containsKey)
                    .orElseThrow(
                        () ->
                            new Problem(
                                "use",
                                "The units do not differ in a column \""
                                    + name
                                    + "\", so the data cannot tell its effect. "
                                    + Names.suggest(name, levels.keySet()))),
                value.strip()));
    levels
        .entrySet()
        .removeIf(
            each -> !given.containsKey(each.getKey()) && areNames(each.getValue(), units.size()));
    levels.forEach(
        (column, seen) ->
            add(
                column,
                seen,
                given.containsKey(column)
                    ? Optional.of(given.getOrDefault(column, ""))
                    : Optional.empty()));
    warnOfAssumed();
    warnOfPooled();
  }

  /** Whether a column only tells the units apart, by a word or a running number for each. */
  private static boolean areNames(Set<Cell> levels, int units) {
    return levels.size() == units
        && units > MOST_SINGLE_GROUPS
        && (levels.stream().allMatch(Cell.Text.class::isInstance)
            || IntStream.rangeClosed(1, units)
                .allMatch(number -> levels.contains(Cell.of(number))));
  }

  private void warnOfAssumed() {
    if (!assumed.isEmpty()) {
      cautions.add(
          "The conditions in use were not given, so the life is stated at the mildest level tested: "
              + assumed.entrySet().stream()
                  .map(each -> each.getKey() + " = " + each.getValue())
                  .collect(Collectors.joining(", "))
              + ". Put those in service in the process, or start again with "
              + assumed.keySet().stream()
                  .map(column -> "--use \"" + column + "=VALUE\"")
                  .collect(Collectors.joining(" "))
              + ".");
    }
  }

  private void warnOfPooled() {
    List<String> pooled =
        conditions.stream()
            .filter(each -> each.value().isEmpty())
            .map(each -> "\"" + each.column() + "\"")
            .toList();
    if (!pooled.isEmpty()) {
      cautions.add(
          "The units differ in "
              + String.join(" and ", pooled)
              + ", but these models pool them all. If that affects life, the lives hold for none of them: make it a covariate of the"
              + " process, or start again with its value in use (--use COLUMN=VALUE).");
    }
  }

  private void add(String column, Set<Cell> levels, Optional<String> given) {
    double[] numbers =
        levels.stream()
            .filter(Cell.Figure.class::isInstance)
            .mapToDouble(cell -> ((Cell.Figure) cell).value())
            .sorted()
            .toArray();
    if (numbers.length < levels.size()) {
      addWords(column, levels, numbers.length, given.orElse(""));
      return;
    }
    boolean temperature =
        PhysicalQuantities.isTemperature(column)
            && acting.stream().noneMatch(other -> other.relation() == Relation.ARRHENIUS);
    boolean load = PhysicalQuantities.isLoad(column) && !PhysicalQuantities.isHumidity(column);
    String unit = temperature ? " " + TemperatureUnit.of(column).symbol() : "";
    String tested = Digits.of(numbers[0]) + " to " + Digits.of(numbers[numbers.length - 1]) + unit;
    double mildest =
        load
            ? Arrays.stream(numbers)
                .reduce((one, other) -> Math.abs(other) < Math.abs(one) ? other : one)
                .orElseThrow()
            : numbers[0];
    String value =
        given.orElse(
            load
                    || PhysicalQuantities.isTemperature(column)
                    || PhysicalQuantities.isHumidity(column)
                ? Digits.exact(mildest)
                : "");
    conditions.add(new Starter.Condition(column, tested, List.of(), value));
    if (value.isEmpty()) {
      return;
    }
    double number = number(column, value, tested);
    Relation relation =
        temperature
            ? Relation.ARRHENIUS
            : load && numbers[0] > 0 ? Relation.POWER : Relation.EXPONENTIAL;
    if (temperature
        ? TemperatureUnit.of(column).toKelvin(number) <= 0
        : relation == Relation.POWER && number <= 0) {
      throw new Problem(
          "use",
          "\""
              + column
              + "\" in use must be above "
              + (temperature ? "absolute zero" : "0")
              + ". The tests ran from "
              + tested
              + ".");
    }
    acting.add(new Stress(column, relation, Digits.exact(number)));
    if (given.isEmpty()) {
      assumed.put(column, value);
    }
    if (temperature && TemperatureUnit.named(column).isEmpty()) {
      cautions.add(
          "\""
              + column
              + "\" names no unit, and is read in °C. If it is in another, add (K) or (°F) to its header.");
    }
  }

  private void addWords(String column, Set<Cell> levels, int numbers, String value) {
    List<String> words =
        levels.stream()
            .filter(Cell.Text.class::isInstance)
            .map(cell -> ((Cell.Text) cell).text())
            .sorted()
            .toList();
    String tested =
        numbers > 0
            ? "numbers, with gaps or words among them"
            : words.stream()
                .limit(MOST_WORDS_SHOWN)
                .collect(
                    Collectors.joining(
                        ", ", "", words.size() > MOST_WORDS_SHOWN ? " and others" : ""));
    conditions.add(new Starter.Condition(column, tested, numbers > 0 ? List.of() : words, value));
    if (value.isEmpty()) {
      return;
    }
    if (numbers > 0 || words.contains("")) {
      throw new Problem(
          "use",
          "\""
              + column
              + "\" must hold a number in every row, or a word in every row. Fill in or correct the others.");
    }
    if (!words.contains(value)) {
      throw new Problem(
          "use", "No unit has " + column + " = \"" + value + "\". " + Names.suggest(value, words));
    }
    acting.add(new Stress(column, Relation.GROUPS, value));
  }

  private static double number(String column, String value, String tested) {
    try {
      return Values.NONE.with("use", Parameter.number("use", "", "").parse(value)).number("use");
    } catch (Problem notANumber) {
      throw new Problem(
          "use",
          "\""
              + column
              + "\" in use must be a plain number in the unit of its column, not \""
              + value
              + "\". The tests ran from "
              + tested
              + ".");
    }
  }

  /** The columns in which the units differ. */
  public List<Starter.Condition> conditions() {
    return conditions;
  }

  /** What was assumed or passed over. */
  public List<String> cautions() {
    return cautions;
  }

  /** The {@code covariates}, {@code relations} and {@code conditions} of a process. */
  public Values regression() {
    return acting.isEmpty()
        ? Values.NONE
        : Values.NONE
            .with("covariates", join(acting, Stress::name))
            .with(
                "relations",
                join(
                    acting,
                    stress ->
                        (stress.relation() == Relation.GROUPS
                                ? Relation.EXPONENTIAL
                                : stress.relation())
                            .name()
                            .toLowerCase(Locale.ROOT)))
            .with("conditions", join(acting, Stress::use));
  }

  private static String join(List<Stress> stresses, Function<Stress, String> word) {
    return stresses.stream().map(word).collect(Collectors.joining(", "));
  }
}
