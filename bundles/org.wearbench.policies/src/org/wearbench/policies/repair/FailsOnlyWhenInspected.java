package org.wearbench.policies.repair;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.RandomStream;

/** A subject whose level counts as a failure only when a visit finds it past the threshold. */
record FailsOnlyWhenInspected(Subject named, Wear bare) implements Subject, DirectWear {
  @Override
  public Detection detection() {
    return Detection.HIDDEN;
  }

  @Override
  public LifeLaw life() {
    return named.life();
  }

  @Override
  public Optional<Wear> wear() {
    return Optional.of(bare);
  }

  @Override
  public Optional<ShockRates> shocks() {
    return Optional.empty();
  }

  @Override
  public LifeLaw remainingLife(double age, double level) {
    return named.remainingLife(age, level);
  }

  @Override
  public Belief belief(Readings history) {
    return named.belief(history);
  }

  @Override
  public Unit newUnit() {
    Unit free =
        new WearSubject(bare.withThreshold(Double.POSITIVE_INFINITY), detection()).newUnit();
    return new Unit() {
      @Override
      public void renew(RandomStream random) {
        free.renew(random);
      }

      @Override
      public boolean runTo(double age, RandomStream random) {
        free.runTo(age, random);
        return free.belief().level() >= bare.threshold();
      }

      @Override
      public double failureAge(RandomStream random) {
        return free.belief().age();
      }

      @Override
      public void reduce(double retained) {
        free.reduce(retained);
      }

      @Override
      public OptionalDouble trueLevel() {
        return free.trueLevel();
      }

      @Override
      public Belief belief() {
        return free.belief();
      }
    };
  }
}
