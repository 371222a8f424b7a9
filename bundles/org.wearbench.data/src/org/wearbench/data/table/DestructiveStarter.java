package org.wearbench.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Starter;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.data.cells.Role;
import org.wearbench.data.conditions.Stresses;

/** The first study of a destructive test: a path of the mean value, at the conditions in use. */
final class DestructiveStarter {
  private DestructiveStarter() {}

  static Starter of(Starter.Request request) {
    TableData table = request.data().require(TableData.class, "table");
    Set<String> roles =
        Stream.of(Role.TIME, Role.VALUE, Role.EVENT, Role.UNIT)
            .map(Role::word)
            .collect(Collectors.toSet());
    List<Integer> conditions =
        IntStream.range(0, table.headers().size())
            .filter(column -> !roles.contains(table.headers().get(column)))
            .boxed()
            .toList();
    Stresses stresses =
        new Stresses(
            table.rows(),
            row ->
                new Covariates(
                    conditions.stream()
                        .collect(
                            Collectors.toMap(
                                table.headers()::get, row::get, (first, second) -> first))),
            request.use());
    Values given =
        stresses.regression().with("time", Role.TIME.word()).with("value", Role.VALUE.word());
    int value = table.column(Role.VALUE.word());
    boolean positive =
        table.rows().stream()
            .allMatch(row -> row.get(value) instanceof Cell.Figure figure && figure.value() > 0);
    List<Starter.Model> models = new ArrayList<>(List.of(model("plain-value", given)));
    if (positive) {
      models.add(model("log-value", given.with("logValue", "true")));
    }
    return new Starter(
        Values.NONE,
        models,
        true,
        List.of("run-to-failure", "age-replacement"),
        stresses.cautions(),
        List.of(),
        stresses.conditions());
  }

  private static Starter.Model model(String id, Values given) {
    return new Starter.Model(id, "destructive-degradation", given, List.of("exponent"), false);
  }
}
