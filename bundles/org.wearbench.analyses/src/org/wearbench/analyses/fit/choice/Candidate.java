package org.wearbench.analyses.fit.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;

/**
 * One form of one family, to be tried on the data.
 *
 * @param own whether it is the study's own process
 */
record Candidate(Installed<ProcessKind> family, String variant, Settings settings, boolean own) {
  /** A search takes some hundreds of likelihoods, which at this cost is about ten seconds. */
  private static final double MOST_COST = 1e6;

  /**
   * Every form of every installed kind that describes the data, with the study's own process among
   * them.
   */
  static List<Candidate> all(
      Dataset data, Optional<Fit> own, Values context, Set<String> wanted, Run run) {
    List<Candidate> candidates = new ArrayList<>();
    for (Installed<ProcessKind> family : run.catalogue().all(ExtensionPoint.PROCESSES)) {
      ProcessKind kind = family.kind();
      if (kind.describes(data) && (wanted.isEmpty() || wanted.contains(family.name()))) {
        kind.as(Variants.class)
            .map(offered -> offered.variants(data, context))
            .orElseGet(
                () -> List.of(new Variants.Variant("", Settings.defaults(kind.declaration()))))
            .forEach(
                form ->
                    candidates.add(new Candidate(family, form.label(), form.settings(), false)));
        own.filter(
                fit ->
                    fit.kind().getClass() == kind.getClass()
                        && fit.kind().declaration().label().equals(kind.declaration().label())
                        && !fit.settings().unknowns().isEmpty())
            .ifPresent(
                fit ->
                    candidates.add(new Candidate(family, "as in the study", fit.settings(), true)));
      }
    }
    return candidates;
  }

  /** The same, known to be the study's own process. */
  Candidate owned() {
    return new Candidate(family, variant, settings, true);
  }

  String label() {
    return family.name() + (variant.isEmpty() ? "" : " (" + variant + ")");
  }

  /** How to ask for it in a study, beyond its kind: what differs from the defaults. */
  String recipe() {
    Settings usual = Settings.defaults(family.kind().declaration());
    Stream<String> given =
        settings.given().names().stream()
            .filter(
                name ->
                    !usual.given().has(name)
                        || !usual.given().get(name).equals(settings.given().get(name)))
            .map(name -> name + " = " + settings.given().text(name));
    Stream<String> found =
        settings.unknowns().stream()
            .map(Unknown::name)
            .filter(name -> usual.unknown(name).isEmpty())
            .map(name -> name + " without a value");
    return Stream.concat(Stream.of("kind " + family.name()), Stream.concat(given, found))
        .collect(Collectors.joining("; "));
  }

  /**
   * Fits it by maximum likelihood.
   *
   * @param asked whether the user named its kind, and so will wait for it
   * @throws Problem if the data rule it out or no estimate exists
   */
  FittedCandidate fit(Dataset data, boolean asked, Run run) {
    ProcessKind kind = family.kind();
    Settings completed = kind.complete(settings);
    FitTask task = new FitTask(kind, completed, data);
    if (!asked && !own && task.likelihood().cost() > MOST_COST) {
      throw new Problem(
          "It was not tried, since it takes long on so many data. To try it, list its kind in the"
              + " parameter kinds.");
    }
    MostLikely best = MostLikely.of(task, run);
    Maximum maximum =
        best.estimate()
            .as(Maximum.class)
            .orElseGet(() -> new Maximum(task.likelihood(), best.logLikelihood(), 0, List.of()));
    if (!Double.isFinite(maximum.logLikelihood())) {
      throw new Problem("Its likelihood is not finite at the estimate.");
    }
    return new FittedCandidate(
        this,
        new Fit(kind, completed, Optional.of(data), best.estimate(), kind.create(best.values())),
        maximum);
  }
}
