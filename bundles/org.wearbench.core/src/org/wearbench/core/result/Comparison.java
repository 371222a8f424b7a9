package org.wearbench.core.result;

import java.util.List;

/** The policies that share a subject and costs, ranked. Its finding is the recommendation. */
public record Comparison(String subject, String costs, List<String> policies, Result result) {
  /** Copies the list. */
  public Comparison {
    policies = List.copyOf(policies);
  }
}
