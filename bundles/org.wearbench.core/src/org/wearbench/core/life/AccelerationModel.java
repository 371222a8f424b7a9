package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.RowList;
import org.wearbench.core.data.TemperatureUnit;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/**
 * How conditions stretch or shorten life, in an accelerated failure time model (Meeker and Escobar
 * 1998, chapters 17 and 19): a unit's life is that at the conditions of use, multiplied by exp(Σ
 * effect·term), where every term is 0 at those conditions.
 *
 * @since 1.1
 */
public final class AccelerationModel {
  /** {@code covariates}, {@code relations}, {@code conditions} and {@code effects}. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          text(
              "covariates",
              "Covariates",
              "The columns of the data that stretch or shorten life, separated by commas. A column of words has one effect for each word but the one in use."),
          text(
              "relations",
              "Relations",
              "For each covariate, how it multiplies life: exponential, by exp(effect × (x − use)), the default; power, by (x / use)^effect; or arrhenius, for a temperature in the unit that its header names (°C, K or °F; by default °C), whose effect is the activation energy in eV."),
          text(
              "conditions",
              "Conditions in use",
              "For each covariate, the value at which the other parameters and the life are stated, in the unit of its column. Left out, its mean in the data, or its first word."),
          Parameter.of(
                  Parameter.Type.LIST,
                  "effects",
                  "Effect",
                  "The effect of each covariate on the logarithm of life. Not used without covariates.")
              .findable());

  private static final List<String> RELATIONS = List.of("exponential", "power", "arrhenius");
  private static final double BOLTZMANN = 8.617333262e-5;

  private static final int MOST_WORDS = 30;

  /** One column of the design: a number, or whether a unit is in a group. */
  record Term(String label, boolean group, ToDoubleFunction<Covariates> value) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<Term> wordsInUse = new ArrayList<>();
  private final Map<String, Cell> use = new LinkedHashMap<>();
  private final Map<String, Axis.Scale> stresses = new LinkedHashMap<>();

