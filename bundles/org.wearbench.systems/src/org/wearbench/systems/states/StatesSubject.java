package org.wearbench.systems.states;

import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.law.ChainLife;

/** A component that moves between states. Its life is the time until it is first down. */
public final class StatesSubject extends LifeSubject {
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.99;
  private final MultiState states;

  /** A component with these states and this life. */
  public StatesSubject(MultiState states, Supplier<LifeLaw> life, Mounting mounting) {
    super(life, withoutLevels(mounting));
    this.states = states;
  }

  /** The time until a small chain first has a score of 1 or more. */
  public static LifeLaw firstDown(RateMatrix rates, double[] scores, Run run) {
    return ChainLife.of(rates, state -> scores[state] >= 1, 0, run).orElseThrow();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == MultiState.class
        ? Optional.of(capability.cast(states))
        : super.as(capability);
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    if (!states.recovers()) {
      return;
    }
    double end = life().quantile(LAST_SHOWN);
    double[] ages = Grids.linear(0, Double.isFinite(end) ? end : life().timeScale(), POINTS);
    result
        .add(
            Quantity.of(
                "availability",
                "Long-run availability",
                "",
                states.chance(Double.POSITIVE_INFINITY, score -> score < 1)))
        .add(
            Quantity.of(
                "unavailability",
                "Long-run unavailability",
                "",
                states.chance(Double.POSITIVE_INFINITY, score -> score >= 1)))
        .add(
            Chart.of(
                "availability",
                "Availability",
                Axis.of("Age", "{time}"),
                Axis.of("Chance", ""),
                Layer.line(
                    "Up at that age",
                    ages,
                    Grids.map(ages, age -> states.chance(age, score -> score < 1)))))
        .info("The life shown is the time until it is first down.");
  }
}
