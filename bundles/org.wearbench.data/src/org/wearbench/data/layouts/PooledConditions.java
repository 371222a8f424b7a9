package org.wearbench.data.layouts;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.result.Cell;
import org.wearbench.data.cells.Cells;

/** Notices conditions that differ between units, which a first study may pool. */
public final class PooledConditions {
  private PooledConditions() {}

  /** A caution, if units differ in conditions that the first models do not use. */
  public static <T> List<String> cautions(List<T> units, Function<T, Covariates> covariates) {
    Map<String, Cell> first = covariates.apply(units.get(0)).byName();
    List<String> differing =
        first.keySet().stream()
            .filter(
                name ->
                    units.stream()
                        .anyMatch(
                            unit ->
                                !Objects.equals(
                                    first.get(name), covariates.apply(unit).byName().get(name))))
            .map(Cells::quoted)
            .toList();
    return differing.isEmpty()
        ? List.of()
        : List.of(
            "The units differ in "
                + String.join(" and ", differing)
                + ", but these models pool them all. If those are conditions of a test, the lives"
                + " hold for none of them: make each a covariate of the process, and give its value"
                + " in use.");
  }
}