  /**
   * The terms that some values of {@link #PARAMETERS} ask for.
   *
   * @param rows the conditions in the data
   * @param count how many units the row at an index stands for
   * @throws Problem if the values do not suit the rows
   */
  public AccelerationModel(List<Covariates> rows, IntToLongFunction count, Values values) {
    List<String> names = words(values, "covariates");
    List<String> relations = perCovariate(values, "relations", names);
    List<String> conditions = perCovariate(values, "conditions", names);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Optional<String> condition =
          conditions.isEmpty() ? Optional.empty() : Optional.of(conditions.get(i));
      if (rows.stream().allMatch(row -> !word(row, name).isEmpty())) {
        addWords(rows, name, condition);
      } else {
        double mean =
            IntStream.range(0, rows.size())
                    .mapToDouble(row -> count.applyAsLong(row) * rows.get(row).number(name))
                    .sum()
                / IntStream.range(0, rows.size()).mapToLong(count).sum();
        addNumber(
            name,
            TemperatureUnit.of(rows.get(0).header(name).orElse(name)),
            relations.isEmpty() ? RELATIONS.get(0) : relations.get(i),
            condition
                .map(
                    text ->
                        Values.NONE
                            .with("conditions", Parameter.number("conditions", "", "").parse(text))
                            .number("conditions"))
                .orElse(mean));
      }
    }
  }

  /** The terms for some lives. */
  public static AccelerationModel of(LifetimeData data, Values values) {
    return new AccelerationModel(
        values.has("covariates")
            ? new RowList<>(data.lives().size(), row -> data.lives().get(row).covariates())
            : List.of(),
        row -> data.lives().get(row).count(),
        values);
  }

  /**
   * Leaves the effects out of settings that name no covariate.
   *
   * @throws Problem if they give another of {@link #PARAMETERS} all the same
   */
  public static Settings complete(Settings written) {
    if (written.given().has("covariates")) {
      return written;
    }
    for (Parameter parameter : PARAMETERS) {
      if (written.given().has(parameter.name())) {
        throw new Problem(
            parameter.name(),
            parameter.name()
                + " is given, but no covariates are named. Name their columns in covariates.");
      }
    }
    return written.dropping("effects");
  }

  /** The number of terms, and so of effects. */
  public int size() {
    return terms.size();
  }

  /** The terms under some conditions. */
  public double[] terms(Covariates conditions) {
    double[] values = new double[terms.size()];
    Arrays.setAll(values, i -> terms.get(i).value().applyAsDouble(conditions));
    return values;
  }

  /** The factor on the life of a unit with these terms. */
  public static double factor(double[] terms, double[] effects) {
    return terms.length == 0 ? 1 : Math.exp(MathArrays.linearCombination(terms, effects));
  }

  /** The factor on the life of a unit under some conditions. */
  public double factor(Covariates conditions, Values values) {
    return factor(terms(conditions), effects(values));
  }

  /**
   * The effects among some values.
   *
   * @throws Problem if there is not one for each term
   */
  public double[] effects(Values values) {
    double[] effects = terms.isEmpty() ? new double[0] : values.list("effects");
    if (effects.length != size()) {
      throw new Problem(
          "effects",
          "There must be "
              + size()
              + " effects, for: "
              + String.join(", ", terms.stream().map(Term::label).toList())
              + ".");
    }
    return effects;
  }

  /** The conditions of use. */
  public Covariates use() {
    return new Covariates(use);
  }

  /** The conditions of use, as the parameter {@code conditions} writes them. */
  public String conditions() {
    return use.values().stream()
        .map(
            cell ->
                cell instanceof Cell.Figure figure
                    ? Digits.exact(figure.value())
                    : ((Cell.Text) cell).text())
        .collect(Collectors.joining(", "));
  }

  /** Some conditions in words: "Celsius = 80, Make = A". */
  public String label(Covariates conditions) {
    return use.keySet().stream()
        .map(
            name ->
                name
                    + " = "
                    + (stresses.containsKey(name)
                        ? Digits.of(conditions.number(name))
                        : word(conditions, name)))
        .collect(Collectors.joining(", "));
  }

  /** The lives that these units would have had at the conditions of use. */
  public LifetimeData inUse(LifetimeData data, Values values) {
    double[] effects = effects(values);
    if (terms.isEmpty()) {
      return data;
    }
    List<LifetimeData.Life> lives = data.lives();
    double[] factors = new double[lives.size()];
    // Sorting ages as floats, each packed with its row, leaves the lives all but in order.
    long[] order = new long[lives.size()];
    for (int row = 0; row < order.length; row++) {
      LifetimeData.Life life = lives.get(row);
      factors[row] = factor(terms(life.covariates()), effects);
      order[row] =
          (long) Float.floatToIntBits((float) (life.lower() / factors[row])) << Integer.SIZE | row;
    }
    Arrays.sort(order);
    return new LifetimeData(
        Arrays.stream(order)
            .mapToObj(packed -> shortened(lives.get((int) packed), factors[(int) packed]))
            .toList());
  }

  private static LifetimeData.Life shortened(LifetimeData.Life life, double factor) {
    return new LifetimeData.Life(
        life.lower() / factor,
        life.upper() / factor,
        life.entry() / factor,
        life.count(),
        life.mode(),
        Covariates.NONE,
        life.line());
  }

  /** Says at which conditions the parameters hold, and lists the effects. */
  public void describe(Values values, ResultBuilder result) {
    describe(values, "life", result);
  }

  /** The same, where the factor stretches something else than life. */
  public void describe(Values values, String stretched, ResultBuilder result) {
    if (terms.isEmpty()) {
      return;
    }
    String where = "The parameters and the life are those at " + label(use()) + ".";
    result.add(
        values.has("conditions")
            ? Message.info(where)
            : Message.warning(where + " Give conditions to have them where the units really run."));
    Table.Builder table =
        Table.builder("effects", "Effects on the logarithm of " + stretched)
            .column("term", "Covariate", "")
            .column("parameter", "Parameter", "")
            .column("effect", "Effect", "");
    for (int i = 0; i < size(); i++) {
      table.row(
          Cell.of(terms.get(i).label()),
          Cell.of("effects[" + (i + 1) + "]"),
          Cell.of(effects(values)[i]));
    }
    result.add(table.build());
  }

  /** The covariates that are numbers, each with the scale on which its relation is drawn. */
  Map<String, Axis.Scale> stresses() {
    return stresses;
  }

  /** The terms, and one for each word in use, which has no effect of its own. */
  List<Term> contrasts() {
    return Stream.concat(wordsInUse.stream(), terms.stream()).toList();
  }

  private static String word(Covariates conditions, String name) {
    return conditions
                .byName()
                .get(
                    conditions.byName().containsKey(name)
                        ? name
                        : conditions.header(name).orElse(name))
            instanceof Cell.Text text
        ? text.text()
        : "";
  }

  private static String known(Covariates conditions, String name, List<String> words) {
    String word = word(conditions, name);
    if (!words.contains(word)) {
      throw new Problem(
          "dataset",
          "The model has no effect for "
              + name
              + " = \""
              + word
              + "\". "
              + Names.suggest(word, words));
    }
    return word;
  }

  private void addWords(List<Covariates> rows, String name, Optional<String> condition) {
    List<String> words = rows.stream().map(row -> word(row, name)).distinct().sorted().toList();
    if (words.size() < 2 || words.size() > MOST_WORDS) {
      throw new Problem(
          "covariates",
          "A covariate of words must have from 2 to "
              + MOST_WORDS
              + " different ones, and \""
              + name
              + "\" has "
              + words.size()
              + ". Leave it out, or group its values.");
    }
    String used = condition.orElse(words.get(0));
    if (!words.contains(used)) {
      throw new Problem(
          "conditions",
          "No unit has " + name + " = \"" + used + "\". " + Names.suggest(used, words));
    }
    use.put(name, Cell.of(used));
    for (String each : words) {
      (each.equals(used) ? wordsInUse : terms)
          .add(
              new Term(
                  name + " = " + each,
                  true,
                  conditions -> known(conditions, name, words).equals(each) ? 1 : 0));
    }
  }

  private void addNumber(String name, TemperatureUnit unit, String relation, double used) {
    DoubleUnaryOperator transform =
        switch (relation) {
          case "exponential" -> x -> x;
          case "power" -> Math::log;
          case "arrhenius" ->
              x -> unit.toKelvin(x) > 0 ? 1 / (BOLTZMANN * unit.toKelvin(x)) : Double.NaN;
          default ->
              throw new Problem(
                  "relations",
                  "The relation \""
                      + relation
                      + "\" is not known. "
                      + Names.suggest(relation, RELATIONS));
        };
    use.put(name, Cell.of(used));
    stresses.put(name, relation.equals("power") ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
    terms.add(
        new Term(
            name + " (" + relation + ")",
            false,
            conditions -> {
              double term =
                  transform.applyAsDouble(conditions.number(name)) - transform.applyAsDouble(used);
              if (!Double.isFinite(term)) {
                throw new Problem(
                    "relations",
                    "The "
                        + relation
                        + " relation cannot take "
                        + name
                        + " from "
                        + Digits.of(used)
                        + " to "
                        + Digits.of(conditions.number(name))
                        + ". Choose another relation.");
              }
              return term;
            }));
  }

  private static List<String> perCovariate(Values values, String name, List<String> covariates) {
    List<String> words = words(values, name);
    if (!words.isEmpty() && words.size() != covariates.size()) {
      throw new Problem(
          name,
          name
              + " must have one entry for each covariate, separated by commas: "
              + String.join(", ", covariates)
              + ".");
    }
    return words;
  }

  /**
   * Entries are separated by commas or, where there is none and several are expected, by spaces.
   */
  private static List<String> words(Values values, String name) {
    String text = values.optionalText(name).orElse("");
    boolean spaced =
        !text.contains(",") && !name.equals("covariates") && words(values, "covariates").size() > 1;
    return text.isEmpty() ? List.of() : List.of(text.split(spaced ? "\\s+" : "\\s*,\\s*"));
  }

  private static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }
}
