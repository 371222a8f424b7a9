package org.wearbench.engine.review;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.policy.PolicyHandler;
import org.wearbench.engine.saved.SavedEntry;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.study.ElementResult;

/** Verifies the saved result of one element. */
final class ElementVerifier {
  /**
   * A study may be annotated, and moved away from its data, without a new run. These are shown from
   * the study.
   */
  private static final Set<String> FREE = Set.of("note", "source");

  private final SavedEntry entry;
  private final ElementResult before;
  private final ElementResult now;
  private final StudyRerun rerun;
  private final DiscrepancyLog log;

  ElementVerifier(
      SavedEntry entry,
      ElementResult before,
      ElementResult now,
      StudyRerun rerun,
      DiscrepancyLog log) {
    this.entry = entry;
    this.before = before;
    this.now = now;
    this.rerun = rerun;
    this.log = log;
  }

  /** Verifies it, and returns how far what is computed from it may have moved. */
  InheritedError verify(InheritedError inherited) {
    Optional<StudyRerun> scope =
        is(ElementTypes.ANALYSIS) && log.otherRelease()
            ? rerun.withinSavedScope(now, before.result())
            : Optional.empty();
    SeedSpread noise =
        log.otherRelease()
            ? new SeedSpread(() -> scope.orElse(rerun).bySeed(now.id()))
            : SeedSpread.NONE;
    ResultVerifier verifier = new ResultVerifier(entry, noise, log);
    Result saved = before.result();
    if (entry.standing().holds()) {
      element();
    }
    if (!verifier.comparable(now.result())) {
      return InheritedError.NONE;
    }
    boolean policy = is(ElementTypes.POLICY);
    ValueVerifier values = new ValueVerifier(log, inherited, noise, maySimulate());
    Result reference = now.result();
    double gap = 0;
    if (policy && log.otherRelease() && !saved.failed()) {
      Optional<Result> settled = rerun.withSavedSettings(now.id(), saved);
      if (settled.isPresent()) {
        gap = decision(settled.get(), values);
        reference = withFigures(settled.get());
      }
    } else if (scope.isPresent()) {
      reference = narrowed(scope.get().result(now.id()));
    }
    values.verify(saved, reference);
    InheritedError own =
        policy
            ? InheritedError.ofOptimum(Math.max(gap, costSpread(saved, reference, values)))
            : InheritedError.of(values.spread());
    // The parts of a cost vary against each other, so each is less sure than their sum.
    InheritedError ofParts = policy ? InheritedError.of(2 * values.spread()) : own;
    verifier.rest(
        reference, inherited.max(own).max(ofParts), values.moved(), is(ElementTypes.DATASET));
    return own;
  }

  /** The saved copy of the element stands in the file as the assumptions of the result. */
  private void element() {
    ElementInfo saved = entry.element();
    Set<String> names = new TreeSet<>(saved.attributes().keySet());
    names.addAll(now.element().attributes().keySet());
    for (String name : names) {
      String old = saved.attribute(name);
      String fresh = now.element().attribute(name);
      boolean free =
          FREE.contains(name)
              || name.equals(ElementInfo.CONTENTS) && (old + fresh).contains("note: ");
      if (!old.equals(fresh) && !free) {
        log.differs(
            "Its " + name + " is saved as \"" + old + "\", but the study has \"" + fresh + "\".");
      }
    }
    if (!saved.type().equals(now.element().type())) {
      log.differs("It is saved as a " + saved.type() + ", but is a " + now.element().type() + ".");
    }
    if (before.seed() != now.seed()) {
      log.differs(
          "Its seed is saved as " + before.seed() + ", but the study has " + now.seed() + ".");
    }
  }

