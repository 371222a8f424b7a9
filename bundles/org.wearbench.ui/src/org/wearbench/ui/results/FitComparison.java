package org.wearbench.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Digits;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.study.ElementResult;
import org.wearbench.ui.session.StudyState;

/** Which fits of a study can be compared, and whether a decision rests on a poor one of them. */
final class FitComparison {
  /** From this excess of AIC, a model has much less support (Burnham and Anderson 2002). */
  private static final double CLEAR_DIFFERENCE = 4;

  private FitComparison() {}

  /**
   * The observations behind a process's likelihood, in words; empty for other elements. Each
   * failure mode of a dataset counts other failures.
   */
  static String fittedTo(ElementResult result, StudySpec study) {
    String dataset = result.element().attribute(ElementTypes.DATASET.tag()).strip();
    if (dataset.isEmpty() || !result.element().type().equals(ElementTypes.PROCESS.tag())) {
      return "";
    }
    return study.elements().stream()
        .filter(element -> element.id().equals(result.id()))
        .findFirst()
        .flatMap(process -> process.parameter("mode"))
        .flatMap(mode -> mode.attribute("value"))
        .filter(mode -> !mode.isBlank())
        .map(mode -> dataset + ", mode " + mode.strip())
        .orElse(dataset);
  }

  /**
   * A warning for each process in use that one not in use clearly beats on the same lifetimes.
   * Models of wear may count the same steps differently, which their results do not tell.
   */
  static List<Message> warnings(Set<String> used, StudyState outcome) {
    List<Fit> fits =
        outcome.shown().elements().stream()
            .filter(result -> outcome.standing(result.id()).holds())
            .filter(result -> isOfLifetimes(result, outcome))
            .flatMap(result -> Fit.of(result, outcome.study()).stream())
            .toList();
    return fits.stream()
        .filter(fit -> used.contains(fit.id()))
        .flatMap(
            fit ->
                fits.stream()
                    .filter(other -> !used.contains(other.id()) && other.beats(fit))
                    .min(Comparator.comparingDouble(Fit::aic))
                    .map(best -> warning(best, fit))
                    .stream())
        .toList();
  }

  private static boolean isOfLifetimes(ElementResult result, StudyState outcome) {
    return outcome
        .dataset(result.element().attribute(ElementTypes.DATASET.tag()).strip())
        .flatMap(rows -> rows.as(LifetimeData.class))
        .isPresent();
  }

  private static Message warning(Fit best, Fit used) {
    return Message.warning(
        "The process \""
            + best.id()
            + "\" fits the data better than \""
            + used.id()
            + "\", on which this ranking rests: its AIC is lower by "
            + Digits.of(used.aic() - best.aic(), 2)
            + ". Choose it in the component's form to see whether the decision changes.");
  }

  private record Fit(String id, String data, double aic) {
    static Optional<Fit> of(ElementResult result, StudySpec study) {
      return result
          .result()
          .value("aic")
          .map(Quantity::value)
          .map(aic -> new Fit(result.id(), fittedTo(result, study), aic))
          .filter(fit -> !fit.data().isEmpty());
    }

    boolean beats(Fit other) {
      return data.equals(other.data) && other.aic - aic >= CLEAR_DIFFERENCE;
    }
  }
}
