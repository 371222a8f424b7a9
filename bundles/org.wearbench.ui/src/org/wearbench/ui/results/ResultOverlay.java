package org.wearbench.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.FitComparison;
import org.wearbench.support.study.FitComparison.Evidence;

/** Several results side by side: the values that all have, and the curves that share their axes. */
final class ResultOverlay {
  /** The values that compare only fits to the same observations. */
  private static final Set<String> CRITERIA = Set.of("logLikelihood", "aic", "bic");

  private ResultOverlay() {}

  /** An element's chart. */
  private record LabelledChart(String label, Chart chart) {}

  static Result of(List<ElementResult> results) {
    List<ElementResult> good =
        results.stream().filter(result -> !result.result().failed()).toList();
    Map<List<?>, List<LabelledChart>> alike = new LinkedHashMap<>();
    for (ElementResult result : good) {
      result.result().charts().stream()
          .filter(
              chart ->
                  chart.layers().stream()
                      .allMatch(
                          layer -> layer instanceof Layer.Series || layer instanceof Layer.Band))
          .forEach(
              chart ->
                  alike
                      .computeIfAbsent(
                          List.of(chart.name(), chart.x(), chart.y()), key -> new ArrayList<>())
                      .add(new LabelledChart(result.element().label(), chart)));
    }
    Map<Optional<Evidence>, List<ElementResult>> byEvidence =
        good.stream()
            .collect(
                Collectors.groupingBy(
                    FitComparison::evidence, LinkedHashMap::new, Collectors.toList()));
    List<Table> tables =
        byEvidence.entrySet().stream()
            .flatMap(group -> shared(group.getValue(), group.getKey()).stream())
            .toList();
    boolean apart = byEvidence.keySet().stream().filter(Optional::isPresent).count() > 1;
    return new Result(
        List.of(),
        tables,
        alike.values().stream()
            .filter(group -> group.size() > 1)
            .map(ResultOverlay::overlaid)
            .toList(),
        apart
            ? List.of(
                Message.warning(
                    "These models are fitted to different data, or count other observations in them. AIC, BIC and likelihood compare only the models of one table."))
            : List.of());
  }

  /** The values of one result among several: all but the criteria, which only a table ranks. */
  static List<Quantity> briefValues(ElementResult element) {
    return element.result().values().stream()
        .filter(value -> !CRITERIA.contains(value.name()))
        .toList();
  }

  private static Optional<Table> shared(List<ElementResult> results, Optional<Evidence> evidence) {
    List<ElementResult> valued =
        results.stream().filter(result -> !result.result().values().isEmpty()).toList();
    if (valued.size() < (evidence.isPresent() ? 1 : 2)) {
      return Optional.empty();
    }
    List<Quantity> common =
        valued.get(0).result().values().stream()
            .filter(
                value -> CRITERIA.contains(value.name()) ? evidence.isPresent() : valued.size() > 1)
            .filter(
                value ->
                    valued.stream()
                        .allMatch(
                            result ->
                                result
                                    .result()
                                    .value(value.name())
                                    .filter(
                                        its ->
                                            its.label().equals(value.label())
                                                && its.unit().equals(value.unit()))
                                    .isPresent()))
            .toList();
    String title =
        evidence
            .map(of -> "Fitted to " + of.dataset() + ": " + of.observed())
            .orElse("Side by side");
    Table.Builder table = Table.builder("sideBySide", title).column("element", "Name", "");
    common.forEach(value -> table.column(value.name(), value.label(), value.unit()));
    valued.forEach(
        result ->
            table.row(
                result.element().label(),
                common.stream()
                    .mapToDouble(value -> result.result().value(value.name()).orElseThrow().value())
                    .toArray()));
    return common.isEmpty() ? Optional.empty() : Optional.of(table.build());
  }

  /**
   * What all the charts hold, such as the data, is drawn once; the rest takes its element's name.
   */
  private static Chart overlaid(List<LabelledChart> group) {
    Chart first = group.get(0).chart();
    List<Layer> inAll =
        first.layers().stream()
            .filter(layer -> group.stream().allMatch(entry -> holds(entry.chart().layers(), layer)))
            .toList();
    // Elements whose curves are all the same must still appear by name.
    boolean differ =
        first.layers().stream().anyMatch(layer -> isCurve(layer) && !holds(inAll, layer));
    List<Layer> common = inAll.stream().filter(layer -> differ || !isCurve(layer)).toList();
    List<Layer> layers = new ArrayList<>(common);
    for (LabelledChart entry : group) {
      List<Layer> own =
          entry.chart().layers().stream().filter(layer -> !holds(common, layer)).toList();
      boolean severalCurves =
          own.stream().filter(ResultOverlay::isCurve).map(Layer::name).distinct().count() > 1;
      for (Layer layer : own) {
        String name =
            severalCurves && !layer.name().isEmpty()
                ? entry.label() + ": " + layer.name()
                : entry.label();
        if (layer instanceof Layer.Series line) {
          layers.add(new Layer.Series(name, line.style(), line.x(), line.y()));
        } else if (layer instanceof Layer.Band band) {
          layers.add(new Layer.Band(name, band.x(), band.lower(), band.upper()));
        }
      }
    }
    boolean oneTitle =
        group.stream().allMatch(entry -> entry.chart().title().equals(first.title()));
    return new Chart(
        first.name(), oneTitle ? first.title() : first.y().title(), first.x(), first.y(), layers);
  }

  private static boolean isCurve(Layer layer) {
    return layer instanceof Layer.Series line
        && (line.style() == Layer.Style.LINE || line.style() == Layer.Style.STEP);
  }

  private static boolean holds(List<Layer> layers, Layer layer) {
    return layer instanceof Layer.Series one
        && layers.stream()
            .anyMatch(
                each ->
                    each instanceof Layer.Series other
                        && one.name().equals(other.name())
                        && Arrays.equals(one.x(), other.x())
                        && Arrays.equals(one.y(), other.y()));
  }
}
