package org.wearbench.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;

/**
 * Words the results of strengths. Every law and analysis of lives serves for them too, and speaks
 * of lives and ages. Names in JSON, cells and quoted text stay as they are.
 */
final class StrengthWording {
  private static final Map<String, String> WORDS =
      Map.of(
          "life",
          "strength",
          "lives",
          "strengths",
          "age",
          "load",
          "ages",
          "loads",
          "an age",
          "a load",
          "still running",
          "unbroken");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)\"[^\"]*\"|(?<![\\w–-])(?:still running|an age|ages?|life|lives)(?![\\w–=-])");

  private StrengthWording() {}

  /** The result of an element, reworded if that is about strengths. */
  static Result of(DependencyGraph study, String id, Result result) {
    if (!isOfStrengths(study, id, List.of("system", "component", "process", "dataset"), true)) {
      return result;
    }
    return new Result(
        result.values().stream().map(StrengthWording::reworded).toList(),
        result.tables().stream().map(StrengthWording::reworded).toList(),
        result.charts().stream().map(StrengthWording::reworded).toList(),
        result.messages().stream().map(StrengthWording::reworded).toList());
  }

  /**
   * A component's own data decide, and not those of its parts: a strength may bound a true life.
   *
   * @param types those that may still follow, so that a circle of references ends
   */
  private static boolean isOfStrengths(
      DependencyGraph study, String id, List<String> types, boolean first) {
    if (!study.holds(id)) {
      return false;
    }
    Spec element = study.spec(id);
    if (!types.contains(element.tag()) && !(first && element.tag().equals("analysis"))) {
      return false;
    }
    if (element.tag().equals("dataset")) {
      return element.attribute("measure").equals(Optional.of("strength"));
    }
    List<String> sources =
        element.tag().equals("system")
            ? element.children().stream()
                .flatMap(part -> part.attribute("subject").stream())
                .toList()
            : element.attribute("process").or(() -> element.attribute("dataset")).stream().toList();
    List<String> further = types.subList(types.indexOf(element.tag()) + 1, types.size());
    return !sources.isEmpty()
        && sources.stream().allMatch(source -> isOfStrengths(study, source, further, false));
  }

  private static Quantity reworded(Quantity value) {
    return new Quantity(
        value.name(),
        reworded(value.label()),
        value.unit(),
        value.value(),
        value.standardError(),
        value.error(),
        value.interval(),
        value.simulated());
  }

  private static Table reworded(Table table) {
    return new Table(
        table.name(),
        reworded(table.title()),
        table.columns().stream()
            .map(column -> new Table.Column(column.name(), reworded(column.label()), column.unit()))
            .toList(),
        table.rows());
  }

  private static Chart reworded(Chart chart) {
    return new Chart(
        chart.name(),
        reworded(chart.title()),
        reworded(chart.x()),
        reworded(chart.y()),
        chart.layers().stream().map(StrengthWording::reworded).toList());
  }

  private static Layer reworded(Layer layer) {
    if (layer instanceof Layer.Series series) {
      return new Layer.Series(reworded(series.name()), series.style(), series.x(), series.y());
    }
    return layer instanceof Layer.Band band
        ? new Layer.Band(reworded(band.name()), band.x(), band.lower(), band.upper())
        : layer;
  }

  private static Axis reworded(Axis axis) {
    return new Axis(reworded(axis.title()), axis.unit(), axis.scale(), axis.categories());
  }

  /** A caution is the study's own text. */
  private static Message reworded(Message message) {
    return message.key().equals("caution")
        ? message
        : new Message(message.severity(), reworded(message.text()), message.field(), message.key());
  }

  private static String reworded(String text) {
    return WORD.matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(counterpart(found.group())));
  }

  private static String counterpart(String word) {
    String other = WORDS.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    return Character.isUpperCase(word.charAt(0))
        ? Character.toUpperCase(other.charAt(0)) + other.substring(1)
        : other;
  }
}
