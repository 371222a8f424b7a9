package org.wearbench.core.life;

import org.wearbench.core.result.Axis;

/**
 * The scales on which the laws of a family are straight lines (Meeker and Escobar 1998, chapter 6).
 *
 * @param family its name, for titles
 * @param age the scale of age, linear or logarithmic
 * @param percent the scale of the percentage failed
 * @since 1.1
 */
public record ProbabilityPaper(String family, Axis.Scale age, Axis.Scale percent) {
  /** For Weibull and exponential laws. */
  public static final ProbabilityPaper WEIBULL =
      new ProbabilityPaper("Weibull", Axis.Scale.LOGARITHMIC, Axis.Scale.WEIBULL);

  /** For lognormal laws. */
  public static final ProbabilityPaper LOGNORMAL =
      new ProbabilityPaper("Lognormal", Axis.Scale.LOGARITHMIC, Axis.Scale.PROBIT);

  /** For log-logistic laws. */
  public static final ProbabilityPaper LOG_LOGISTIC =
      new ProbabilityPaper("Log-logistic", Axis.Scale.LOGARITHMIC, Axis.Scale.LOGIT);

  /** For normal laws. */
  public static final ProbabilityPaper NORMAL =
      new ProbabilityPaper("Normal", Axis.Scale.LINEAR, Axis.Scale.PROBIT);

  /** For Gumbel's law of the smallest extreme value. */
  public static final ProbabilityPaper GUMBEL =
      new ProbabilityPaper("Gumbel", Axis.Scale.LINEAR, Axis.Scale.WEIBULL);

  /** The horizontal coordinate of an age. */
  public double x(double time) {
    return age.position(time);
  }

  /** The vertical coordinate of a share failed, between 0 and 1. */
  public double y(double share) {
    return percent.position(100 * share);
  }
}
