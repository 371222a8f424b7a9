package org.wearbench.support.study;

import java.util.List;
import org.wearbench.core.result.Result;

/** The policies that share a subject and costs, ranked. Its finding is the recommendation. */
public record Comparison(String subject, String costs, List<String> policies, Result result) {
  /** The key of the finding that says what to do. */
  public static final String RECOMMENDATION = "recommendation";

  /** The key of the remark on what rounding the settings costs. */
  public static final String ROUNDING = "rounding";

  /** The key of the remark on how sure the cost and the saving are. */
  public static final String CONFIDENCE = "confidence";

  /** The key of the remark on how costs are counted. */
  public static final String BASIS = "basis";

  /** Copies the list. */
  public Comparison {
    policies = List.copyOf(policies);
  }
}
