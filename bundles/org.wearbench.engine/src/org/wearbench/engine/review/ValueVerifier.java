package org.wearbench.engine.review;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.policy.PolicyHandler;
import org.wearbench.numerics.Approximation;

/**
 * Holds saved values against fresh ones. A saved error is part of what is being verified, so it
 * counts only as far as the fresh computation makes it credible.
 */
final class ValueVerifier {
  /** A saved error counts up to this many times the fresh one. */
  static final double CREDIBLE = 1.5;

  /** The relative standard error at which a simulation stops, unless the study names another. */
  static final double DEFAULT_PRECISION = 0.005;

  /**
   * The greatest error bound, as a share of the value, that an earlier method is believed to have
   * had.
   */
  static final double COARSEST_BOUND = 1e-3;

  /** The same for the standard error of a simulated cost. */
  private static final double COARSEST_COST = 2 * DEFAULT_PRECISION;

  /** Counts and shares are simulated less precisely than the cost by which a simulation stops. */
  private static final double COARSEST_OTHER = 0.02;

  /**
   * The limits of such an interval depend on the random numbers, by an amount that is not stated.
   */
  private static final Pattern SAMPLED = Pattern.compile("bootstrap|draws|posterior|simulat");

  private static final String BY_SEED = " It moves as far with the seed.";

  private final DiscrepancyLog log;
  private final InheritedError inherited;
  private final SeedSpread noise;
  private final boolean maySimulate;
  private double spread;
  private boolean moved;

  /**
   * A verifier for one result.
   *
   * @param maySimulate whether the earlier release may have simulated what is now integrated, or
   *     what is now simulated more sharply
   */
  ValueVerifier(
      DiscrepancyLog log, InheritedError inherited, SeedSpread noise, boolean maySimulate) {
    this.noise = noise;
    this.log = log;
    this.inherited = inherited;
    this.maySimulate = maySimulate;
  }

  /** Whether any value has moved within its error. */
  boolean moved() {
    return moved;
  }

  /** The greatest share by which a value that has moved was allowed to. */
  double spread() {
    return spread;
  }

  void verify(Result saved, Result fresh) {
    for (Quantity old : saved.values()) {
      String item = "The value " + old.name();
      Optional<Quantity> now = fresh.value(old.name());
      if (now.isPresent()) {
        double margin = number(item, old, now.get());
        errors(item, old, now.get());
        interval(item, old, now.get(), margin);
        captions(item, old, now.get(), fresh);
      } else if (isSecondOpinion(old)) {
        log.changed(item + " is no longer computed.");
      } else {
        log.differs(item + " is saved, but is not computed now.");
      }
    }
    fresh.values().stream()
        .filter(now -> saved.value(now.name()).isEmpty())
        .forEach(now -> log.added("The value " + now.name()));
  }

  /** How far a coarser method of an earlier release may have left a value from the fresh one. */
  double coarseMargin(Quantity old, Quantity now) {
    Approximation fresh = Tolerances.computed(now);
    double size = Math.abs(now.value());
    if (fresh.error() == 0 && !maySimulate) {
      return 0;
    }
    double coarsest = InheritedError.isCost(now.name()) ? COARSEST_COST : COARSEST_OTHER;
    boolean simulated = maySimulate && (now.simulated() || now.standardError().isEmpty());
    return Approximation.sampled(
                0, simulated ? Math.min(old.standardError().orElse(0), coarsest * size) : 0)
            .margin(fresh, Tolerances.STANDARD_ERRORS)
        + Math.min(old.error().orElse(0), COARSEST_BOUND * size);
  }

  /** Returns the margin that was needed. */
  private double number(String item, Quantity old, Quantity now) {
    if (Tolerances.same(old.value(), now.value())) {
      return 0;
    }
    String text =
        item
            + ": saved "
            + Digits.exact(old.value())
            + ", computed "
            + Digits.exact(now.value())
            + ".";
    Approximation fresh = Tolerances.computed(now);
    double claimed = (fresh.simulated() ? old.standardError() : old.error()).orElse(0);
    double own =
        new Approximation(
                old.value(), Math.min(claimed, CREDIBLE * fresh.error()), fresh.simulated())
            .margin(fresh, Tolerances.STANDARD_ERRORS);
    double margin = own + inherited.share(now.name()) * Math.abs(now.value());
    if (!log.otherRelease()) {
      log.differs(text);
      return 0;
    }
    if (Tolerances.within(old.value(), now.value(), margin)) {
      log.add(Agreement.WITHIN_ERROR, text);
    } else if (Tolerances.within(old.value(), now.value(), coarseMargin(old, now))) {
      own = coarseMargin(old, now);
      margin = own;
      log.changed(text + " The earlier method was less precise.");
    } else if (isSecondOpinion(old) && !old.label().equals(now.label())) {
      log.changed(text + " Another method gives it now.");
    } else if (!now.simulated() && isNoise(old, now, Quantity::value)) {
      own = noise.ofValue(now.name(), Quantity::value);
      margin = own;
      log.changed(text + BY_SEED);
    } else {
      log.differs(text);
      return 0;
    }
    moved = true;
    if (!isSecondOpinion(old) && now.value() != 0) {
      spread = Math.max(spread, Math.min(1, own / Math.abs(now.value())));
    }
    return margin;
  }

