package org.wearbench.ui.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;

/**
 * What the engine has said of the element in a form.
 *
 * @param messages its errors and warnings
 * @param found its values, if they are up to date
 * @param last the values of its last result, whether or not that is
 */
public record FormFeedback(
    Units units, List<Message> messages, List<Quantity> found, List<Quantity> last) {
  /** Feedback without older values. */
  public FormFeedback(Units units, List<Message> messages, List<Quantity> found) {
    this(units, messages, found, found);
  }

  Optional<Quantity> found(String name) {
    return found.stream().filter(value -> value.name().equals(name)).findFirst();
  }

  /** The number, list or matrix last found for a field, as it would be typed. */
  Optional<String> lastText(String name, int digits) {
    List<Quantity> entries =
        last.stream().filter(value -> Values.parameterOf(value.name()).equals(name)).toList();
    if (entries.isEmpty() || !entries.stream().allMatch(entry -> Double.isFinite(entry.value()))) {
      return Optional.empty();
    }
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Quantity entry : entries) {
      rows.computeIfAbsent(entry.name().replaceFirst("\\d+]$", ""), row -> new ArrayList<>())
          .add(Digits.of(entry.value(), digits).replace(",", ""));
    }
    return Optional.of(
        rows.values().stream().map(row -> String.join(" ", row)).collect(Collectors.joining("; ")));
  }
}
