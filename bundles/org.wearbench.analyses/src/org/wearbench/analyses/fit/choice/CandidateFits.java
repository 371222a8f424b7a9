package org.wearbench.analyses.fit.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.support.work.ProgressReporter;

/**
 * The candidate models after fitting: those that can be ranked together, and why the others cannot.
 */
record CandidateFits(List<FittedCandidate> ranked, List<Refusal> refused) {
  /**
   * With fewer observations for each parameter, an information criterion rewards a model for
   * following the noise.
   */
  private static final int LEAST_PER_PARAMETER = 3;

  /** Why a candidate is not ranked. */
  record Refusal(Candidate candidate, String reason) {}

  /**
   * Fits the candidates; the very costly ones only if the user has {@code asked} for their kinds.
   */
  static CandidateFits of(List<Candidate> candidates, Dataset data, boolean asked, Run run) {
    ProgressReporter pace = new ProgressReporter("Fitting models", candidates.size(), run);
    List<CandidateFits> attempts =
        run.parallel(
            candidates.size(),
            i -> {
              CandidateFits attempt = attempt(candidates.get(i), data, asked, run);
              pace.step();
              return attempt;
            });
    List<FittedCandidate> fits =
        distinct(attempts.stream().flatMap(attempt -> attempt.ranked.stream()).toList());
    String scale = commonScale(fits);
    int simplest =
        fits.stream()
            .filter(fitted -> fitted.scale().equals(scale))
            .mapToInt(fitted -> fitted.maximum().parameters())
            .min()
            .orElse(0);
    List<FittedCandidate> ranked = new ArrayList<>();
    List<Refusal> refused = new ArrayList<>();
    attempts.forEach(attempt -> refused.addAll(attempt.refused));
    for (FittedCandidate fitted : fits) {
      objection(fitted, scale, simplest)
          .ifPresentOrElse(
              reason -> refused.add(new Refusal(fitted.candidate(), reason)),
              () -> ranked.add(fitted));
    }
    return new CandidateFits(List.copyOf(ranked), List.copyOf(refused));
  }

  /** The refusals, with each reason spelt out once. */
  Table refusals() {
    Table.Builder table =
        Table.builder("unranked", "Models that could not be ranked")
            .column("model", "Model", "")
            .column("reason", "Reason", "");
    Map<String, String> firstGiven = new HashMap<>();
    for (Refusal refusal : refused) {
      String first = firstGiven.putIfAbsent(refusal.reason(), refusal.candidate().label());
      table.row(
          Cell.of(refusal.candidate().label()),
          Cell.of(first == null ? refusal.reason() : "As for " + first + "."));
    }
    return table.build();
  }

  /** The reason that most of the refusals give. */
  String commonestReason() {
    return commonest(refused.stream().map(Refusal::reason).toList());
  }

  private static CandidateFits attempt(Candidate candidate, Dataset data, boolean asked, Run run) {
    String reason;
    try {
      return new CandidateFits(List.of(candidate.fit(data, asked, run)), List.of());
    } catch (Problem problem) {
      reason = problem.text();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException fault) {
      reason =
          "The plug-in "
              + candidate.family().plugin()
              + " failed on these data: "
              + fault.getMessage();
    }
    return new CandidateFits(List.of(), List.of(new Refusal(candidate, reason)));
  }

  /** Where the study's own process is one of the usual forms, that form stands for it. */
  private static List<FittedCandidate> distinct(List<FittedCandidate> fits) {
    List<FittedCandidate> kept = new ArrayList<>(fits);
    fits.stream()
        .filter(fitted -> fitted.candidate().own())
        .findAny()
        .ifPresent(
            own ->
                fits.stream()
                    .filter(form -> !form.candidate().own() && form.repeats(own))
                    .findFirst()
                    .ifPresent(
                        form -> {
                          kept.set(
                              kept.indexOf(form),
                              new FittedCandidate(
                                  form.candidate().owned(), own.fit(), own.maximum()));
                          kept.remove(own);
                        }));
    return kept;
  }

  private static Optional<String> objection(FittedCandidate fitted, String scale, int simplest) {
    if (!fitted.scale().equals(scale)) {
      return Optional.of(
          "Its likelihood is of "
              + fitted.scale()
              + ", and that of the others of "
              + scale
              + ", so they cannot be compared.");
    }
    int parameters = fitted.maximum().parameters();
    return parameters > Math.max(2, simplest)
            && fitted.maximum().likelihood().observations() < LEAST_PER_PARAMETER * parameters
        ? Optional.of(
            "Its "
                + parameters
                + " parameters need at least "
                + LEAST_PER_PARAMETER * parameters
                + " observations to be judged fairly. Add data.")
        : Optional.empty();
  }

  /**
   * The scale of the study's own process, which knows how the data were taken, if it shares that
   * with a rival; else that of most models.
   */
  private static String commonScale(List<FittedCandidate> fits) {
    List<String> scales = fits.stream().map(FittedCandidate::scale).toList();
    return fits.stream()
        .filter(fitted -> fitted.candidate().own())
        .map(FittedCandidate::scale)
        .filter(scale -> Collections.frequency(scales, scale) > 1)
        .findFirst()
        .orElseGet(() -> commonest(scales));
  }

  private static String commonest(List<String> texts) {
    return texts.stream()
        .max(Comparator.comparingInt(text -> Collections.frequency(texts, text)))
        .orElse("");
  }
}
