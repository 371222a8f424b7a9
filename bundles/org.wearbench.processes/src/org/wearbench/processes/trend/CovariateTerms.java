package org.wearbench.processes.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TemperatureUnit;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.ResultBuilder;

/**
 * Covariates named as for a life law. The trend is multiplied by the inverse of the factor that a
 * life law with the same effects would put on life.
 */
final class CovariateTerms {
  private static final String COVARIATES = "covariates";
  private static final String CONDITIONS = "conditions";
  private static final Parameter GROUPS =
      Parameter.of(
              Parameter.Type.TEXT,
              "groups",
              "Groups",
              "For covariates of words: their words, as in \"make: A | B; site: north | south\". Left out, those in the data.")
          .optional();

  static final List<Parameter> PARAMETERS =
      Stream.concat(AccelerationModel.PARAMETERS.stream(), Stream.of(GROUPS)).toList();

  private final Values values;
  private final List<String> columns;
  private final Map<String, List<String>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** By the headers of a dataset, which say in what unit a temperature is. */
  private final Map<Set<String>, AccelerationModel> models = new ConcurrentHashMap<>();

  private record CovariateTerm(CovariateTerms all, String column, int index)
      implements Acceleration.Term {
    @Override
    public String effect() {
      return "effects[" + (index + 1) + "]";
    }

    @Override
    public double stress(Readings unit) {
      all.requireKnownWord(unit, column);
      return -all.model(unit.covariates()).terms(unit.covariates())[index];
    }

    @Override
    public String statement(DegradationData data) {
      Covariates use = all.model(data.units().get(0).covariates()).use();
      return all.groups.containsKey(column)
          ? Acceleration.statement(column, word(use, column))
          : Acceleration.statement(
              column,
              use.number(column),
              "",
              data.units().stream().mapToDouble(unit -> unit.covariates().number(column)));
    }
  }

  private CovariateTerms(Values values) {
    this.values = values;
    columns = split(values.text(COVARIATES), ",");
    for (String entry : split(values.optionalText(GROUPS.name()).orElse(""), ";")) {
      String column =
          columns.stream()
              .filter(name -> entry.regionMatches(true, 0, name + ":", 0, name.length() + 1))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Problem(
                          GROUPS.name(),
                          "\""
                              + entry
                              + "\" does not begin with a covariate and a colon. Write it as in \"make: A | B\"."));
      groups.put(
          column, split(entry.substring(column.length() + 1), "|").stream().distinct().toList());
    }
  }

  static Settings complete(Settings written) {
    if (written.given().has(GROUPS.name()) && !written.given().has(COVARIATES)) {
      throw new Problem(
          GROUPS.name(),
          "groups is given, but no covariates are named. Name their columns in covariates.");
    }
    return AccelerationModel.complete(written);
  }

  /**
   * The settings with the conditions of use, the groups and the units of temperature that the data
   * imply.
   */
  static Settings settle(Settings written, DegradationData data, ResultBuilder notes) {
    Values given = written.given();
    if (!given.has(COVARIATES)) {
      return written;
    }
    List<Covariates> rows = data.units().stream().map(Readings::covariates).toList();
    List<String> columns =
        split(given.text(COVARIATES), ",").stream()
            .map(name -> withUnit(name, rows.get(0)))
            .toList();
    Values settled = given.with(COVARIATES, String.join(", ", columns));
    if (!given.has(CONDITIONS)) {
      AccelerationModel model = new AccelerationModel(rows, row -> 1, settled);
      settled =
          settled.with(
              CONDITIONS,
              columns.stream()
                  .map(
                      name ->
                          word(model.use(), name).isEmpty()
                              ? Digits.exact(model.use().number(name))
                              : word(model.use(), name))
                  .collect(Collectors.joining(", ")));
      notes.warn(
          "The conditions of use are taken from the data: "
              + model.label(model.use())
              + ". Give conditions to have the life where the units really run.");
    }
    String words =
        columns.stream()
            .filter(name -> rows.stream().noneMatch(row -> word(row, name).isEmpty()))
            .map(
                name ->
                    name
                        + ": "
                        + rows.stream()
                            .map(row -> separable(word(row, name)))
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining(" | ")))
            .collect(Collectors.joining("; "));
    return written.fixing(
        given.has(GROUPS.name()) || words.isEmpty() ? settled : settled.with(GROUPS.name(), words));
  }

  static List<Acceleration.Term> of(Values values) {
    if (!values.has(CONDITIONS)) {
      throw new Problem(
          CONDITIONS,
          "The life is computed at the conditions of use. Give conditions, or name a dataset.");
    }
    CovariateTerms all = new CovariateTerms(values);
    List<Acceleration.Term> terms = new ArrayList<>();
    for (String column : all.columns) {
      int count =
          all.groups.containsKey(column)
              ? all.groups.getOrDefault(column, List.of()).size() - 1
              : 1;
      for (int i = 0; i < count; i++) {
        terms.add(new CovariateTerm(all, column, terms.size()));
      }
    }
    return terms;
  }

  /**
   * Checks the relations, the conditions and the number of effects.
   *
   * @throws Problem if they do not go together
   */
  static void check(Values values) {
    if (values.has(COVARIATES) && !of(values).isEmpty()) {
      AccelerationModel model = new CovariateTerms(values).model(Covariates.NONE);
      model.terms(model.use());
      if (values.has("effects")) {
        model.effects(values);
      }
    }
  }

  /**
   * The model for rows with the headers of this one. It needs a row for each word, and no true
   * numbers.
   */
  private AccelerationModel model(Covariates sample) {
    return models.computeIfAbsent(
        sample.byName().keySet(),
        headers -> {
          int count = groups.values().stream().mapToInt(List::size).max().orElse(1);
          return new AccelerationModel(
              IntStream.range(0, count).mapToObj(index -> row(sample, index)).toList(),
              row -> 1,
              values);
        });
  }

  private Covariates row(Covariates sample, int index) {
    Map<String, Cell> cells = new HashMap<>();
    for (String column : columns) {
      List<String> words = groups.getOrDefault(column, List.of());
      cells.put(
          sample.header(column).orElse(column),
          words.isEmpty() ? Cell.of(0) : Cell.of(words.get(index % words.size())));
    }
    return new Covariates(cells);
  }

  private void requireKnownWord(Readings unit, String column) {
    List<String> words = groups.getOrDefault(column, List.of());
    String word = word(unit.covariates(), column);
    if (!words.isEmpty() && !words.contains(word)) {
      throw new Problem(
          "dataset",
          "Unit "
              + unit.unit()
              + " has "
              + column
              + " = \""
              + word
              + "\", whose effect is not known. "
              + Names.suggest(word, words));
    }
  }

  /**
   * A header that names its unit is kept whole, so that a column in another unit cannot pass for
   * it.
   */
  private static String withUnit(String name, Covariates row) {
    return row.header(name)
        .filter(header -> TemperatureUnit.named(header).isPresent() && !header.contains(","))
        .orElse(name);
  }

  private static String separable(String word) {
    if (word.contains("|") || word.contains(";")) {
      throw new Problem(
          "dataset",
          "The group \""
              + word
              + "\" holds a bar or a semicolon, which separate groups. Rename it.");
    }
    return word;
  }

  private static String word(Covariates row, String column) {
    return row.byName()
                .get(row.byName().containsKey(column) ? column : row.header(column).orElse(column))
            instanceof Cell.Text text
        ? text.text()
        : "";
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(Pattern.quote(separator)))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
