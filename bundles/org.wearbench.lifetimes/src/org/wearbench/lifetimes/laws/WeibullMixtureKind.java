package org.wearbench.lifetimes.laws;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;

/** A mixture of Weibull laws. */
public final class WeibullMixtureKind extends LifeLawKind {
  private static final List<String> LISTS = List.of("shares", "shapes", "scales");
  private static final int USUAL_GROUPS = 2;

  /** Shares that are typed to three digits may miss a sum of 1 by this much. */
  private static final double TYPED = 2e-3;

  /** A group with fewer failures than this is poorly known. */
  private static final int THIN = 10;

  private static final Parameter SHARES =
      Parameter.of(
              Parameter.Type.LIST,
              "shares",
              "Share",
              "The share of the units in each group. They add up to 1.")
          .in(Domain.open(0, 1))
          .findable();

  /** The kind. */
  public WeibullMixtureKind() {
    super(
        "Weibull mixture",
        "Units from several groups, such as a weak batch among sound units, each with a Weibull law: R(t) = Σ share × exp(−(t/scale)^shape). Estimated groups are in order of rising scale.",
        Parameter.integer("groups", "Groups", "The number of groups.")
            .in(Domain.closed(2, 5))
            .byDefault(String.valueOf(USUAL_GROUPS)),
        SHARES,
        Parameter.of(Parameter.Type.LIST, "shapes", "Shape", "The Weibull shape of each group.")
            .positive()
            .findable(),
        Parameter.of(Parameter.Type.LIST, "scales", "Scale", "The Weibull scale of each group.")
            .positive()
            .unit("{time}")
            .findable());
  }

  @Override
  public Settings complete(Settings written) {
    Values given = written.given();
    List<String> lists = LISTS.stream().filter(given::has).toList();
    int groups =
        given.integer("groups") == USUAL_GROUPS && !lists.isEmpty()
            ? Math.max(USUAL_GROUPS, given.list(lists.get(0)).length)
            : given.integer("groups");
    for (String name : lists) {
      if (given.list(name).length != groups) {
        throw new Problem(
            name,
            name
                + " must have one entry for each of the "
                + groups
                + " groups, and has "
                + given.list(name).length
                + ". Change it, or groups.");
      }
    }
    if (given.has("shares") && Math.abs(Arrays.stream(given.list("shares")).sum() - 1) > TYPED) {
      throw new Problem(
          "shares",
          "The shares add up to "
              + Digits.of(Arrays.stream(given.list("shares")).sum())
              + ". Make them add up to 1.");
    }
    return super.complete(written).fixing(Values.of("groups", groups));
  }

  @Override
  public ParametricLife law(Values values) {
    return WeibullMixtureLife.of(values);
  }

  @Override
  protected Values guess(WeibullLife rough, double age) {
    return new WeibullMixtureLife(
            new double[] {0.5, 0.5},
            new double[] {rough.shape(), rough.shape()},
            new double[] {age / 2, 2 * rough.scale()})
        .sorted();
  }

  @Override
  protected List<Values> starts(LifeSample lives, Values given) {
    List<Values> peaks = new WeibullMixtureSearch(lives, given).innerMaxima();
    if (peaks.isEmpty()) {
      throw noInnerMaximum();
    }
    return peaks;
  }

  @Override
  protected Values accept(LifeSample lives, Values given, Values found) {
    WeibullMixtureLife law = WeibullMixtureLife.of(found);
    if (!given.has("shapes")
        && lives.dated()
        && new WeibullMixtureSearch(lives, given).degenerate(law)) {
      throw noInnerMaximum();
    }
    if (!given.has("scales")
        && Arrays.stream(new WeibullMixtureSearch(lives, given).failuresByGroup(law))
            .anyMatch(count -> count < 0.5)) {
      throw new Problem(
          "groups",
          "No estimate exists: the data fit best if one group never fails. Use weibull, and list defective without a value.");
    }
    return LISTS.stream().noneMatch(given::has)
        ? found.with(law.sorted())
        : given.has("shares") ? found : found.with(lastShare(found), law.share(law.groups() - 1));
  }

  private static Problem noInnerMaximum() {
    return new Problem(
        "groups",
        "No estimate exists: the likelihood has no inner maximum at which the groups differ and each holds at least "
            + WeibullMixtureSearch.LEAST_FAILURES
            + " failures. It grows without limit as a group shrinks onto one failure. Use fewer groups or weibull, or give the shapes.");
  }

  @Override
  protected boolean free(String entry, Values given) {
    return !entry.equals(lastShare(given));
  }

  private static String lastShare(Values values) {
    return "shares[" + values.integer("groups") + "]";
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("shapes");
  }

  /** The last share follows from the others, and so does its interval. */
  @Override
  protected void describe(Fit fit, Run run, ResultBuilder result) {
    WeibullMixtureLife law = WeibullMixtureLife.of(fit.values());
    int last = law.groups() - 1;
    Quantity share = Quantity.of(SHARES, "shares[" + law.groups() + "]", law.share(last));
    result.add(
        fit.estimate()
            .uncertainty()
            .filter(any -> fit.settings().unknown("shares").isPresent())
            .flatMap(
                known ->
                    known.interval(
                        values -> WeibullMixtureLife.of(values).share(last), SHARES.domain(), run))
            .map(range -> share.withInterval(range.lower(), range.upper(), range.method()))
            .orElse(share));
    fit.data()
        .flatMap(data -> data.as(LifetimeData.class))
        .filter(any -> !fit.settings().unknowns().isEmpty())
        .ifPresent(
            data -> {
              LifetimeData lives =
                  AccelerationModel.of(data, fit.values())
                      .inUse(FailureModes.select(data, fit.values()), fit.values());
              double fewest =
                  Arrays.stream(
                          new WeibullMixtureSearch(new LifeSample(lives.lives()), fit.values())
                              .failuresByGroup(law))
                      .min()
                      .orElseThrow();
              if (fewest < THIN) {
                result.warn(
                    "One group rests on about "
                        + Digits.of(fewest, 2)
                        + " failures, and may be a chance cluster. Compare the fit with that of a single weibull law.");
              }
            });
  }
}