  private void errors(String item, Quantity old, Quantity now) {
    double negligible = Tolerances.RELATIVE * Math.abs(now.value());
    double saved = old.standardError().orElse(0);
    double fresh = now.standardError().orElse(0);
    String text =
        item
            + ", standard error: saved "
            + Digits.exact(saved)
            + ", computed "
            + Digits.exact(fresh)
            + ".";
    if (!now.simulated() && old.standardError().isPresent() && now.standardError().isPresent()) {
      if (!Tolerances.within(
          saved,
          fresh,
          inherited.ofOthers() * fresh
              + (log.otherRelease() ? negligible + Tolerances.CURVATURE * fresh : 0))) {
        differsUnless(isNoise(old, now, value -> value.standardError().orElse(0)), text);
      }
    } else if (!alike(saved, fresh)
        && (old.standardError().isPresent() || !log.otherRelease() || now.simulated())) {
      log.changed(text);
    }
    saved = old.error().orElse(0);
    fresh = now.error().orElse(0);
    // A bound below the tolerance is mostly rounding, which differs from one machine to another.
    if (Math.max(saved, fresh) >= negligible && !alike(saved, fresh)) {
      log.changed(
          item
              + ", error bound: saved "
              + Digits.exact(saved)
              + ", computed "
              + Digits.exact(fresh)
              + ".");
    }
  }

  private boolean alike(double saved, double fresh) {
    return Tolerances.within(
        saved, fresh, log.otherRelease() ? (CREDIBLE - 1) * Math.min(saved, fresh) : 0);
  }

  private void interval(String item, Quantity old, Quantity now, double margin) {
    if (old.interval().isEmpty()) {
      now.interval().ifPresent(added -> log.added(item + ", interval,"));
      return;
    }
    if (now.interval().isEmpty()) {
      log.changed(item + " no longer has an interval.");
      return;
    }
    Quantity.Interval saved = old.interval().get();
    Quantity.Interval fresh = now.interval().get();
    String text = item + ", interval: saved " + show(saved) + ", computed " + show(fresh) + ".";
    double allowed =
        margin + 2 * now.error().orElse(0) + inherited.share(now.name()) * Math.abs(now.value());
    // By the nearer limit, since the other may lie far out in a tail.
    double half = Math.min(fresh.upper() - now.value(), now.value() - fresh.lower());
    allowed += Double.isFinite(half) ? 2 * Tolerances.CURVATURE * Math.abs(half) : 0;
    if (!saved.method().equals(fresh.method())) {
      log.changed(text);
    } else if (!within(saved, fresh, 0)) {
      if (log.otherRelease() && within(saved, fresh, allowed)) {
        log.add(Agreement.WITHIN_ERROR, text);
      } else if (SAMPLED.matcher(fresh.method()).find()) {
        moved = true;
        log.changed(text);
      } else {
        differsUnless(
            isNoise(
                    old,
                    now,
                    value -> value.interval().map(Quantity.Interval::lower).orElse(Double.NaN))
                && isNoise(
                    old,
                    now,
                    value -> value.interval().map(Quantity.Interval::upper).orElse(Double.NaN)),
            text);
      }
    }
  }

  private boolean isNoise(Quantity old, Quantity now, ToDoubleFunction<Quantity> figure) {
    return Tolerances.within(
        figure.applyAsDouble(old), figure.applyAsDouble(now), noise.ofValue(now.name(), figure));
  }

  private void differsUnless(boolean bySeed, String text) {
    log.add(bySeed ? Agreement.SUPERSEDED : Agreement.DIFFERS, text + (bySeed ? BY_SEED : ""));
  }

  private void captions(String item, Quantity old, Quantity now, Result fresh) {
    if (!old.unit().equals(now.unit())) {
      String text = item + ": saved in \"" + old.unit() + "\", computed in \"" + now.unit() + "\".";
      if (old.unit().isEmpty()) {
        log.changed(text);
      } else {
        log.differs(text);
      }
    }
    if (!old.label().equals(now.label())) {
      String text = item + " is \"" + now.label() + "\", but was saved under another label.";
      if (fresh.values().stream().anyMatch(other -> other.label().equals(old.label()))) {
        log.differs(text);
      } else {
        log.changed(text);
      }
    }
  }

  /** The cost by a second method checks the result. Nothing is computed from it. */
  private static boolean isSecondOpinion(Quantity value) {
    return value.name().equals(PolicyHandler.CONFIRMATION);
  }

  private static boolean within(Quantity.Interval saved, Quantity.Interval fresh, double margin) {
    return Tolerances.within(saved.lower(), fresh.lower(), margin)
        && Tolerances.within(saved.upper(), fresh.upper(), margin);
  }

  private static String show(Quantity.Interval interval) {
    return Digits.of(interval.lower(), 7)
        + " to "
        + Digits.of(interval.upper(), 7)
        + " ("
        + interval.method()
        + ")";
  }
}
