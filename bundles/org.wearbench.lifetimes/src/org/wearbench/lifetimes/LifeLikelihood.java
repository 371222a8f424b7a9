package org.wearbench.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;

/** The likelihood of lives with any censoring and late entry, under one family. */
final class LifeLikelihood implements Likelihood {
  /** With fewer failures than this, the shape is little more than a guess. */
  private static final int THIN = 10;

  /** The work of an incomplete gamma or normal tail, in closed-form densities. */
  private static final int TAIL_COST = 3;

  private record Group(double[] terms, Stratum lives) {}

  private final LifeKind kind;
  private final Values given;
  private final LifetimeData written;
  private final LifetimeData data;
  private final Regression regression;
  private final Stratum all;
  private final List<Group> groups = new ArrayList<>();
  private final Lazy<Values> start = new Lazy<>(this::guess);

  LifeLikelihood(LifeKind kind, LifetimeData written, Settings settings) {
    this.kind = kind;
    this.written = written;
    given = settings.given();
    data = Modes.select(written, given);
    regression = new Regression(data, given);
    all = new Stratum(data.lives());
    if (regression.size() == 0) {
      groups.add(new Group(new double[0], all));
      return;
    }
    Map<double[], List<LifetimeData.Life>> byTerms = new TreeMap<>(Arrays::compare);
    data.lives()
        .forEach(
            life ->
                byTerms
                    .computeIfAbsent(
                        regression.terms(life.covariates()), terms -> new ArrayList<>())
                    .add(life));
    byTerms.forEach((terms, lives) -> groups.add(new Group(terms, new Stratum(lives))));
  }

  @Override
  public double logAt(Values values) {
    ParametricLife law = kind.law(values);
    double[] effects = regression.effects(values);
    double sum = 0;
    for (Group group : groups) {
      sum += group.lives().logLikelihood(law.stretched(Regression.factor(group.terms(), effects)));
    }
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Values start() {
    return start.get();
  }

  @Override
  public long observations() {
    return all.units();
  }

  @Override
  public double cost() {
    return TAIL_COST * groups.stream().mapToDouble(group -> group.lives().terms()).sum();
  }

  @Override
  public String basis() {
    return given.optionalText("mode").map(mode -> "failures of mode " + mode).orElse("");
  }

  @Override
  public Optional<Values> maximum() {
    if (all.failed() == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit has failed, so the longer the life, the better it fits. "
              + (all.seenWorking() && regression.size() == 0
                  ? kind.bound(all, given)
                  : "Add failures, or give the parameters."));
    }
    if (!all.seenWorking()) {
      throw new Problem(
          "dataset",
          "No estimate exists: every unit had failed when it was first seen, so the shorter the"
              + " life, the better it fits. Add units that were seen working.");
    }
    boolean bothOpen =
        kind.declaration().parameters().stream()
            .limit(2)
            .noneMatch(parameter -> given.has(parameter.name()));
    if (kind.scatter().isPresent() && bothOpen) {
      requireScatter(kind.scatter().orElseThrow());
    }
    if (regression.size() > 0 && bothOpen && !given.has("effects")) {
      regression.requireFailuresAcross(data);
    }
    return regression.size() == 0 && all.dated()
        ? kind.maximum(all.weibull(), given)
        : Optional.empty();
  }

  private void requireScatter(String parameter) {
    String remedy =
        " Give " + parameter + " a value from experience, or add failures at other ages.";
    if (all.commonAge().isPresent()) {
      throw new Problem(
          "dataset",
          "No estimate exists: the data fit lives that are all identical, at "
              + Digits.of(all.commonAge().orElseThrow())
              + ", so they say nothing of the scatter."
              + remedy);
    }
    if (regression.size() == 0 && all.dated() && all.thinsOut()) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed from new, and failures thin out with age faster"
              + " than this law allows."
              + remedy);
    }
    if (regression.size() > 0) {
      Optional<Values> effects =
          given.has("effects")
              ? Optional.of(given)
              : regression.throughFailures(data).map(found -> given.with("effects", found));
      if (effects
          .filter(
              values -> new Stratum(regression.inUse(data, values).lives()).commonAge().isPresent())
          .isPresent()) {
        throw new Problem(
            "dataset",
            "No estimate exists: the covariates can explain every life exactly, so the data say"
                + " nothing of the scatter."
                + remedy);
      }
    }
  }

  @Override
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    if (all.failed() < THIN) {
      remarks.add(
          Message.warning(
              "The data are thin: "
                  + all.failed()
                  + (all.failed() == 1 ? " failure" : " failures")
                  + " among "
                  + all.units()
                  + " units. Go by the intervals, not the estimates, and consider fixing a"
                  + " parameter from experience."));
    }
    Modes.unassigned(written, given).ifPresent(remarks::add);
    Set<String> columns = data.lives().get(0).covariates().byName().keySet();
    if (regression.size() == 0 && !columns.isEmpty()) {
      remarks.add(
          Message.info(
              "The fit does not use these columns: "
                  + String.join(", ", columns)
                  + ". Name them in covariates to let them act on life."));
    }
    return remarks;
  }

  @Override
  public List<Residual> residuals(Values values) {
    ParametricLife law = kind.law(values);
    double[] effects = regression.effects(values);
    return data.lives().stream()
        .map(
            life -> {
              LifeLaw own =
                  law.stretched(Regression.factor(regression.terms(life.covariates()), effects))
                      .after(life.entry());
              return new Residual(
                  "",
                  life.failed() ? life.upper() : life.lower(),
                  own.failure(Math.max(0, life.lower() - life.entry())),
                  life.failed() ? own.failure(life.upper() - life.entry()) : 1,
                  life.count());
            })
        .toList();
  }

  /**
   * From a Weibull fit to the lives at the conditions of use, with each undated failure in the
   * middle of its window.
   */
  private Values guess() {
    Values effects =
        regression.size() == 0 || given.has("effects")
            ? given
            : given.with("effects", regression.guess(data));
    Stratum dated =
        regression.size() == 0 && all.dated()
            ? all
            : new Stratum(
                new LifetimeData(
                        regression.inUse(data, effects).lives().stream()
                            .map(LifeLikelihood::dated)
                            .toList())
                    .lives());
    WeibullSums sums = dated.weibull();
    double shape =
        dated.failed() == 0 || dated.commonAge().isPresent() ? 1 : sums.bestShape().orElse(1);
    WeibullLife law = new WeibullLife(shape, sums.scaleFor(shape, Math.max(1, dated.failed())));
    if (!Domain.POSITIVE.contains(law.scale())) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed for any length of time. Check the ages and the"
              + " entry ages.");
    }
    return kind.resembling(
            law, dated.failed() == 0 ? law.scale() : Math.min(law.scale(), sums.typicalFailure()))
        .with(effects);
  }

  private static LifetimeData.Life dated(LifetimeData.Life life) {
    double middle = (Math.max(life.lower(), life.entry()) + life.upper()) / 2;
    return life.failed()
        ? new LifetimeData.Life(
            middle, middle, life.entry(), life.count(), "", Covariates.NONE, life.line())
        : life;
  }
}
