package org.wearbench.processes.crack;

import static org.wearbench.testsupport.MonitoringStudies.element;
import static org.wearbench.testsupport.MonitoringStudies.readings;

import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.CrackCases;
import org.wearbench.testsupport.MonitoringStudies;
import org.wearbench.testsupport.Studies;

/** The Paris-Erdogan law, estimated from simulated lengths. */
class CrackFitTest {
  private static final double COEFFICIENT = 0.002;
  private static final double EXPONENT = 2.5;
  private static final double STRESS = 1.5;
  private static final double VARIANCE = 0.6;

  /** Lengths of so many units, each read eight times, so many steps of 0.5 apart. */
  private static String lengths(int units, int steps) {
    RandomStream random = new RandomStream(11);
    StringJoiner rows = new StringJoiner(" ");
    for (int unit = 0; unit < units; unit++) {
      double length = 0.5 + 2 * random.uniform();
      for (int step = 0; step <= 7 * steps; step++) {
        if (step % steps == 0) {
          rows.add("U" + unit + "," + step * 0.5 + "," + length);
        }
        length +=
            Math.exp(Math.sqrt(VARIANCE) * random.normal())
                * COEFFICIENT
                * Math.pow(STRESS * Math.sqrt(length), EXPONENT)
                * 0.5;
      }
    }
    return readings(rows.toString());
  }

  private static Studies fit(String data, String given) {
    return Studies.run(
        data
            + element(
                "process", "paris-erdogan", "id='wear' dataset='readings'", "step=0.5," + given));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10})
  void theParametersAreRecoveredHoweverFarApartTheReadings(int steps) {
    Studies study = fit(lengths(100, steps), "stress=" + STRESS);
    Studies.assertWithinNoise(COEFFICIENT, study.quantity("wear", "coefficient"));
    Studies.assertWithinNoise(EXPONENT, study.quantity("wear", "exponent"));
    Studies.assertWithinNoise(VARIANCE, study.quantity("wear", "noiseVariance"));
  }

  @Test
  void theLikelihoodOfSingleStepsIsLognormal() {
    Studies study = fit(readings("A,0,1 A,0.5,2 A,1,6"), "stress=1,exponent=2");
    // The rises over length × step are 2 and 4.
    double variance = Math.pow(Math.log(2) / 2, 2);
    Studies.assertClose(Math.sqrt(8), study.value("wear", "coefficient"), 1e-9);
    Studies.assertClose(variance, study.value("wear", "noiseVariance"), 1e-9);
    Studies.assertClose(
        -Math.log(2 * Math.PI * variance) - 1 - Math.log(4),
        study.value("wear", "logLikelihood"),
        1e-9);
  }

  @Test
  void coefficientAndStressCannotBeToldApart() {
    String data = lengths(5, 1);
    fit(data, "").assertFails("wear", "cannot tell coefficient from stress");
    Studies one = fit(data, "stress=1");
    Studies other = fit(data, "coefficient=0.01");
    Studies.assertClose(
        one.value("wear", "logLikelihood"), other.value("wear", "logLikelihood"), 1e-9);
    Studies.assertClose(
        one.value("wear", "coefficient"),
        0.01 * Math.pow(other.value("wear", "stress"), other.value("wear", "exponent")),
        1e-9);
  }

  @Test
  void impossibleLengthsAreNamed() {
    fit(readings("A,0,0 A,0.5,1 A,1,3"), "stress=1").assertFails("wear", "unit A", "never grows");
    fit(readings("A,0,1 A,0.5,2 A,1.2,4"), "stress=1").assertFails("wear", "unit A", "no multiple");
  }

  /** The figures come from a regression, and from 200,000 simulated lives, in numpy. */
  @Test
  void theCracksOfVirklerMatchARegression() {
    Studies study =
        Studies.run(
            "<dataset id='readings' kind='degradation' source='"
                + Studies.data("virkler.csv")
                + "'/>"
                + element(
                    "process", "paris-erdogan", "id='wear' dataset='readings'", "step=20,stress=1")
                + MonitoringStudies.component("threshold='30'"));
    Studies.assertClose(3.732701893, study.value("wear", "exponent"), 1e-8);
    Studies.assertClose(5.80850992e-4, study.value("wear", "coefficient"), 1e-8);
    Studies.assertClose(0.01301386977, study.value("wear", "noiseVariance"), 1e-8);
    Studies.assertClose(157.416093, study.value("wear", "logLikelihood"), 1e-8);
    CrackCases.assertAgrees(221.742, 0.017, study.quantity("unit", "meanLife"));
  }
}
