package org.wearbench.support.law;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.Grids;

/** Shows the availability of a component that is repaired as it moves between states. */
public final class StateAvailability {
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.99;

  private StateAvailability() {}

  /** Adds the long-run figures, and a chart that spans the time to the first failure. */
  public static void describe(MultiState states, LifeLaw life, ResultBuilder result) {
    double end = life.quantile(LAST_SHOWN);
    double[] ages = Grids.linear(0, Double.isFinite(end) ? end : life.timeScale(), POINTS);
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
