package org.wearbench.core.fit;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;

/**
 * A capability of an estimate: the height of the likelihood at it.
 *
 * @param parameters how many numbers were estimated
 * @param doubts what the user should know before trusting the estimate
 * @since 1.0
 */
public record Maximum(
    Likelihood likelihood, double logLikelihood, int parameters, List<Message> doubts) {
  /**
   * The key of the message that says what the likelihood is of.
   *
   * @since 1.1
   */
  public static final String OBSERVED = "likelihood-of";

  /** Akaike's criterion, 2k − 2ℓ. */
  public double aic() {
    return 2 * parameters - 2 * logLikelihood;
  }

  /** Schwarz's criterion, k·ln n − 2ℓ. */
  public double bic() {
    return parameters * Math.log(likelihood.observations()) - 2 * logLikelihood;
  }

  /**
   * What this is the likelihood of: "12 observations (failures of mode leak)". Two fits to one
   * dataset can be ranked only if they agree on it.
   *
   * @since 1.1
   */
  public String observed() {
    return Digits.of(likelihood.observations())
        + (likelihood.observations() == 1 ? " observation" : " observations")
        + (likelihood.basis().isEmpty() ? "" : " (" + likelihood.basis() + ")");
  }

  /** Adds the log-likelihood, both criteria, what they may be compared with, and the doubts. */
  public void describe(ResultBuilder result) {
    if (Double.isFinite(logLikelihood)) {
      result
          .add(Quantity.of("logLikelihood", "Log-likelihood", "", logLikelihood))
          .add(Quantity.of("aic", "AIC", "", aic()))
          .add(Quantity.of("bic", "BIC", "", bic()))
          .add(
              Message.info("AIC and BIC compare only fits to the same " + observed() + ".")
                  .withKey(OBSERVED));
    }
    doubts.forEach(result::add);
  }
}
