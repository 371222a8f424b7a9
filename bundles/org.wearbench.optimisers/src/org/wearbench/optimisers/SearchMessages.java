package org.wearbench.optimisers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.result.Message;
import org.wearbench.support.policy.SimulationDoubts;

/** The messages about a best point: a cost that still falls, ties, and other local minima. */
record SearchMessages(SearchTask task, List<SearchAxis> axes, CostedPoint best) {
  private static final double TIE = 2;

  /** Another minimum is worth naming if it costs up to this much more. */
  private static final double RIVAL = 0.05;

  private static final double SAME = 1e-3;

  List<Message> on(
      List<CostedPoint> minima, CostSurface coarse, CostSurface fine, Set<String> stillFalling) {
    List<Message> messages = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      SearchAxis searchAxis = axes.get(i);
      double value = best.point()[i];
      if (stillFalling.contains(searchAxis.variable().name()) && searchAxis.side(value) != 0) {
        messages.add(
            Message.warning(
                "There may be no best "
                    + searchAxis.variable().name()
                    + ": the "
                    + (best.excess() > 0 ? "breach of the constraint" : "cost")
                    + " still falls as it "
                    + (searchAxis.side(value) < 0 ? "shrinks" : "grows")
                    + ", and the search stopped at the edge of its range, at "
                    + Digits.of(value)
                    + ". Check that every action has its price, or bound it with min and max."));
      }
    }
    // That "never" has no rate is no loss: the search has followed the cost towards it.
    List<CostedPoint> unrated =
        coarse.trials().stream()
            .filter(trial -> Arrays.stream(trial.point()).allMatch(Double::isFinite))
            .filter(trial -> !trial.evaluation().hasRate())
            .toList();
    if (!unrated.isEmpty()) {
      String says =
          "Some settings have no cost rate, as their cycles are endless or too long to cost."
              + " They were left out of the search";
      messages.add(
          unrated.stream().allMatch(trial -> risesTowards(trial, coarse))
              ? Message.info(says + ", and the cost rises towards them.")
              : Message.warning(says + "."));
    }
    if (best.error() == 0
        && Stream.concat(coarse.trials().stream(), fine.trials().stream())
            .anyMatch(this::doubtfullyDearer)) {
      messages.add(
          Message.warning(
              "The search saw only a handful of failures at other settings, and cannot tell whether"
                  + " they are cheaper. Do not rely on this choice: ask for a finer precision, and"
                  + " raise the simulator's maxEvents."));
    }
    if (best.noisy()) {
      ties(fine).ifPresent(messages::add);
    } else {
      rival(minima).ifPresent(messages::add);
    }
    return messages;
  }

  /**
   * A plan that never renews is costed exactly, and so can win on one unlucky failure elsewhere.
   */
  private boolean doubtfullyDearer(CostedPoint trial) {
    return trial.excess() <= 0
        && SimulationDoubts.has(trial.evaluation(), SimulationDoubts.FEW_FAILURES)
        && 1 - TIE * trial.error() < Math.exp(best.merit() - trial.merit());
  }

  /** Whether the setting with a rate that is the last on the way to a point is clearly dearer. */
  private boolean risesTowards(CostedPoint far, CostSurface coarse) {
    return coarse.trials().stream()
        .filter(trial -> trial.evaluation().hasRate() && onTheWay(trial, far))
        .min(Comparator.comparingDouble(trial -> cellsApart(trial, far)))
        .filter(last -> last.merit() > best.merit() + RIVAL + TIE * (last.error() + best.error()))
        .isPresent();
  }

  private boolean onTheWay(CostedPoint trial, CostedPoint far) {
    return IntStream.range(0, axes.size())
        .allMatch(
            i ->
                trial.point()[i] >= Math.min(best.point()[i], far.point()[i])
                    && trial.point()[i] <= Math.max(best.point()[i], far.point()[i]));
  }

  private double cellsApart(CostedPoint one, CostedPoint other) {
    return IntStream.range(0, axes.size())
        .filter(i -> one.point()[i] != other.point()[i])
        .mapToDouble(
            i -> {
              SearchAxis searchAxis = axes.get(i);
              return Math.abs(
                      searchAxis.position(one.point()[i]) - searchAxis.position(other.point()[i]))
                  / searchAxis.cell();
            })
        .sum();
  }

  private Optional<Message> ties(CostSurface fine) {
    List<CostedPoint> tied =
        fine.trials().stream()
            .filter(trial -> trial.merit() <= best.merit() + TIE * best.error())
            .toList();
    List<String> ranges = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      int index = i;
      DoubleSummaryStatistics values =
          tied.stream().mapToDouble(trial -> trial.point()[index]).summaryStatistics();
      if (values.getMin() < values.getMax()) {
        ranges.add(
            axes.get(i).variable().name()
                + " from "
                + Digits.of(values.getMin(), 3)
                + " to "
                + Digits.of(values.getMax(), 3));
      }
    }
    return ranges.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.info(
                tied.size()
                    + " of the settings tried are tied, as the simulation cannot tell them apart: "
                    + String.join(", ", ranges)
                    + ". A finer precision narrows the choice."));
  }

  private Optional<Message> rival(List<CostedPoint> minima) {
    return minima.stream()
        .filter(
            trial ->
                trial.merit() > best.merit() + SAME + trial.error()
                    && trial.merit() < best.merit() + RIVAL)
        .filter(
            trial ->
                IntStream.range(0, axes.size())
                    .noneMatch(i -> axes.get(i).near(trial.point()[i], best.point()[i])))
        .findFirst()
        .map(
            trial ->
                Message.info(
                    "The cost has another local minimum, about "
                        + Digits.percent(Math.expm1(trial.merit() - best.merit()))
                        + " dearer, near "
                        + IntStream.range(0, axes.size())
                            .mapToObj(
                                i ->
                                    axes.get(i).variable().name()
                                        + " = "
                                        + Digits.of(trial.point()[i], 3))
                            .collect(Collectors.joining(", "))
                        + "."));
  }
}
