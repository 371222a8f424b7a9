package org.wearbench.analyses.fit.life;

import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The reliability at chosen ages, and chosen B lives. */
class ReliabilityTest {
  /** The limits are from SciPy, by Brent's method on the constrained maximum. */
  @Test
  void profileLimitsAtAnAge() {
    Studies study =
        Studies.run(
            shared("laser.csv", "degradation")
                + fitted("gamma", "", 10)
                + analysis("figures", "reliability", "subject='unit'", "ages", "3000 4400"));
    assertClose(0.763868, interval(study, "figures", "reliability[2]").lower(), 1e-5);
    assertClose(0.967135, interval(study, "figures", "reliability[2]").upper(), 1e-5);
    assertClose(4175.315978, interval(study, "figures", "b10").lower(), 1e-6);
  }

  @Test
  void aSystemOfGivenParts() {
    String pair =
        "<process id='life' kind='weibull'>"
            + parameters("shape", 2, "scale", 10)
            + "</process><component id='unit' process='life'/><system id='pair' kind='series'><part"
            + " subject='unit' count='2'/></system>";
    Studies study =
        Studies.run(
            pair
                + analysis("figures", "reliability", "subject='pair'", "ages", 5, "shares", 0.001));
    assertClose(Math.exp(-0.5), study.value("figures", "reliability[1]"), 1e-12);
    assertClose(Math.sqrt(-50 * Math.log(0.999)), study.value("figures", "b0.1"), 1e-9);
    Studies.run(pair + analysis("figures", "reliability", "subject='pair'", "shares", 10))
        .assertFails("figures", "shares");
  }

  @Test
  void aUnitFarInTheTailHasARemainingLife() {
    Studies run =
        new StudyDraft()
            .component("unit", "weibull", "shape=2 scale=10")
            .analysis("now", "remaining-life", "subject=unit", "age=300 horizon=1")
            .run();
    assertClose(0.00245408818, 1 - run.value("now", "risk"), 1e-8);
    assertClose(Math.sqrt(90_000 + 100 * Math.log(2)) - 300, run.value("now", "medianLife"), 1e-8);
  }
}
