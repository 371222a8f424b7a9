package org.wearbench.parts.environments;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadedProcess;
import org.wearbench.support.load.LoadedTrajectory;

/**
 * A process whose clock runs exp(γ) times as fast under a load of stress γ (Bagdonavičius and
 * Nikulin 2001). A load holds through each step of the environment. The clock starts with the wear.
 *
 * @param clock the law of the clock after any time, from each load
 * @param record the loads that one unit has been through, if they are known
 */
record AcceleratedProcess(
    Degradation base, LoadClock clock, double startAge, double[] opening, Optional<LoadPath> record)
    implements LoadedProcess {
  /** The process of some wear, starting under the first load. */
  static AcceleratedProcess of(Wear wear, LoadChain loads, double step) {
    LoadClock clock = new LoadClock(loads, step);
    clock.requireFewSteps(wear.passage(wear.startAge(), wear.start()).timeScale());
    return new AcceleratedProcess(
        wear.process(), clock, wear.startAge(), loads.only(0), Optional.empty());
  }

  /** Nothing else that holds of the base process holds on a random clock. */
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == GaugeError.class
        ? base.as(capability)
        : LoadedProcess.super.as(capability);
  }

  @Override
  public LoadChain loads() {
    return clock.loads();
  }

  @Override
  public double loadStep() {
    return clock.step();
  }

  @Override
  public LoadedProcess opening(double[] law) {
    return new AcceleratedProcess(base, clock, startAge, law, record);
  }

  @Override
  public Optional<LoadedProcess> after(LoadPath loads) {
    return Optional.of(new AcceleratedProcess(base, clock, startAge, opening, Optional.of(loads)));
  }

  @Override
  public double[] loadAt(double age) {
    return record
        .map(known -> loads().only(known.at(age)))
        .orElseGet(() -> loadAfter(opening, 0, age));
  }

  @Override
  public boolean ageless() {
    return base.as(MarkovDegradation.class).filter(MarkovDegradation::stationary).isPresent();
  }

  @Override
  public List<Message> doubtsWithoutRecord() {
    return ageless()
        ? List.of()
        : List.of(
            Message.warning(
                "The future of this process depends on how far its clock has run, which is taken to be the mean for the unit's age. Name a record of loads to make that exact."));
  }

  /** The age on the clock: from the record, or else on average. */
  double ownAge(double age) {
    if (age <= startAge || record.isEmpty()) {
      return age <= startAge
          ? age
          : startAge + clock.mean(opening, age) - clock.mean(opening, startAge);
    }
    DoubleSummaryStatistics run = new DoubleSummaryStatistics();
    record
        .get()
        .replay(startAge, age, (from, to, load) -> run.accept((to - from) * clock.speed(load)));
    return startAge + run.getSum();
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return passage(age, loadAt(age), level, threshold);
  }

  @Override
  public LifeLaw passage(double age, double[] load, double level, double threshold) {
    double left =
        WholeSteps.fit(age, loadStep())
            ? 0
            : (WholeSteps.in(age, loadStep()) + 1) * loadStep() - age;
    return new AcceleratedLife(
        base.passage(ageless() ? age : ownAge(age), level, threshold), clock, load, left);
  }

  @Override
  public Degradation given(Readings history) {
    return with(
        base.given(
            new Readings(
                history.unit(),
                Grids.map(history.times(), this::ownAge),
                history.levels(),
                history.lines(),
                history.covariates())));
  }

  @Override
  public Degradation under(Covariates conditions) {
    return with(base.under(conditions));
  }

  private AcceleratedProcess with(Degradation other) {
    return other == base ? this : new AcceleratedProcess(other, clock, startAge, opening, record);
  }

  @Override
  public double reading(double level, RandomStream random) {
    return base.reading(level, random);
  }

  @Override
  public List<Approximation> loadAtFailure(Wear wear) {
    throw new Problem(
        "atReplacement",
        "chained serves only to reproduce the cracks of Huynh (2011). Use carry or reset.");
  }

  @Override
  public LoadedTrajectory newTrajectory() {
    return new AcceleratedTrajectory(this);
  }
}
