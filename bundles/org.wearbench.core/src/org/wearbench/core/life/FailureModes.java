package org.wearbench.core.life;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/**
 * Failure modes, taken as independent competing risks: for one mode, a failure by another is a
 * removal.
 *
 * @since 1.1
 */
public final class FailureModes {
  /** The parameter that selects one mode. */
  public static final Parameter MODE =
      Parameter.of(
              Parameter.Type.TEXT,
              "mode",
              "Failure mode",
              "Counts only the failures of this mode; units that failed otherwise are taken as removed while working. (unnamed) counts those without a mode. Left out, every failure counts.")
          .optional();

  /** The value of {@link #MODE} that selects the failures which name no mode. */
  public static final String UNNAMED = "(unnamed)";

  private static final int MOST_TABULATED = 20;

  private FailureModes() {}

  /** The modes of the failures, sorted. */
  public static List<String> of(LifetimeData data) {
    return data.lives().stream()
        .filter(life -> life.failed() && !life.mode().isEmpty())
        .map(LifetimeData.Life::mode)
        .distinct()
        .sorted()
        .toList();
  }

  /** The data as the mode in the values, if there is one, sees them. */
  public static LifetimeData select(LifetimeData data, Values values) {
    if (!values.has("mode")) {
      return data;
    }
    String named = values.text("mode");
    String mode = named.equals(UNNAMED) && !of(data).contains(named) ? "" : named;
    if (data.lives().stream().noneMatch(life -> life.failed() && life.mode().equals(mode))) {
      throw new Problem(
          "mode",
          "No failure in the data has the mode \""
              + named
              + "\". "
              + Names.suggest(named, of(data)));
    }
    return new LifetimeData(
        data.lives().stream()
            .map(
                life ->
                    life.mode().equals(mode)
                        ? life
                        : new LifetimeData.Life(
                            life.lower(),
                            Double.POSITIVE_INFINITY,
                            life.entry(),
                            life.count(),
                            "",
                            life.covariates(),
                            life.line()))
            .toList());
  }

  /** A warning about failures that have no mode, when one is selected. */
  public static Optional<Message> unassigned(LifetimeData data, Values values) {
    long count =
        values.has("mode") && !values.text("mode").equals(UNNAMED)
            ? data.lives().stream()
                .filter(life -> life.failed() && life.mode().isEmpty())
                .mapToLong(LifetimeData.Life::count)
                .sum()
            : 0;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Message.warning(
                "Failures without a mode ("
                    + count
                    + ") were taken to be of other modes. If some were of this one, its life is shorter than shown."));
  }

  /** Tabulates a fit to each mode, if a fit pools several. */
  static void describe(
      LifeLawKind kind, LifetimeData data, Values values, Run run, ResultBuilder result) {
    List<String> modes = of(data);
    if (modes.size() < 2 || modes.size() > MOST_TABULATED) {
      return;
    }
    Table.Builder table =
        Table.builder("modes", "Each failure mode on its own")
            .column("mode", "Mode", "")
            .column("failures", "Failures", "")
            .column("b10", "B10 life", "{time}")
            .column("medianLife", "Median life", "{time}")
            .column("fit", "Fit", "");
    Settings open = kind.plainForm(values);
    for (String mode : modes) {
      Cell failures =
          Cell.of(
              data.lives().stream()
                  .filter(life -> life.failed() && life.mode().equals(mode))
                  .mapToLong(LifetimeData.Life::count)
                  .sum());
      try {
        Values fitted =
            MostLikely.of(new FitTask(kind, open.fixing(Values.NONE.with("mode", mode)), data), run)
                .values();
        String parameters =
            open.unknowns().stream()
                .flatMap(unknown -> fitted.entries(unknown.parameter()).stream())
                .map(entry -> entry + " " + Digits.of(fitted.number(entry)))
                .collect(Collectors.joining(", "));
        table.row(
            Cell.of(mode),
            failures,
            Cell.of(kind.law(fitted).quantile(0.1)),
            Cell.of(kind.law(fitted).quantile(0.5)),
            Cell.of(parameters));
      } catch (Problem problem) {
        table.row(Cell.of(mode), failures, Cell.EMPTY, Cell.EMPTY, Cell.of(problem.text()));
      }
    }
    result
        .add(table.build())
        .info(
            "The fit pools "
                + modes.size()
                + " failure modes. To model them apart, make a process for each with the parameter mode, and join their components in series.");
  }
}
