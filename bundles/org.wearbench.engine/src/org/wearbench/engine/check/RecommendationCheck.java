package org.wearbench.engine.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Repaired;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.study.DataCheck;

/**
 * Holds a ranking of policies against the data: the checks of the components behind it, the ages on
 * which its winner rests, and what a repair log itself cost.
 */
public final class RecommendationCheck {
  /** A plan whose cycle is so many times the greatest age observed is not supported by the data. */
  private static final double UNSUPPORTED = 10;

  /** Today's practice may be modelled at down to this share of what its log cost. */
  private static final double LEAST_SHARE = 1.0 / 3;

  private static final String RATE = "{money}/{time}";

  private final StudyView study;
  private final Units units;
  private final List<String> doubts = new ArrayList<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private final ResultBuilder own;
  private String agreement = "";

  /** Checks the ranking of the policies of a subject. */
  public RecommendationCheck(String subject, Ranking ranking, StudyView study, Units units) {
    this.study = study;
    this.units = units;
    own = new ResultBuilder(units);
    List<ElementInfo> checked =
        components(subject)
            .filter(each -> study.result(each.id()).table(DataCheck.CHART).isPresent())
            .distinct()
            .toList();
    for (ElementInfo component : checked) {
      DataCheck.failures(study.result(component.id()))
          .forEach(
              message ->
                  doubts.add(
                      (component.id().equals(subject) ? "" : component.label() + ": ")
                          + message.text()));
    }
    if (!doubts.isEmpty()) {
      reasons.add("the model does not fit the data");
    }
    if (!checked.isEmpty()) {
      ranking
          .winner()
          .ifPresent(
              winner -> {
                checkReach(winner.solution(), checked);
                checkCost(
                    winner,
                    ranking,
                    checked.get(0).id().equals(subject) ? log(checked.get(0)) : Optional.empty());
              });
    }
  }

  /** What must open the recommendation, with a space after it; empty if every check holds. */
  public String opening() {
    return doubts.isEmpty()
        ? ""
        : DataCheck.CAUTION
            + String.join(", and ", reasons)
            + ". "
            + String.join(" ", doubts)
            + " ";
  }

  /** What ends a recommendation whose checks hold, with a space before it; otherwise empty. */
  public String closing() {
    return doubts.isEmpty() ? agreement : "";
  }

  /** The values and messages to add to the ranking's result. */
  public Result result() {
    return own.build();
  }

  private Stream<ElementInfo> components(String id) {
    ElementInfo element = study.element(id);
    return switch (element.type()) {
      case "component" -> Stream.of(element);
      case "system" -> study.inputs(id).stream().flatMap(this::components);
      default -> Stream.empty();
    };
  }

  private Optional<LogTotals> log(ElementInfo component) {
    return study
        .model(component.attribute("process").strip(), Fit.class)
        .data()
        .flatMap(data -> data.as(EventData.class))
        .map(LogTotals::of)
        .filter(log -> log.time() > 0);
  }

  private void checkReach(Solution winner, List<ElementInfo> checked) {
    // Totals of running time hold no ages for a plan to go beyond.
    double oldest = greatest(checked, ComponentCheck.OLDEST).orElse(Double.POSITIVE_INFINITY);
    double covered = greatest(checked, ComponentCheck.EQUIVALENT).orElse(oldest);
    double span =
        Math.min(
            winner.evaluation().cycleLength().value(), winner.task().costs().criterion().horizon());
    agreement =
        " The model agrees with the data"
            + (Double.isFinite(span) && span > oldest
                ? ", but they end at an age of "
                    + units.show(oldest, "{time}")
                    + (covered > oldest ? " under harsher conditions" : "")
                    + ", and the plan keeps a unit for "
                    + units.show(span, "{time}")
                    + " on average."
                : ".");
    if (Double.isFinite(span) && span > UNSUPPORTED * covered) {
      fail(
          "it reaches far beyond the data",
          "The plan keeps a unit for "
              + units.show(span, "{time}")
              + " on average, far beyond the greatest age in the data, "
              + units.show(oldest, "{time}")
              + ". Try a horizon on the costs that the data cover, or gather data on older units.");
    }
  }

  private OptionalDouble greatest(List<ElementInfo> components, String age) {
    return components.stream()
        .flatMap(each -> study.result(each.id()).value(age).stream())
        .mapToDouble(Quantity::value)
        .max();
  }

  private void checkCost(Ranking.Entry winner, Ranking ranking, Optional<LogTotals> log) {
    PolicyTask task = winner.solution().task();
    boolean repaired = task.subject().as(Repaired.class).isPresent();
    double price = repaired ? task.costs().repair() : task.costs().corrective();
    boolean failed =
        log.isPresent() && price > 0 && compareWithLog(log.get(), price, winner, ranking);
    if (!failed && winner.rate().value() == 0) {
      fail(
          "its cost of 0 cannot be right",
          "A cost of 0 for a unit that fails is no answer. "
              + (price == 0
                  ? "Try giving a failure its price, as "
                      + (repaired ? "repair" : "corrective")
                      + " in the costs."
                  : "Try giving downtime a price, or the costs a horizon."));
    }
  }

  /** Says what the log cost, and returns whether the model's costs conflict with that. */
  private boolean compareWithLog(
      LogTotals log, double price, Ranking.Entry winner, Ranking ranking) {
    double rate =
        (log.failures() * price + log.preventives() * winner.solution().task().costs().preventive())
            / log.time();
    own.add(Quantity.of("loggedCostRate", "Cost rate of the log", RATE, rate));
    Optional<Ranking.Entry> today =
        today(ranking, log).filter(entry -> entry.solution().evaluation().hasRate());
    Ranking.Entry compared = today.orElse(winner);
    String text =
        "At these prices the log itself cost "
            + units.show(rate, RATE)
            + ", and the model gives "
            + units.show(compared.rate().value(), RATE)
            + " for "
            + (today.isPresent() ? "today's practice, " : "the best plan, ")
            + "\""
            + compared.policy().label()
            + "\".";
    if (today.isPresent()
        ? compared.rate().value() < LEAST_SHARE * rate
        : compared.rate().value() == 0) {
      fail(
          "its costs are far below those of the log",
          text
              + " It counts on failures growing rarer than they have been. Try a horizon on the costs, such as the "
              + units.show(log.longest(), "{time}")
              + " that the log covers.");
      return true;
    }
    if (today.isEmpty() && compared.rate().value() > rate) {
      text +=
          " A log that ends while its units are in service leaves out their later failures and their replacement.";
    }
    own.add(Message.info(text).withKey(DataCheck.KEY));
    return false;
  }

  /**
   * The policy marked as current, or else, if the log has no preventive action, one that plans
   * none.
   */
  private static Optional<Ranking.Entry> today(Ranking ranking, LogTotals log) {
    return Stream.concat(
            ranking.entries().stream()
                .filter(entry -> entry.policy().attribute("current").strip().equals("true")),
            ranking.entries().stream()
                .filter(
                    entry ->
                        log.preventives() == 0
                            && entry.solution().task().policy().variables().isEmpty()))
        .findFirst();
  }

  private void fail(String reason, String text) {
    reasons.add(reason);
    doubts.add(text);
    own.add(Message.warning(text).withKey(DataCheck.KEY));
  }
}
