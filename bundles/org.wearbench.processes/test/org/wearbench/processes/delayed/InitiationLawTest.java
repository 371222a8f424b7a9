package org.wearbench.processes.delayed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Normal;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Delays that are not exponential. References are from SciPy's quadrature and simplex search. */
class InitiationLawTest {
  private static final String READINGS =
      """
      unit,time,value
      A,0,0
      A,1,0.4
      A,2,1.5
      A,3,2.3
      B,0,0
      B,1,0
      B,2,0.6
      B,3,1.9
      C,0,0
      C,1,0
      C,2,0.2
      C,3,1.0
      D,0,0
      D,2,0
      D,3,0.5
      E,0,0
      E,4,0""";

  private static Subject wall(String delay) {
    return ProcessStudies.subject(
        "delayed-wiener", "drift=0.5, sigma=0.6, " + delay, "threshold='10'");
  }

  @Test
  void aDensityThatIsInfiniteAtZeroIsIntegrated() {
    LifeLaw life = wall("initiation=weibull, initiationShape=0.5, initiationScale=20").life();
    Studies.assertClose(0.476298319298, life.failure(30), 1e-8);
    Studies.assertClose(60, life.mean().value(), 1e-12);
  }

  @Test
  void aUnitThatStillWaitsHasAnOlderCoating() {
    Subject wall =
        wall("initiation=lognormal, initiationMu=2, initiationSigma=0.5, initiationRate=9");
    double age = Math.exp(2);
    LifeLaw left = wall.belief(Readings.of("A", new double[] {age}, new double[1])).remainingLife();
    double mean = 20 + 2 * Math.exp(2.125) * Normal.cdf(0.5) - age;
    Studies.assertClose(mean, left.mean().value(), 1e-8);
    Studies.assertClose(mean, left.meanUpTo(1000).value(), 1e-8);
  }

  @Test
  void theDelayIsFittedToTheDatesOfTheFirstChanges() {
    Studies run =
        Studies.run(ProcessStudies.fitted(READINGS, "delayed-wiener", "initiation=weibull", ""));
    Studies.assertClose(1.32266246, run.value("p", "initiationShape"), 1e-5);
    Studies.assertClose(2.49891814, run.value("p", "initiationScale"), 1e-5);
    Studies.assertClose(1, run.value("p", "drift"), 1e-5);
  }

  @Test
  void aWeibullShapeOfOneIsTheExponentialFit() {
    Studies plain = Studies.run(ProcessStudies.fitted(READINGS, "delayed-wiener", "", ""));
    Studies weibull =
        Studies.run(
            ProcessStudies.fitted(
                READINGS,
                "delayed-wiener",
                "initiation=weibull, initiationShape=1, firstChange=size",
                ""));
    assertEquals(plain.value("p", "logLikelihood"), weibull.value("p", "logLikelihood"), 1e-6);
  }
}
