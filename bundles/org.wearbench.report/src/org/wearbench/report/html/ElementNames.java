package org.wearbench.report.html;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * Gives each element without a name one that a reader can use, and puts it where results cite its
 * id.
 */
final class ElementNames {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]+)\"");

  /** The new names, by id. */
  private final Map<String, String> names = new HashMap<>();

  private ElementNames(StudyResult study) {
    List<ElementInfo> elements = study.elements().stream().map(ElementResult::element).toList();
    Map<List<String>, Long> alike =
        elements.stream().collect(Collectors.groupingBy(ElementNames::sort, Collectors.counting()));
    for (ElementInfo element : elements) {
      if (element.attribute("name").isBlank()) {
        boolean byKind =
            List.of("policy", "analysis").contains(element.type())
                && !element.kind().isBlank()
                && alike.getOrDefault(sort(element), 0L) == 1;
        names.put(
            element.id(),
            ElementWords.capital(ElementWords.words(byKind ? element.kind() : element.id())));
      }
    }
  }

  /**
   * The results with every element named: a policy or an analysis after its kind, if no other has
   * that, and the rest after their ids.
   */
  static StudyResult applied(StudyResult study) {
    ElementNames names = new ElementNames(study);
    return new StudyResult(
        study.name(),
        study.units(),
        study.seed(),
        study.elements().stream()
            .map(
                each ->
                    new ElementResult(
                        names.named(each.element()),
                        names.in(each.result()),
                        each.inputs(),
                        each.fingerprint(),
                        each.seed(),
                        each.versions()))
            .toList(),
        study.comparisons().stream()
            .map(
                each ->
                    new Comparison(
                        each.subject(), each.costs(), each.policies(), names.in(each.result())))
            .toList(),
        study.messages());
  }

  private static List<String> sort(ElementInfo element) {
    return List.of(element.type(), element.kind().strip());
  }

  private ElementInfo named(ElementInfo element) {
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    attributes.put("name", names.getOrDefault(element.id(), element.label()));
    return new ElementInfo(element.id(), element.type(), attributes);
  }

  private Result in(Result result) {
    return new Result(
        result.values().stream()
            .map(
                value ->
                    new Quantity(
                        value.name(),
                        opening(value.label()),
                        value.unit(),
                        value.value(),
                        value.standardError(),
                        value.error(),
                        value.interval(),
                        value.simulated()))
            .toList(),
        result.tables().stream().map(this::in).toList(),
        result.charts().stream()
            .map(
                chart ->
                    new Chart(
                        chart.name(), chart.title(), in(chart.x()), chart.y(), chart.layers()))
            .toList(),
        result.messages().stream().map(this::in).toList());
  }

  /** An error tells what to mend in the file, where only the id is found. */
  private Message in(Message message) {
    return message.severity() == Message.Severity.ERROR
        ? message
        : new Message(
            message.severity(),
            opening(
                QUOTED
                    .matcher(message.text())
                    .replaceAll(
                        found -> Matcher.quoteReplacement('"' + name(found.group(1)) + '"'))),
            message.field(),
            message.key());
  }

  private Table in(Table table) {
    List<List<Cell>> rows =
        table.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            i ->
                                table.columns().get(i).name().equals("policy")
                                        && row.get(i) instanceof Cell.Text cell
                                    ? Cell.of(name(cell.text()))
                                    : row.get(i))
                        .toList())
            .toList();
    return new Table(table.name(), table.title(), table.columns(), rows);
  }

  private Axis in(Axis axis) {
    return axis.title().equals("Policy")
        ? new Axis(
            axis.title(),
            axis.unit(),
            axis.scale(),
            axis.categories().stream().map(this::name).toList())
        : axis;
  }

  /** A text that starts as "id: " does. */
  private String opening(String text) {
    int colon = text.indexOf(": ");
    return colon < 0 ? text : name(text.substring(0, colon)) + text.substring(colon);
  }

  private String name(String id) {
    return names.getOrDefault(id, id);
  }
}
