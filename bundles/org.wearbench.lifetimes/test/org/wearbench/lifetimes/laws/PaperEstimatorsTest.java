package org.wearbench.lifetimes.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

class PaperEstimatorsTest {
  private static Studies fit(
      String rows, String kind, String parameters, String estimator, String options) {
    return new StudyDraft()
        .data("d", "lifetimes", rows)
        .element(
            "process",
            "law",
            "kind=" + kind + " dataset=d",
            StudyDraft.parameters(parameters)
                + "<estimator kind=\""
                + estimator
                + "\">"
                + StudyDraft.parameters(options)
                + "</estimator>")
        .run();
  }

  /** Lives that lie on a law's line at Benard's ranks give that law back. */
  @ParameterizedTest
  @CsvSource({
    "weibull, shape=2 scale=50 location=30, location=",
    "weibull, shape=2 scale=50, shape=2",
    "weibull, shape=2 scale=50, scale=50",
    "lognormal, mu=3 sigma=0.4, ''",
    "normal-life, mean=80 sd=9, ''",
    "gumbel-life, location=80 scale=9, ''",
    "log-logistic, shape=3 scale=7, ''",
    "exponential, rate=0.03, ''"
  })
  void pointsOnALineGiveThatLine(String kind, String truth, String written) {
    StudyView study = new StudyDraft().component("c", kind, truth).view();
    LifeLaw law = study.model("c", Subject.class).life();
    String rows =
        IntStream.rangeClosed(1, 9)
            .mapToObj(rank -> law.quantile((rank - 0.3) / 9.4) + ",F")
            .collect(Collectors.joining(" ", "Hours,Status ", ""));
    Studies run = fit(rows, kind, written, "rank-regression", "direction=y-on-x");
    for (String pair : truth.split(" ")) {
      assertClose(
          Double.parseDouble(pair.split("=")[1]), run.value("law", pair.split("=")[0]), 1e-5);
    }
  }

  @Test
  void aCountIsSoManyRows() {
    assertEquals(
        fit("Hours,Status 3,F 5,F 5,F 5,S 5,S 9,F", "weibull", "", "rank-regression", "ranks=exact")
            .value("law", "shape"),
        fit(
                "Hours,Status,Count 9,F,1 5,S,2 5,F,2 3,F,1",
                "weibull",
                "",
                "rank-regression",
                "ranks=exact")
            .value("law", "shape"));
  }

  @Test
  void whatHasNoRanksOrNoLineIsRefused() {
    fit("Hours,Status,Entry 3,F,1 5,F,0", "weibull", "", "rank-regression", "")
        .assertFails("law", "late");
    fit("Hours,Status 3,F 5,F", "gompertz", "", "rank-regression", "").assertFails("law", "paper");
    fit("Hours,Status 3,F 5,F", "weibull", "defective=0.5", "rank-regression", "")
        .assertFails("law", "defective");
    fit("Hours,Status 3,F 3,F 5,S", "weibull", "", "rank-regression", "")
        .assertFails("law", "different ages");
    fit("Hours,Status 3,S", "weibull", "", "weibayes", "").assertFails("law", "shape");
  }

  /** The 90 % point of the gamma law of shape 2 is 3.889720170. */
  @Test
  void weibayesGivesABoundAndSaysSo() {
    String rows = "Hours,Status,Entry 3,F,0 5,S,1";
    Studies weibull = fit(rows, "weibull", "shape=2", "weibayes", "confidence=0.9");
    assertClose(Math.sqrt((9 + 25 - 1) / 3.889720170), weibull.value("law", "scale"), 1e-8);
    weibull.assertSays("law", "90 % lower bound");
    Studies exponential = fit(rows, "exponential", "", "weibayes", "");
    assertClose(3.889720170 / 7, exponential.value("law", "rate"), 1e-8);
    exponential.assertSays("law", "90 % upper bound");
  }
}
