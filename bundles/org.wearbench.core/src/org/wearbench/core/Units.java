package org.wearbench.core;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names of a study's units. They label numbers and never change them. Each may be empty.
 *
 * @since 1.0
 */
public record Units(String time, String money, String level) {
  /** No names. */
  public static final Units NONE = new Units("", "", "");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(time|money|level)}");

  private static final Set<String> COUNTABLE =
      Set.of("second", "minute", "hour", "day", "week", "month", "year", "cycle");

  /** These units, for levels measured in another. */
  public Units withLevel(String name) {
    return new Units(time, money, name);
  }

  /**
   * Fills the placeholders of a template such as <code>{money}/{time}</code>. A quotient whose
   * first unit has no name becomes "per h"; any other unit with a missing name becomes empty.
   */
  public String expand(String template) {
    int slash = template.indexOf('/');
    if (slash < 0 || !template.contains("{")) {
      return fill(template);
    }
    String above = fill(template.substring(0, slash));
    String below = fill(template.substring(slash + 1));
    if (below.isEmpty()) {
      return "";
    }
    return above.isEmpty() || above.equals("1") ? "per " + below : above + "/" + below;
  }

  /** A number for a sentence, rounded, with its unit: "3,998 h", "1 month", "3 months". */
  public String show(double value, String template) {
    return show(Digits.of(value), template);
  }

  /** The same for a number that is already written, as a date is with more digits. */
  public String show(String number, String template) {
    String unit = expand(template);
    return (number + " " + unit + (COUNTABLE.contains(unit) && !number.equals("1") ? "s" : ""))
        .strip();
  }

  private String fill(String template) {
    Matcher matcher = PLACEHOLDER.matcher(template);
    if (matcher.results().anyMatch(found -> name(found.group(1)).isEmpty())) {
      return "";
    }
    return matcher.replaceAll(found -> Matcher.quoteReplacement(name(found.group(1))));
  }

  private String name(String placeholder) {
    return switch (placeholder) {
      case "time" -> time;
      case "money" -> money;
      default -> level;
    };
  }
}
