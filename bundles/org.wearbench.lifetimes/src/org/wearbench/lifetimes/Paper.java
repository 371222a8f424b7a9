package org.wearbench.lifetimes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/**
 * The vertical scale of a probability plot, on which a family's laws are straight against the
 * logarithm of age.
 */
enum Paper {
  WEIBULL("Weibull", "ln(−ln R)", reliability -> Math.log(-Math.log(reliability))),
  LOGNORMAL(
      "Lognormal",
      "Normal score of the share failed",
      reliability -> -Normal.quantile(reliability));
  private final String family;
  private final String caption;
  private final DoubleUnaryOperator scale;

  Paper(String family, String caption, DoubleUnaryOperator scale) {
    this.family = family;
    this.caption = caption;
    this.scale = scale;
  }

  /**
   * Each step of the estimate is plotted at half its height (Meeker and Escobar 1998, section 6.4).
   */
  Chart plot(Survival survival, Optional<LifeLaw> law) {
    List<Survival.Step> steps = survival.thinned();
    double[] ages = steps.stream().mapToDouble(Survival.Step::age).toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Series(
            "Data",
            Layer.Style.POINTS,
            ages,
            steps.stream()
                .mapToDouble(step -> scale.applyAsDouble((step.before() + step.reliability()) / 2))
                .toArray()));
    law.filter(any -> ages.length > 0)
        .ifPresent(
            fit ->
                layers.add(
                    Layer.line(
                        "Model",
                        ages,
                        Grids.map(ages, age -> scale.applyAsDouble(fit.reliability(age))))));
    return new Chart(
        family.toLowerCase(Locale.ROOT) + "Plot",
        family + " probability plot",
        Axis.logarithmic("Age", "{time}"),
        Axis.of(caption, ""),
        layers);
  }
}
