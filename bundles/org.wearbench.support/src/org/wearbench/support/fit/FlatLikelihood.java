package org.wearbench.support.fit;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;

/** Tells the reader of a parameter that the data leave open. */
public final class FlatLikelihood {
  private static final String KEY = "data-cannot-tell-";

  /** An interval that covers this share of a bounded range says nothing of the parameter. */
  private static final double WHOLE = 0.9;

  /** A limit within this share of a bounded range from its end rounds to that end. */
  private static final double AT_END = 5e-4;

  private FlatLikelihood() {}

  /**
   * A warning if the interval of an estimate has no end on some side, or covers nearly all that is
   * possible.
   */
  public static Optional<Message> warning(Quantity estimate, Parameter parameter) {
    Domain possible = parameter.domain();
    return estimate
        .interval()
        .filter(
            range -> range.upper() - range.lower() >= WHOLE * (possible.high() - possible.low()))
        .map(
            range ->
                new Message(
                    Message.Severity.WARNING,
                    "The data cannot tell "
                        + estimate.name()
                        + ": any value"
                        + span(range, possible)
                        + " fits about as well as "
                        + Digits.of(estimate.value(), 3)
                        + ". Do not read anything into the estimate. Give it a value, choose a"
                        + " simpler model, or add data.",
                    parameter.name(),
                    KEY + estimate.name()));
  }

  /** Whether a result has that warning of an entry. */
  public static boolean shown(String entry, ResultBuilder result) {
    return result.build().messages().stream().anyMatch(each -> each.key().equals(KEY + entry));
  }

  private static String span(Quantity.Interval range, Domain possible) {
    // Where the likelihood is level up to an end, a search stops at some place just short of it.
    boolean atEnd =
        range.lower() - possible.low() < AT_END * (possible.high() - possible.low())
            && Double.isFinite(possible.high());
    String lower = Digits.of(atEnd ? possible.low() : range.lower(), 3);
    String upper = Digits.of(range.upper(), 3);
    if (Double.isFinite(range.lower())) {
      return " from " + lower + (Double.isFinite(range.upper()) ? " to " + upper : " up");
    }
    return Double.isFinite(range.upper()) ? " up to " + upper : "";
  }
}
