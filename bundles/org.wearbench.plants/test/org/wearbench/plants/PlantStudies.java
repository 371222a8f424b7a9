package org.wearbench.plants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Small plants, written as text. */
final class PlantStudies {
  private PlantStudies() {}

  static String parameters(String pairs) {
    return StudyDraft.parameters(pairs);
  }

  /** A component with a process of its own. */
  static String component(String id, String kind, String parameters, String attributes) {
    return "<process id='"
        + id
        + "-law' kind='"
        + kind
        + "'>"
        + parameters(parameters)
        + "</process><component id='"
        + id
        + "' process='"
        + id
        + "-law' "
        + attributes
        + "/>";
  }

  /**
   * A unit that all but surely fails at an age of 100, so that histories can be worked out by hand.
   */
  static String clockwork(String id, String attributes) {
    return component(id, "normal-life", "mean=100 sd=1e-7", attributes);
  }

  static String system(String id, String kind, String parameters, String parts) {
    return "<system id='"
        + id
        + "' kind='"
        + kind
        + "'>"
        + parameters(parameters)
        + parts
        + "</system>";
  }

  static String row(String tag, String name, String attributes, String parameters) {
    return "<"
        + tag
        + " name='"
        + name
        + "' "
        + attributes
        + ">"
        + parameters(parameters)
        + "</"
        + tag
        + ">";
  }

  /** A task with the name of its subject, at the prices "jobs". */
  static String task(String subject, String kind, String attributes, String parameters) {
    return row(
        "task",
        subject,
        "subject='" + subject + "' kind='" + kind + "' costs='jobs' " + attributes,
        parameters);
  }

  /** The plant "plan" of the system "line", with its prices. */
  static String plant(String site, String jobs, String contents) {
    return "<costs id='site' "
        + site
        + "/><costs id='jobs' "
        + jobs
        + "/><policy id='plan' kind='plant' subject='line' costs='site'>"
        + contents
        + "</policy>";
  }

  static String simulated(double precision) {
    return "<simulator kind='monte-carlo'>" + parameters("precision=" + precision) + "</simulator>";
  }

  static Solution solve(String study) {
    return Studies.view(study).model("plan", Solution.class);
  }

  static Evaluation cost(String study) {
    return solve(study).evaluation();
  }

  /**
   * Requires a value within four standard errors, which wrongly fails 6 times in 100,000 seeds, or
   * within its bound.
   */
  static void assertAgrees(double expected, Approximation actual) {
    assertEquals(
        expected,
        actual.value(),
        actual.margin(Approximation.exact(expected), 4) + 1e-7 * Math.abs(expected));
    assertTrue(actual.error() <= 0.05 * Math.abs(expected), "too rough to tell: " + actual);
  }
}
