package org.wearbench.acceptance.inference;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.estimator;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.powerLaw;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.testsupport.Studies;

/** The posterior, against quadrature done elsewhere and against conjugate laws. */
class BayesianTest {
  private static final String FEW =
      readings("data", "A,0,0\nA,1,0.4\nA,2,1.1\nA,3,1.4\nA,4,2.3\nA,5,2.5");

  private static JsonObject reference(String id) {
    return Studies.reference("paroissin.json", id);
  }

  private static String cracks(String inside) {
    JsonObject given = reference("us-bayes-exact").getAsJsonObject("parameters");
    StringBuilder rows = new StringBuilder();
    for (int unit = 0; unit < 8; unit++) {
      for (int i = 0; i < 6; i++) {
        rows.append(
            unit
                + ","
                + given.getAsJsonArray("times").get(i)
                + ","
                + given.getAsJsonArray("readings").get(unit).getAsJsonArray().get(i)
                + "\n");
      }
    }
    return readings("data", rows.toString())
        + fitted("gamma", parameters("detectionLimit", 2) + inside, 10);
  }

  @ParameterizedTest
  @CsvSource({"exact, 0", "censored, 1"})
  void likelihoodWithADetectionLimit(String form, int index) {
    Fit fit = Studies.view(cracks(parameters("firstDetection", form))).model("wear", Fit.class);
    assertClose(
        reference("us-bayes-loglik").getAsJsonArray("recomputed").get(index).getAsDouble(),
        fit.estimate()
            .as(Maximum.class)
            .orElseThrow()
            .likelihood()
            .logAt(fit.values().with("shape", 1).with("rate", 2)),
        1e-7);
  }

  @ParameterizedTest
  @CsvSource({"us-bayes-exact, exact", "us-bayes-source, censored"})
  void posteriorUnderJeffreysPrior(String id, String form) {
    String text =
        cracks(parameters("firstDetection", form) + estimator("bayesian", "prior", "jeffreys"));
    JsonObject expected = reference(id).getAsJsonObject("recomputed");
    Studies study = Studies.run(text);
    assertClose(expected.get("alpha").getAsDouble(), study.value("wear", "shape"), 1e-4);
    assertClose(
        expected.get("mean_T").getAsDouble(), study.value("unit", "predictiveMeanLife"), 1e-4);
    assertClose(
        expected.get("median_T").getAsDouble(), study.value("unit", "predictiveMedianLife"), 1e-4);
    assertClose(expected.get("q10_T").getAsDouble(), study.value("unit", "predictiveB10"), 1e-4);
    assertTrue(
        study.value("wear", "rHat") < 1.01 && study.value("wear", "effectiveSampleSize") > 1000);
    List<Uncertainty.Weighted> posterior =
        Studies.view(text)
            .model("wear", Fit.class)
            .estimate()
            .uncertainty()
            .orElseThrow()
            .posterior(1000, new Run(1, 2, Catalogues.installed(), Monitor.SILENT));
    assertClose(
        expected.get("beta").getAsDouble(),
        posterior.stream()
            .mapToDouble(point -> point.weight() / point.values().number("rate"))
            .sum(),
        1e-4);
  }

  @Test
  void replacementDateUnderEachLoss() {
    Studies study =
        Studies.run(
            cracks(estimator("bayesian", "prior", "jeffreys"))
                + analysis("date", "replacement-date", "subject='unit'", "late", 9, "early", 1));
    assertClose(
        reference("us-bayes-mean").get("recomputed").getAsDouble(),
        study.value("date", "squaredLoss"),
        1e-4);
    assertClose(
        reference("us-bayes-exact").getAsJsonObject("recomputed").get("median_T").getAsDouble(),
        study.value("date", "absoluteLoss"),
        1e-4);
    assertClose(
        reference("us-bayes-decision").get("recomputed").getAsDouble(),
        study.value("date", "asymmetricLoss"),
        1e-4);
  }

