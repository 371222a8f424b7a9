package org.wearbench.plants.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Variable;

/** The settings of a plant and of all its rows, as those of one policy. */
public record PlantSettings(Settings settings, List<Parameter> shown, List<Variable> variables) {
  /** A crew's parameter for its members. */
  public static final String SIZE = "size";

  /** A stock's parameter for the spares that it starts with. */
  public static final String LEVEL = "level";

  /** Gathers them. */
  public static PlantSettings of(Plant plant) {
    List<Values> given = new ArrayList<>(List.of(plant.ownSettings().given()));
    List<Unknown> unknowns = new ArrayList<>();
    List<Parameter> shown = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    Map<String, List<PreparedTask>> byRow =
        plant.tasks().stream().collect(Collectors.groupingBy(task -> task.row().name()));
    for (RowSettings row :
        Stream.of(plant.taskRows(), plant.crews(), plant.stocks()).flatMap(List::stream).toList()) {
      List<PreparedTask> tasks = byRow.getOrDefault(row.name(), List.of());
      List<Variable> own =
          plant.crews().contains(row)
              ? List.of(
                  count(row, SIZE, served(plant, PreparedTask::crew, plant.crews().indexOf(row))))
              : plant.stocks().contains(row)
                  ? List.of(
                      count(
                          row,
                          LEVEL,
                          served(plant, PreparedTask::stock, plant.stocks().indexOf(row))))
                  : widest(tasks);
      given.add(row.given());
      own.forEach(variable -> variables.add(row.qualified(variable)));
      for (Parameter parameter : row.row().declaration().parameters()) {
        boolean variable =
            own.stream().anyMatch(each -> Values.parameterOf(each.name()).equals(parameter.name()));
        Parameter named = row.qualified(parameter, tasks.isEmpty() ? "" : tasks.get(0).levelUnit());
        if (variable
            || parameter.name().startsWith("opportunity")
                && tasks.stream().anyMatch(task -> task.heeds(parameter.name()))) {
          shown.add(named);
        }
        row.row()
            .settings()
            .unknown(parameter.name())
            .filter(any -> variable)
            .ifPresent(open -> unknowns.add(new Unknown(named, open.min(), open.max())));
      }
    }
    return new PlantSettings(new Settings(merged(given), unknowns), shown, variables);
  }

  /** By halves, since each merger copies both sides. */
  private static Values merged(List<Values> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : merged(parts.subList(0, half)).with(merged(parts.subList(half, parts.size())));
  }

  private static int served(Plant plant, ToIntFunction<PreparedTask> resource, int index) {
    return plant.tasks().stream()
        .filter(task -> resource.applyAsInt(task) == index)
        .mapToInt(PreparedTask::units)
        .sum();
  }

  /** The search starts with at most one member or spare for each unit served. */
  private static Variable count(RowSettings row, String name, int units) {
    Domain allowed = row.row().declaration().parameter(name).orElseThrow().domain();
    return new Variable(
        name,
        allowed.low(),
        Math.max(allowed.low() + 1, units),
        Variable.Spacing.LINEAR,
        allowed,
        1,
        List.of());
  }

  /**
   * One task may cover several components. Its search spans theirs, within what all of them allow.
   */
  private static List<Variable> widest(List<PreparedTask> tasks) {
    Map<String, Variable> byName = new LinkedHashMap<>();
    tasks.forEach(
        task ->
            task.row()
                .checked(task::variables)
                .forEach(
                    variable ->
                        byName.merge(
                            variable.name(),
                            variable,
                            (one, other) ->
                                new Variable(
                                        one.name(),
                                        Math.min(one.low(), other.low()),
                                        Math.max(one.high(), other.high()),
                                        one.spacing(),
                                        one.allowed(),
                                        Math.max(one.step(), other.step()),
                                        one.kinks())
                                    .within(other.allowed().low(), other.allowed().high()))));
    return List.copyOf(byName.values());
  }
}
