package com.example.wear;

import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Logs;

/** A life law: F(t) = exp(−(scale/t)^shape), which has few early failures and a long tail. */
public final class Frechet extends LifeLawKind {
  /** The kind. */
  public Frechet() {
    super(
        "Fréchet life",
        "A life with R(t) = 1 − exp(−(scale/t)^shape).",
        Parameter.number("shape", "Shape", "The greater, the less scatter.").positive().findable(),
        Parameter.number("scale", "Scale", "The age by which 36.8 % have failed.")
            .positive()
            .unit("{time}")
            .findable());
  }

  @Override
  public ParametricLife law(Values values) {
    double shape = values.number("shape");
    double scale = values.number("scale");
    return ParametricLife.of(
        scale,
        t -> Logs.complement(-Math.pow(scale / t, shape)),
        t -> Math.log(shape / t) + shape * Math.log(scale / t) - Math.pow(scale / t, shape));
  }

  @Override
  protected Values guess(WeibullLife rough, double age) {
    return Values.of("shape", rough.shape() / 2).with("scale", age);
  }
}
