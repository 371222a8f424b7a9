package org.wearbench.analyses.fit.paths;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;

/** The ages at which simulated units fail, under the density of the computed life law. */
final class FailureHistogram {
  /** The chart ends at this quantile of the life, or at so many medians if the tail is long. */
  private static final double LAST_SHOWN = 0.995;

  private static final double MOST_MEDIANS = 6;
  private static final int POINTS = 121;

  private FailureHistogram() {}

  static Chart of(Subject subject, int units, Run run) {
    LifeLaw life = subject.life();
    double median = life.quantile(0.5);
    double typical = median > 0 && Double.isFinite(median) ? median : life.timeScale();
    double last = Math.max(typical, Math.min(life.quantile(LAST_SHOWN), MOST_MEDIANS * typical));
    // The Rice rule, with bars of whole steps where time is discrete.
    int bars = (int) Math.ceil(2 * Math.cbrt(units));
    double step = subject.timeStep();
    double width = step > 0 ? step * Math.ceil(last / bars / step) : last / bars;
    int[] counts = new int[(int) Math.min(bars, Math.ceil(last / width))];
    double end = width * counts.length;
    run.parallel(units, i -> failureAge(subject, end, run.stream("failure times", i))).stream()
        .filter(Double::isFinite)
        .forEach(
            age ->
                counts[(int) Math.max(0, Math.min(counts.length - 1, (age - step / 2) / width))]++);
    List<Layer> layers = new ArrayList<>();
    for (int bar = 0; bar < counts.length; bar++) {
      layers.add(
          new Layer.Box(
              "Simulated", "", bar * width, (bar + 1) * width, 0, counts[bar] / (units * width)));
    }
    double[] ages = Grids.linear(0, end, POINTS);
    layers.add(Layer.line("Density of the life law", ages, Grids.map(ages, life::density)));
    return new Chart(
        "failureTimes",
        "Failure times of " + Digits.of(units) + " simulated units",
        Axis.of("Age", "{time}"),
        Axis.of("Density", "1/{time}"),
        layers);
  }

  private static double failureAge(Subject subject, double end, RandomStream random) {
    Unit unit = subject.newUnit();
    unit.renew(random);
    return unit.runTo(end, random) ? unit.failureAge(random) : Double.POSITIVE_INFINITY;
  }
}
