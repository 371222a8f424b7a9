package org.wearbench.support.study;

import java.util.List;
import org.wearbench.core.result.Result;

/** The policies that share a subject and costs, ranked. Its finding is the recommendation. */
public record Comparison(String subject, String costs, List<String> policies, Result result) {
  /** Copies the list. */
  public Comparison {
    policies = List.copyOf(policies);
  }
}
