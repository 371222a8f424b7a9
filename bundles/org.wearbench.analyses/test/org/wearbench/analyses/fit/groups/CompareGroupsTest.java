package org.wearbench.analyses.fit.groups;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

class CompareGroupsTest {
  private static Studies compare(String rows, String kind, String by) {
    return new StudyDraft()
        .data("d", "lifetimes", rows)
        .fit("law", kind, "d", "")
        .analysis("test", "compare-groups", "subject=law", "by=" + by)
        .run();
  }

  /** Exponential laws have closed forms, even for the group that has no failure. */
  @Test
  void threeGroupsOfWhichOneHasNoFailure() {
    Studies run = compare("Hours,Status,Make 1,F,a 3,F,a 2,F,b 6,S,b 8,S,c", "exponential", "make");
    double ratio = 2 * (2 * Math.log(2 / 4.0) + Math.log(1 / 8.0) - 3 * Math.log(3 / 20.0));
    assertClose(ratio, run.value("test", "likelihoodRatio"), 1e-9);
    assertClose(Math.exp(-ratio / 2), run.value("test", "pValue"), 1e-9);
    assertClose(2 / 5.0 + 1 / 4.0 + 1 / 3.0, run.cell("test", "logRank", 0, "expected"), 1e-12);
    run.assertSays("test", "\"c\" has no fit");
  }

  /** At age 2, two of the four at risk fail; at 5, one of three, among them the late entrant. */
  @Test
  void theLogRankTestAllowsForTiesAndLateEntry() {
    Studies run =
        compare(
            "Hours,Status,Entry,Make 2,F,0,a 2,F,0,a 5,F,0,b 6,S,0,b 7,S,2,a",
            "exponential",
            "Make");
    assertClose(
        Math.pow(1 - 1 / 3.0, 2) / (1 / 3.0 + 2 / 9.0), run.value("test", "logRank"), 1e-12);
    assertTrue(run.ok("test").chart("weibullPlot").isPresent());
  }

  @Test
  void wearIsComparedToo() {
    Studies run =
        new StudyDraft()
            .data(
                "d",
                "degradation",
                "Unit,Time,Wear,Make a,0,0,x a,1,1,x a,2,4,x b,0,0,y b,1,5,y b,2,12,y")
            .element("process", "law", "kind=wiener dataset=d", "")
            .analysis("test", "compare-groups", "subject=law", "by=Make")
            .run();
    // The variance of the steps is 1 within each group, and 5 in all.
    assertClose(4 * Math.log(5), run.value("test", "likelihoodRatio"), 1e-6);
  }

  @Test
  void aWrongColumnIsNamed() {
    compare("Hours,Status,Make 1,F,a 3,F,b", "exponential", "Maek")
        .assertFails("test", "Maek", "Make");
  }
}
