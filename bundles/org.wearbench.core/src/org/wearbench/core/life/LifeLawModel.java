package org.wearbench.core.life;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.LivesInUse;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;

/** A life law as a process. It offers the law itself as a capability. */
record LifeLawModel(LifeLawKind kind, Values values) implements ProcessModel, LivesInUse {
  /** A smaller share of lives below age 0 moves no figure in the digits shown. */
  private static final double NOTABLE = 1e-4;

  @Override
  public Subject mount(Mounting mounting) {
    Detection detection = LifeSubject.withoutLevels(mounting);
    return mounting
        .data()
        .flatMap(data -> data.as(LifetimeData.class))
        .filter(data -> values.has("covariates"))
        .<Subject>map(
            data ->
                new AcceleratedComponent(
                    kind.law(values),
                    new Lazy<>(() -> AccelerationModel.of(data, values)),
                    values,
                    detection))
        .orElseGet(() -> new Component(kind.law(values), detection));
  }

  private static class Component extends LifeSubject {
    Component(LifeLaw law, Detection detection) {
      super(() -> law, detection);
    }

    @Override
    public void describe(Run run, ResultBuilder result) {
      warnBelowZero(life(), result);
    }
  }

  /** A component whose units in service each have a life of their own, from their covariates. */
  private static final class AcceleratedComponent extends Component implements Fleet {
    private final ParametricLife law;
    private final Lazy<AccelerationModel> acceleration;
    private final Values values;

    AcceleratedComponent(
        ParametricLife law,
        Lazy<AccelerationModel> acceleration,
        Values values,
        Detection detection) {
      super(law, detection);
      this.law = law;
      this.acceleration = acceleration;
      this.values = values;
    }

    @Override
    public Subject under(Covariates conditions) {
      return conditions.byName().isEmpty()
          ? this
          : new Component(
              law.stretched(acceleration.get().factor(conditions, values)), detection());
    }

    @Override
    public List<Member> members(Dataset data) {
      return data.require(LifetimeData.class, "lifetimes").lives().stream()
          .filter(life -> !life.failed())
          .map(
              life ->
                  new Member(
                      "line " + life.line(),
                      life.count(),
                      life.lower(),
                      law.stretched(acceleration.get().factor(life.covariates(), values))
                          .after(life.lower())))
          .toList();
    }
  }

  @Override
  public LifetimeData inUse(LifetimeData written) {
    LifetimeData data = FailureModes.select(written, values);
    return AccelerationModel.of(data, values).inUse(data, values);
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return ProcessModel.super.as(capability).or(() -> kind.law(values).as(capability));
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    describeFit(
        new Fit(kind, new Settings(values, List.of()), data, () -> values, this), run, result);
  }

  @Override
  public void describeFit(Fit fit, Run run, ResultBuilder result) {
    warnBelowZero(kind.law(values), result);
    fit.data()
        .flatMap(any -> any.as(LifetimeData.class))
        .ifPresent(
            written -> {
              LifetimeData data = FailureModes.select(written, values);
              AccelerationModel acceleration = AccelerationModel.of(data, values);
              acceleration.describe(values, result);
              new LifeFitCharts(kind, fit.estimate(), data, acceleration, run).describe(result);
              FailureModes.describe(kind, data, values, run, result);
            });
    kind.describe(fit, run, result);
  }

  private static void warnBelowZero(LifeLaw law, ResultBuilder result) {
    if (law.failure(0) > NOTABLE) {
      result.warn(
          "This law puts "
              + Digits.percent(law.failure(0))
              + " of its weight below age 0, so that share of new units is taken to fail at once. If early failures matter, choose a law of positive lives, such as weibull.");
    }
  }
}
