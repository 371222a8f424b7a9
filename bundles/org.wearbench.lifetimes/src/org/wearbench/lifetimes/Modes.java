package org.wearbench.lifetimes;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;

/**
 * Failure modes, taken as independent competing risks: for one mode, a failure by another is a
 * removal.
 */
final class Modes {
  static final Parameter MODE =
      Parameter.of(
              Parameter.Type.TEXT,
              "mode",
              "Failure mode",
              "Counts only the failures of this mode; units that failed otherwise are taken as removed while working. Left out, every failure counts.")
          .optional();

  private Modes() {}

  /** The modes of the failures, sorted. */
  static List<String> of(LifetimeData data) {
    return data.lives().stream()
        .filter(life -> life.failed() && !life.mode().isEmpty())
        .map(LifetimeData.Life::mode)
        .distinct()
        .sorted()
        .toList();
  }

  /** The data as the mode in the values, if there is one, sees them. */
  static LifetimeData select(LifetimeData data, Values values) {
    if (!values.has("mode")) {
      return data;
    }
    String mode = values.text("mode");
    if (!of(data).contains(mode)) {
      throw new Problem(
          "mode",
          "No failure in the data has the mode \"" + mode + "\". " + Names.suggest(mode, of(data)));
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
  static Optional<Message> unassigned(LifetimeData data, Values values) {
    long count =
        values.has("mode")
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
}
