package org.wearbench.support.policy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.History.What;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.states.ObservedStates;

/** Draws one simulated history with its inspections, shocks and actions. */
public final class HistoryChart {
  private static final Map<What, String> NAMES =
      new EnumMap<>(
          Map.of(
              What.INSPECTION,
              "Inspection",
              What.ALARM,
              "Alarm",
              What.FAILURE,
              "Failure",
              What.SHOCK,
              "Shock",
              What.REPAIR,
              "Repair",
              What.PREVENTIVE,
              "Preventive replacement",
              What.CORRECTIVE,
              "Corrective replacement"));

  private HistoryChart() {}

  /** The name of an event in a legend. */
  public static String name(What what) {
    return NAMES.getOrDefault(what, "");
  }

  /** The first history in full, over the paths of any others; empty if it has no length. */
  public static Optional<Chart> of(
      List<History> histories, Solution solution, Declaration declaration) {
    List<History.Event> events = histories.get(0).events();
    if (events.size() < 2) {
      return Optional.empty();
    }
    Optional<Wear> wear = ObservedStates.levelOf(solution.task().subject());
    Direction direction = wear.map(Wear::direction).orElse(Direction.RISING);
    double end = events.get(events.size() - 1).time();
    List<Layer> layers = new ArrayList<>();
    histories.stream()
        .skip(1)
        .forEach(
            other ->
                layers.add(
                    series("Other histories", Layer.Style.FAINT, other.events(), direction)));
    layers.add(
        series(wear.isPresent() ? "True level" : "Age", Layer.Style.LINE, events, direction));
    wear.map(Wear::threshold)
        .filter(Double::isFinite)
        .ifPresent(
            threshold ->
                layers.add(Layer.level("Failure threshold", 0, end, direction.orient(threshold))));
    for (Variable variable : solution.task().policy().variables()) {
      declaration
          .parameter(variable.name())
          .filter(parameter -> parameter.unit().equals("{level}"))
          .map(
              parameter ->
                  Quantity.of(
                      parameter, variable.name(), solution.decision().number(variable.name())))
          .filter(limit -> Double.isFinite(limit.value()))
          .ifPresent(limit -> layers.add(Layer.level(limit.label(), 0, end, limit.value())));
    }
    NAMES.forEach(
        (what, name) -> {
          List<History.Event> some = events.stream().filter(event -> event.what() == what).toList();
          if (!some.isEmpty()) {
            layers.add(
                series(
                    name,
                    what == What.INSPECTION ? Layer.Style.POINTS : Layer.Style.MARKER,
                    some,
                    direction));
          }
        });
    return Optional.of(
        new Chart(
            histories.size() == 1 ? "history" : "paths",
            histories.size() == 1 ? "One simulated history" : "Maintained paths",
            Axis.of("Time", "{time}"),
            wear.isPresent() ? Axis.of("Level", "{level}") : Axis.of("Age of the unit", "{time}"),
            layers));
  }

  private static Layer series(
      String name, Layer.Style style, List<History.Event> events, Direction direction) {
    return new Layer.Series(
        name,
        style,
        events.stream().mapToDouble(History.Event::time).toArray(),
        events.stream().mapToDouble(event -> direction.orient(event.level())).toArray());
  }
}
