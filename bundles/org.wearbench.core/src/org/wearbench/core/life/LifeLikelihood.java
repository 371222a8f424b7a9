package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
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

  private final LifeLawKind kind;
  private final Values given;
  private final LifetimeData written;
  private final LifetimeData data;
  private final AccelerationModel acceleration;
  private final LogAgeRegression regression;
  private final LifeSample all;
  private final Optional<AcceleratedLives> accelerated;
  private final Lazy<List<Values>> starts = new Lazy<>(this::guesses);

  LifeLikelihood(LifeLawKind kind, LifetimeData written, Settings settings) {
    this.kind = kind;
    this.written = written;
    given = settings.given();
    data = FailureModes.select(written, given);
    acceleration = AccelerationModel.of(data, given);
    regression = new LogAgeRegression(acceleration, data);
    all = new LifeSample(data.lives());
    accelerated =
        acceleration.size() == 0
            ? Optional.empty()
            : Optional.of(new AcceleratedLives(data.lives(), acceleration));
  }

  @Override
  public double logAt(Values values) {
    ParametricLife law = kind.law(values);
    double sum =
        accelerated.isPresent()
            ? accelerated.get().logLikelihood(law, acceleration.effects(values))
            : all.logLikelihood(law);
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Values start() {
    return starts().get(0);
  }

  @Override
  public List<Values> starts() {
    return starts.get();
  }

  @Override
  public boolean free(String entry) {
    return kind.free(entry, given);
  }

  @Override
  public Values accept(Values found) {
    return kind.accept(inUse(found), given, found);
  }

  @Override
  public long observations() {
    return all.units();
  }

  @Override
  public double cost() {
    return TAIL_COST * accelerated.map(AcceleratedLives::terms).orElseGet(all::terms);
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
              + (all.seenWorking() && acceleration.size() == 0
                  ? kind.withoutFailures(all, given)
                  : "Add failures, or give the parameters."));
    }
    if (!all.seenWorking()) {
      throw new Problem(
          "dataset",
          "No estimate exists: every unit had failed when it was first seen, so the shorter the life, the better it fits. Add units that were seen working.");
    }
    if (kind.allOpen(given)) {
      kind.scatter(given).ifPresent(this::requireScatter);
      if (acceleration.size() > 0 && !given.has("effects")) {
        regression.requireFailuresAcross();
      }
    }
    return acceleration.size() == 0 && all.dated()
        ? kind.maximum(all, given).map(given::with)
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
    if (acceleration.size() == 0 && all.dated() && all.thinsOut()) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit was observed from new, and failures thin out with age faster than this law allows."
              + remedy);
    }
    if (acceleration.size() > 0) {
      Optional<Values> effects =
          given.has("effects")
              ? Optional.of(given)
              : regression.throughFailures().map(found -> given.with("effects", found));
      if (effects
          .map(acceleration::effects)
          .filter(accelerated.orElseThrow()::identicalUnder)
          .isPresent()) {
        throw new Problem(
            "dataset",
            "No estimate exists: the covariates can explain every life exactly, so the data say nothing of the scatter."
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
                  + " units. Go by the intervals, not the estimates, and consider fixing a parameter from experience."));
    }
    FailureModes.unassigned(written, given).ifPresent(remarks::add);
    Set<String> columns = data.lives().get(0).covariates().byName().keySet();
    if (acceleration.size() == 0 && !columns.isEmpty()) {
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
    double[] effects = acceleration.effects(values);
    return data.lives().stream()
        .map(
            life -> {
              LifeLaw own =
                  law.stretched(
                          AccelerationModel.factor(acceleration.terms(life.covariates()), effects))
                      .after(life.entry());
              return new Residual(
                  "",
                  life.failed() ? life.upper() : life.lower(),
                  life.lower() > life.entry() ? own.failure(life.lower() - life.entry()) : 0,
                  life.failed() ? own.failure(life.upper() - life.entry()) : 1,
                  life.count());
            })
        .toList();
  }

  private LifeSample inUse(Values values) {
    return acceleration.size() == 0
        ? all
        : new LifeSample(acceleration.inUse(data, values).lives());
  }

  private List<Values> guesses() {
    Values known =
        acceleration.size() == 0 || given.has("effects")
            ? given
            : given.with("effects", regression.guess());
    LifeSample lives = inUse(known);
    LifeSample dated =
        lives.dated()
            ? lives
            : new LifeSample(
                new LifetimeData(lives.lives().stream().map(LifeLikelihood::dated).toList())
                    .lives());
    return kind.starts(dated, given).stream().map(start -> start.with(known)).toList();
  }

  private static LifetimeData.Life dated(LifetimeData.Life life) {
    double middle = (Math.max(life.lower(), life.entry()) + life.upper()) / 2;
    return life.failed()
        ? new LifetimeData.Life(
            middle, middle, life.entry(), life.count(), "", Covariates.NONE, life.line())
        : life;
  }
}
