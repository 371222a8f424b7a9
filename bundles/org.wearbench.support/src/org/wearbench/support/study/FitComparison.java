package org.wearbench.support.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.result.Message;

/** Which fits of a study can be ranked together, and which in use are clearly beaten. */
public final class FitComparison {
  /** From this excess of AIC, a model has much less support (Burnham and Anderson 2002). */
  private static final double CLEAR_DIFFERENCE = 4;

  private FitComparison() {}

  /**
   * What a likelihood is of. Only fits that agree on it can be ranked together.
   *
   * @param observed what of the dataset it counts, in words
   */
  public record Evidence(String dataset, String observed) {}

  /** A process in use, and the one that clearly fits the same observations better. */
  public record BetterFit(String used, String better, double lead) {
    /** What to tell the user. */
    public Message warning() {
      return Message.warning(
              "The process \""
                  + better
                  + "\" fits the data better than \""
                  + used
                  + "\", which is in use: its AIC is lower by "
                  + Digits.of(lead, 2)
                  + ". Make it the component's process to see whether the answer changes.")
          .withKey("better-fit");
    }
  }

  private record RatedFit(String id, Evidence evidence, double aic) {}

  /** That of a fitted process. A result saved by the first release does not tell it. */
  public static Optional<Evidence> evidence(ElementResult fit) {
    return fit.result().messages().stream()
        .filter(message -> is(fit, "process") && message.key().equals(Maximum.OBSERVED))
        .findFirst()
        .map(
            message ->
                new Evidence(
                    fit.element().attribute("dataset").strip(),
                    message.text().replaceAll("^\\D*|\\.$", "")));
  }

  /**
   * The processes in use that are clearly beaten by one that is used less: by no policy where they
   * are, or by no component.
   *
   * @param results those that hold for the study as it is
   */
  public static List<BetterFit> betterFits(List<ElementResult> results) {
    List<RatedFit> fits = results.stream().flatMap(FitComparison::rated).toList();
    Set<String> costed = beneath("policy", results);
    Set<String> mounted = beneath("component", results);
    ToIntFunction<RatedFit> use =
        fit -> costed.contains(fit.id) ? 2 : mounted.contains(fit.id) ? 1 : 0;
    return fits.stream()
        .flatMap(
            fit ->
                fits.stream()
                    .filter(other -> use.applyAsInt(other) < use.applyAsInt(fit))
                    .filter(other -> other.evidence.equals(fit.evidence))
                    .min(Comparator.comparingDouble(RatedFit::aic))
                    .map(best -> new BetterFit(fit.id, best.id, fit.aic - best.aic))
                    .stream())
        .filter(found -> found.lead >= CLEAR_DIFFERENCE)
        .toList();
  }

  /**
   * The same as warnings on the study. They are never saved with a result, whose fingerprint does
   * not cover the rival.
   */
  public static List<Message> warnings(List<ElementResult> results) {
    return betterFits(results).stream().map(BetterFit::warning).toList();
  }

  private static Stream<RatedFit> rated(ElementResult fit) {
    return evidence(fit)
        .filter(any -> !fit.result().failed())
        .flatMap(
            evidence ->
                fit.result().value("aic").map(aic -> new RatedFit(fit.id(), evidence, aic.value())))
        .stream();
  }

  private static Set<String> beneath(String type, List<ElementResult> results) {
    List<String> ids =
        results.stream().filter(each -> is(each, type)).map(ElementResult::id).toList();
    return StudyResult.upstream(results, ids).stream()
        .map(ElementResult::id)
        .collect(Collectors.toSet());
  }

  private static boolean is(ElementResult result, String type) {
    return result.element().type().equals(type);
  }
}