  /**
   * Judges settings that the search no longer finds by what they cost. Returns the share allowed.
   */
  private double decision(Result settled, ValueVerifier values) {
    Optional<Quantity> cost = settled.value("costRate");
    Optional<Quantity> best = now.result().value("costRate");
    if (cost.isEmpty()
        || best.isEmpty()
        || !rerun.savedSettingsAreAdmitted(now.id(), before.result())) {
      log.differs(
          "The saved settings are not those found now, and have no cost or break a constraint.");
      return 0;
    }
    double least = best.get().value();
    double extra = cost.get().value() - least;
    double margin =
        Tolerances.computed(cost.get())
                .margin(Tolerances.computed(best.get()), Tolerances.STANDARD_ERRORS)
            + 2 * Tolerances.RELATIVE * least;
    double coarse =
        Math.max(
            ValueVerifier.COARSEST_BOUND * least,
            before
                .result()
                .value("costRate")
                .map(old -> values.coarseMargin(old, best.get()))
                .orElse(0.0));
    Agreement agreement =
        Math.abs(extra) <= margin
            ? Agreement.WITHIN_ERROR
            : extra <= coarse ? Agreement.SUPERSEDED : Agreement.DIFFERS;
    log.add(
        agreement,
        "The saved settings ("
            + rerun.settings(now.id(), before.result())
            + ") cost "
            + Digits.of(cost.get().value(), 7)
            + "; those found now ("
            + rerun.settings(now.id(), now.result())
            + ") cost "
            + Digits.of(least, 7)
            + ".");
    return agreement == Agreement.DIFFERS || least == 0
        ? 0
        : Math.max(margin, Math.abs(extra)) / least;
  }

  /** The figures of the saved settings, with what only a search gives from the fresh result. */
  private Result withFigures(Result settled) {
    Result fresh = now.result();
    return new Result(
        fresh.values().stream().map(value -> settled.value(value.name()).orElse(value)).toList(),
        fresh.tables().stream().map(table -> settled.table(table.name()).orElse(table)).toList(),
        fresh.charts(),
        fresh.messages());
  }

  private static double costSpread(Result saved, Result reference, ValueVerifier values) {
    Optional<Quantity> old = saved.value("costRate");
    Optional<Quantity> fresh = reference.value("costRate");
    if (values.spread() == 0 || old.isEmpty() || fresh.isEmpty() || fresh.get().value() == 0) {
      return 0;
    }
    Approximation cost = Tolerances.computed(fresh.get());
    double margin =
        Math.max(
            cost.margin(cost, Tolerances.STANDARD_ERRORS),
            Math.min(
                values.coarseMargin(old.get(), fresh.get()),
                2 * Math.abs(old.get().value() - cost.value())));
    return Math.max(Tolerances.RELATIVE, margin / cost.value());
  }

  private Result narrowed(Result repeated) {
    if (!repeated.messages().equals(now.result().messages())) {
      log.changed(
          "It was verified among the alternatives that it lists. This release tries more. "
              + String.join(" ", now.result().messages(Message.Severity.FINDING)));
    }
    return repeated;
  }

  /**
   * Whether the saved cost stopped at the precision asked for, and the fresh one far exceeds it.
   */
  private boolean isSharperNow() {
    Optional<Quantity> fresh = now.result().value("costRate").filter(Quantity::simulated);
    if (fresh.isEmpty()) {
      return false;
    }
    double saved =
        before.result().value("costRate").map(cost -> cost.standardError().orElse(0)).orElse(0.0);
    double asked = rerun.precision(now.id()) * Math.abs(fresh.get().value());
    return saved > ValueVerifier.CREDIBLE * fresh.get().standardError().orElse(0)
        && saved <= ValueVerifier.CREDIBLE * asked;
  }

  /** A policy names its simulator. Another result must at least be approximate now. */
  private boolean maySimulate() {
    if (is(ElementTypes.POLICY)) {
      return PolicyHandler.simulatorOf(before.result())
              .filter(old -> !Optional.of(old).equals(PolicyHandler.simulatorOf(now.result())))
              .isPresent()
          || isSharperNow();
    }
    return now.result().values().stream()
        .anyMatch(
            value ->
                Tolerances.computed(value).error() > Tolerances.RELATIVE * Math.abs(value.value()));
  }

  private boolean is(ElementType type) {
    return now.element().type().equals(type.tag());
  }
}
