package org.wearbench.plants.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Variable;
import org.wearbench.support.policy.CompositePolicyKind;

/** A task, a crew or a stock, whose settings go by names such as {@code pump.age} in a plan. */
public record RowSettings(String tag, String name, CompositePolicyKind.Row row) {
  /** The attributes that count among the settings, so that an analysis can vary them. */
  static final List<String> TIMES =
      List.of("preventiveTime", "correctiveTime", "inspectionTime", "repairTime");

  /**
   * Names some rows.
   *
   * @param taken the names so far, to which these are added
   * @throws Problem if a name is missing or repeated
   */
  static List<RowSettings> of(String tag, List<CompositePolicyKind.Row> rows, Set<String> taken) {
    List<RowSettings> named = new ArrayList<>();
    for (CompositePolicyKind.Row row : rows) {
      String name =
          row.attributes()
              .optionalText("name")
              .orElseThrow(
                  () ->
                      new Problem(
                          tag + ".name",
                          "The "
                              + tag
                              + " in row "
                              + (named.size() + 1)
                              + " has no name. Give it one."));
      if (name.contains("[")) {
        throw new Problem(
            tag + ".name",
            "The name \""
                + name
                + "\" holds a square bracket, which marks an entry of a list. Rename the "
                + tag
                + ".");
      }
      if (!taken.add(name)) {
        throw new Problem(
            tag + ".name",
            "The name \"" + name + "\" is used twice. Give each task, crew and stock its own.");
      }
      named.add(new RowSettings(tag, name, row));
    }
    return named;
  }

  /** An attribute. */
  public Optional<String> attribute(String key) {
    return row.attributes().optionalText(key);
  }

  /** The name in a plan of one of its settings. */
  public String key(String setting) {
    return name + "." + setting;
  }

  /** Whether a parameter is one to find. */
  public boolean isOpen(String parameter) {
    return row.settings().unknown(parameter).isPresent();
  }

  /** Its parameters in a decision, under their own names. */
  public Values in(Values decision) {
    Values own = Values.NONE;
    for (String setting :
        Stream.concat(
                row.settings().given().names().stream(),
                row.settings().unknowns().stream().map(Unknown::name))
            .toList()) {
      own = decision.has(key(setting)) ? own.with(setting, decision.get(key(setting))) : own;
    }
    return own;
  }

  /** Some of its values under their names in a plan. */
  public Values qualified(Values own) {
    Values named = Values.NONE;
    for (String setting : own.names()) {
      named = named.with(key(setting), own.get(setting));
    }
    return named;
  }

  Values given() {
    Values own = row.settings().given();
    for (String time : TIMES) {
      own = row.attributes().has(time) ? own.with(time, row.attributes().get(time)) : own;
    }
    return qualified(own);
  }

  Variable qualified(Variable own) {
    return new Variable(
        key(own.name()),
        own.low(),
        own.high(),
        own.spacing(),
        own.allowed(),
        own.step(),
        own.kinks());
  }

  Parameter qualified(Parameter own, String levelUnit) {
    return Parameter.of(
            own.type(),
            key(own.name()),
            name + ": " + own.label().toLowerCase(Locale.ROOT),
            own.meaning(),
            own.choices().toArray(String[]::new))
        .in(own.domain())
        .unit(own.unit().replace("{level}", levelUnit));
  }

  /** Does some work, and says of any problem that it arose in this row. */
  <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (Problem problem) {
      throw new Problem(
          tag + "." + (problem.field().isEmpty() ? "kind" : problem.field()),
          "In the " + tag + " \"" + name + "\": " + problem.text());
    }
  }

  /** The place among some rows of the one that an attribute names; -1 if it is left out. */
  int find(String key, List<RowSettings> rows) {
    List<String> names = rows.stream().map(RowSettings::name).toList();
    Optional<String> wanted = attribute(key);
    if (wanted.isPresent() && !names.contains(wanted.get())) {
      throw new Problem(
          key,
          "There is no "
              + key
              + " \""
              + wanted.get()
              + "\". "
              + (names.isEmpty()
                  ? "Add it, or leave the " + key + " out."
                  : Names.suggest(wanted.get(), names)));
    }
    return wanted.map(names::indexOf).orElse(-1);
  }
}
