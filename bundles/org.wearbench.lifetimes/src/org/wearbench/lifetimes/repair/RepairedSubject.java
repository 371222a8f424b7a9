package org.wearbench.lifetimes.repair;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Approximation;

/** A component that is repaired at each failure. Its life is the time to the first. */
final class RepairedSubject extends LifeSubject implements Repaired, Fleet {
  private final VirtualAge model;
  private final Lazy<Approximation> failureRate;

  RepairedSubject(VirtualAge model, Run run) {
    super(model::law, Detection.EVIDENT);
    this.model = model;
    failureRate = new Lazy<>(() -> model.failureRate(run));
  }

  @Override
  public Unit newUnit() {
    return new VirtualAgeUnit(model);
  }

  @Override
  public Optional<Approximation> meanFailures(double age) {
    return model.poisson()
        ? Optional.of(Approximation.exact(model.law().cumulativeHazard(age)))
        : Optional.empty();
  }

  @Override
  public Approximation failureRate() {
    return failureRate.get();
  }

  @Override
  public List<Member> members(Dataset data) {
    return data.require(EventData.class, "events").units().stream()
        .map(
            log ->
                new Member(
                    log.unit(),
                    1,
                    RepairLikelihood.end(log),
                    new NextFailure(VirtualAgeFilter.after(model, log))))
        .toList();
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    result.info(
        "The life shown is the time to the first failure; the unit is then repaired and runs on.");
  }
}
