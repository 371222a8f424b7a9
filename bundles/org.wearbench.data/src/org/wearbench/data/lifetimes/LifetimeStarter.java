package org.wearbench.data.lifetimes;

import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;
import org.wearbench.data.layouts.PooledConditions;

/** The models and policies of a first study of lifetimes. */
final class LifetimeStarter {
  private LifetimeStarter() {}

  static Starter of(Dataset data) {
    return new Starter(
        Values.NONE,
        Stream.of("weibull", "lognormal", "exponential").map(Starter.Model::of).toList(),
        false,
        List.of("run-to-failure", "age-replacement", "block-replacement"),
        PooledConditions.cautions(
            data.require(LifetimeData.class, "lifetimes").lives(), LifetimeData.Life::covariates));
  }
}