  /** The reference has four digits. Chains get 2 %, which is over four of their standard errors. */
  @ParameterizedTest
  @CsvSource({"quadrature, 0.002", "chains, 0.02"})
  void lasersWithADetectionLimit(String method, double tolerance) {
    JsonObject expected =
        Studies.reference("fits.json")
            .getAsJsonObject("datasets")
            .getAsJsonObject("laser")
            .getAsJsonObject("detectionLimit")
            .getAsJsonObject("posterior");
    Studies study =
        Studies.run(
            shared("laser.csv", "degradation")
                + fitted(
                    "gamma",
                    parameters("detectionLimit", 2) + estimator("bayesian", "method", method),
                    10));
    for (String name : List.of("shape", "rate")) {
      JsonObject law = expected.getAsJsonObject(name);
      assertClose(law.get("mean").getAsDouble(), study.value("wear", name), tolerance);
      assertClose(
          law.get("sd").getAsDouble(),
          study.quantity("wear", name).standardError().orElseThrow(),
          2.5 * tolerance);
      assertClose(law.get("q025").getAsDouble(), interval(study, "wear", name).lower(), tolerance);
      assertClose(law.get("q975").getAsDouble(), interval(study, "wear", name).upper(), tolerance);
    }
    assertClose(
        expected.getAsJsonObject("predictiveLife").get("b10").getAsDouble(),
        study.value("unit", "predictiveB10"),
        tolerance / 20);
  }

  /**
   * With shape 2, a Gamma(4, 1) prior on the rate becomes Gamma(4 + 10, 1 + 2.5). The same prior on
   * shape/rate is checked by its mean.
   */
  @Test
  void anExpertsPriorIsConjugate() {
    Quantity rate =
        Studies.run(
                FEW
                    + fitted(
                        "gamma",
                        parameters("shape", 2)
                            + estimator("bayesian", "priors", "rate ~ gamma(4, 0.5)"),
                        5))
            .quantity("wear", "rate");
    assertClose(14 / 3.5, rate.value(), 1e-6);
    assertClose(Math.sqrt(14) / 3.5, rate.standardError().orElseThrow(), 1e-5);
  }

  @Test
  void aFirmPriorOnARatioSetsTheSpeed() {
    Studies study =
        Studies.run(
            FEW
                + fitted(
                    "gamma",
                    estimator(
                        "bayesian",
                        "priors",
                        "shape/rate ~ lognormal 0.8 0.001; shape ~ uniform 1 3"),
                    5));
    assertClose(0.8, study.value("wear", "shape") / study.value("wear", "rate"), 1e-4);
    assertTrue(
        interval(study, "wear", "shape").lower() > 1
            && interval(study, "wear", "shape").upper() < 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shap ~ gamma 1 1|Did you mean \"shape\"",
        "shape is large|cannot be read",
        "shape ~ gama 1 1|Did you mean \"gamma\"",
        "shape ~ gamma 1 -1|no such law",
        "shape ~ uniform -2 -1|leaves it no value",
        "shape ~ gamma 1 1; shape ~ gamma 2 1|already settled"
      })
  void aBadPriorIsExplained(String priors, String said) {
    Studies.run(FEW + fitted("gamma", estimator("bayesian", "priors", priors), 5))
        .assertFails("wear", said);
  }

  /** Six failures leave shapes near 0 possible, under which the mean life has no bound. */
  @Test
  void meansThatRestOnAFarTailAreDoubted() {
    Studies study =
        Studies.run(
            shared("bearing-cage.csv", "lifetimes")
                + "<process id='life' kind='weibull' dataset='data'>"
                + estimator("bayesian")
                + "</process><component id='unit' process='life'/>");
    study.assertSays("life", "posterior of scale has so long a tail");
    study.assertSays("unit", "may be infinite");
  }

  @Test
  void aPowerLawGivesTheSameLifeInAnyUnitOfTime() {
    DoubleUnaryOperator b10 =
        unit ->
            Studies.view(powerLaw(unit, estimator("bayesian", "steps", 200)))
                    .model("unit", Subject.class)
                    .life()
                    .quantile(0.1)
                / unit;
    assertClose(b10.applyAsDouble(1), b10.applyAsDouble(1e6), 1e-6);
  }

  @Test
  void aPredictiveLifeFromDrawsHasItsError() {
    Studies study =
        Studies.run(cracks(estimator("bayesian", "prior", "jeffreys", "method", "chains")));
    Studies.assertWithinNoise(13.743506752, study.quantity("unit", "predictiveB10"));
    assertTrue(study.quantity("unit", "predictiveB10").standardError().orElseThrow() < 0.1);
  }

  @Test
  void anImproperPosteriorIsRefused() {
    Studies.run(
            "<dataset id='data' kind='lifetimes'>time,event\n"
                + "100,0\n"
                + "200,0</dataset><process id='wear' kind='exponential' dataset='data'>"
                + estimator("bayesian")
                + "</process>")
        .assertFails("wear", "No posterior exists");
  }

  @Test
  void shortChainsSayThatTheyDidNotConverge() {
    Studies.run(
            FEW
                + fitted(
                    "gamma", parameters("exponent", "") + estimator("bayesian", "steps", 200), 5))
        .assertSays("wear", "did not converge");
  }
}
