package org.wearbench.analyses.decision.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.DecisionStudies.analysis;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.numbers.gamma.Digamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.Catalogues;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** The block replacement cases of Paroissin (2015), section 4.2. */
class BlockSensitivityTest {
  private static final double MANY = 1e9;
  private static final String CLOSED_FORM =
      analysis("sure", "decision-uncertainty", "method", "closed-form");

  private record Asymptotic(Values values, double[][] matrix) implements Estimate, Uncertainty {
    @Override
    public Optional<Uncertainty> uncertainty() {
      return Optional.of(this);
    }

    @Override
    public Optional<Covariance> covariance() {
      return Optional.of(new Covariance(List.of("shape", "scale"), matrix));
    }

    @Override
    public String method() {
      return "asymptotic";
    }

    @Override
    public List<Values> draws(int count, Run run) {
      return List.of();
    }

    @Override
    public Optional<Band> band(
        Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
      return Optional.empty();
    }
  }

  private static double reference(String id, int index) {
    JsonElement value = Studies.reference("paroissin.json", id).get("recomputed");
    return (value.isJsonArray() ? value.getAsJsonArray().get(index) : value).getAsDouble();
  }

  /** So many lives with a mean of 10. */
  private static String exponential(int count, double price) {
    return fitted("exponential", "5,1," + count / 2 + "\n15,1," + count / 2)
        + costs("preventive", price, "corrective", price, "downtime", 10);
  }

  /**
   * Lives in the proportions of the Weibull law itself, so that the fit has its parameters and its
   * information.
   */
  private static String weibull(double count) {
    return fitted(
            "weibull",
            IntStream.range(-100, 16)
                .mapToObj(
                    i -> {
                      double log = i / 4.0;
                      return 10 * Math.exp(log / 2.5)
                          + ",1,"
                          + Math.round(count * Math.exp(log - Math.exp(log)) / 4);
                    })
                .filter(row -> !row.endsWith(",0"))
                .collect(Collectors.joining("\n")))
        + costs("preventive", 10, "corrective", 10, "downtime", 5);
  }

  private static String fitted(String kind, String rows) {
    return "<dataset id=\"lives\" kind=\"lifetimes\">\ntime,event,count\n"
        + rows
        + "\n</dataset><process id=\"wear\" kind=\""
        + kind
        + "\" dataset=\"lives\"/>"
        + DecisionStudies.component("hidden");
  }

  private static double variance(Studies study, String name, double count) {
    return count * Math.pow(study.quantity("sure", name).standardError().orElseThrow(), 2);
  }

  @Test
  void exponentialOptimum() {
    Studies study =
        Studies.run(exponential(100, 5) + policy("p", "block-replacement") + CLOSED_FORM);
    assertClose(reference("us-block-optimum", 0), study.value("sure", "p.interval"), 1e-7);
    assertClose(reference("us-block-optimum", 1), study.value("sure", "p.costRate"), 1e-7);
    assertClose(reference("us-block-optimum", 1), study.value("p", "costRate"), 1e-7);
    assertClose(reference("us-block-var-delay", 0), variance(study, "p.interval", 100), 1e-6);
    assertClose(reference("us-block-var-optcost", 0), variance(study, "p.costRate", 100), 1e-6);
  }

  @Test
  void exponentialAtAGivenInterval() {
    Studies study =
        Studies.run(
            exponential(100, 5)
                + policy("p", "block-replacement", DecisionStudies.parameters("interval", 5))
                + CLOSED_FORM);
    assertClose(reference("us-block-var-cost", 0), variance(study, "p.costRate", 100), 1e-6);
  }

  @Test
  void weibullOptimum() {
    Studies study = Studies.run(weibull(MANY) + policy("p", "block-replacement") + CLOSED_FORM);
    assertClose(reference("us-block-weibull-optimum", 0), study.value("sure", "p.interval"), 1e-7);
    assertClose(reference("us-block-weibull-optimum", 1), study.value("sure", "p.costRate"), 1e-7);
  }

  /**
   * A fit's own covariance is numerical, so the exact inverse information of one life takes its
   * place.
   */
  @Test
  void weibullVariances() {
    StudyView study = Studies.view(weibull(1000) + policy("p", "block-replacement"));
    Fit fit = study.model("wear", Fit.class);
    Values truth = fit.values().with("shape", 2.5).with("scale", 10);
    double factor = 6 / (Math.PI * Math.PI);
    double lag = 1 + Digamma.value(1);
    Estimate exact =
        new Asymptotic(
            truth,
            new double[][] {
              {6.25 * factor, 10 * lag * factor}, {10 * lag * factor, 16 * (1 + lag * lag * factor)}
            });
    AnalysisKind kind =
        Catalogues.installed().get(ExtensionPoint.ANALYSES, "decision-uncertainty").kind();
    ResultBuilder result = new ResultBuilder(Units.NONE);
    kind.analyse(
        new AnalysisTask(
            Optional.empty(),
            Optional.empty(),
            Settings.defaults(kind.declaration()).fixing(Values.NONE.with("method", "closed-form")),
            study.withModel(
                "wear",
                new Fit(fit.kind(), fit.settings(), fit.data(), exact, fit.kind().create(truth))),
            new Run(1, 1, Catalogues.installed(), Monitor.SILENT)),
        result);
    List<String> names = List.of("p.interval", "p.costRate");
    for (int i = 0; i < names.size(); i++) {
      assertClose(
          reference("us-block-weibull", i),
          Math.pow(
              result.build().value(names.get(i)).orElseThrow().standardError().orElseThrow(), 2),
          1e-5);
    }
  }

  /** From 1,000 draws the width of an interval has a standard error of 3 %; four are allowed. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void drawsAgreeWithTheClosedFormOnLargeSamples(boolean ageing) {
    Studies study =
        Studies.run(
            (ageing ? weibull(2000) : exponential(2000, 5))
                + policy("p", "block-replacement")
                + analysis("sure", "decision-uncertainty", "draws", 1000, "robust", false));
    for (String name : List.of("p.interval", "p.costRate")) {
      Quantity.Interval drawn = study.quantity("sure", name).interval().orElseThrow();
      Quantity.Interval closed =
          study.quantity("sure", name + ".closedForm").interval().orElseThrow();
      double width = closed.upper() - closed.lower();
      assertClose(width, drawn.upper() - drawn.lower(), 0.12);
      assertEquals(closed.lower(), drawn.lower(), 0.1 * width);
    }
  }

  /**
   * The best interval is finite only while the mean life exceeds the price over that of downtime,
   * here 8.
   */
  @Test
  void drawsWithoutAFiniteOptimumAreCounted() {
    Studies study =
        Studies.run(
            exponential(10, 80)
                + policy("p", "block-replacement")
                + analysis("sure", "decision-uncertainty"));
    study.assertSays("sure", "has no finite best interval in", "closed form for \"p\" is unsafe");
    assertEquals(
        Double.POSITIVE_INFINITY,
        study.quantity("sure", "p.interval").interval().orElseThrow().upper());
  }

  @Test
  void theClosedFormRefusesOtherPolicies() {
    Studies.run(exponential(10, 5) + policy("p", "run-to-failure") + CLOSED_FORM)
        .assertFails("sure", "The closed form needs", "use draws");
  }
}
