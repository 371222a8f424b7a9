package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.kind.Value;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.TimeChanged;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The {@code cd-*} cases of {@code paroissin.json}, at their own tolerances. */
class ThesisCasesTest {
  private static final String POWER_LAW = "shape=2, exponent=1.5, rate=2";
  private static final String MODULATED = "shapes=1 3, rate=1, switching=0 0.5; 1 0";
  private static final String MOMENTS =
      "<estimator kind='moments'><parameter name='intervals' value='none'/></estimator>";

  @Test
  void fixedThresholds() {
    LifeLaw life = ProcessStudies.subject("gamma", POWER_LAW, "threshold='10'").life();
    check("cd-fixed", life.failure(4), life.density(4));
    check("cd-mttf", Map.of("mttf", life.mean().value(), "q10", life.quantile(0.1)));
    life = ProcessStudies.subject("gamma", "shape=1, rate=1", "threshold='500'").life();
    check("cd-fixed-large", life.failure(480), life.density(480));
    check(
        "cd-mttf-linear",
        DoubleStream.of(0.1, 1, 5)
            .map(
                level ->
                    Studies.run(
                            ProcessStudies.component(
                                "gamma", "shape=1, rate=1", "threshold='" + level + "'"))
                        .value("c", "meanLife"))
            .toArray());
    check(
        "cd-hazard",
        DoubleStream.of(0.01, 0.1, 1, 10)
            .map(
                ProcessStudies.subject("gamma", "shape=2, exponent=0.5, rate=1", "threshold='3'")
                        .life()
                    ::hazard)
            .toArray());
  }

  @Test
  void randomThresholds() {
    LifeLaw life = withStrength("exponential", "rate=0.1");
    check("cd-exp", life.failure(4), life.density(4));
    life = withStrength("gamma", "shape=4, rate=0.4");
    for (String id :
        List.of("cd-gamma", "cd-gamma-power", "cd-erlang-thesis", "cd-erlang-slides")) {
      check(id, life.failure(4));
    }
    check("cd-gamma-density", life.density(4));
    check("cd-weibull-threshold", withStrength("weibull", "shape=3, scale=10").failure(4));
  }

  /**
   * The shape t + 0.1(1 − exp(−t)) is concave, and yet the hazard rises: cd-ageing-fixed and
   * cd-ageing-gamma.
   */
  @Test
  void aConcaveShapeMayStillAge() {
    double[] times = Grids.map(Grids.linear(1, 2000, 2000), i -> 100 * i * i / 4e6);
    double[] gains =
        IntStream.range(0, times.length)
            .mapToDouble(
                i -> {
                  double from = i == 0 ? 0 : times[i - 1];
                  return times[i] - from + 0.1 * (Math.exp(-from) - Math.exp(-times[i]));
                })
            .toArray();
    String shape =
        "rate=1, times="
            + Value.Numbers.of(times).text()
            + ", gains="
            + Value.Numbers.of(gains).text();
    for (String study :
        List.of(
            ProcessStudies.component("free-form-gamma", shape, "threshold='5'"),
            ProcessStudies.withStrength(
                "free-form-gamma", shape, "", "gamma", "shape=4, rate=1"))) {
      Studies.run(study + "<analysis id='a' kind='ageing-class' subject='c'/>")
          .assertSays("a", "The life is IFR:", "numerical");
    }
  }

  @Test
  void perturbedMoments() {
    JsonObject given = given("cd-perturbed-fit");
    Studies run =
        Studies.run(
            ProcessStudies.fitted(
                "unit,time,value\n"
                    + steps(
                        "A",
                        ProcessStudies.numbers(given.get("dt")),
                        ProcessStudies.numbers(given.get("increments")),
                        ""),
                "perturbed-gamma",
                "",
                MOMENTS));
    check(
        "cd-perturbed-fit",
        run.value("p", "rate"),
        run.value("p", "shape"),
        Math.pow(run.value("p", "sigma"), 2));
    double[] durations =
        IntStream.range(0, 10_000).mapToDouble(i -> new double[] {0.5, 1, 2, 1}[i % 4]).toArray();
    Studies plan =
        Studies.run(
            ProcessStudies.fitted(
                "unit,time,value\n" + steps("A", durations, durations, ""),
                "perturbed-gamma",
                "shape=2, rate=1, sigma=0.5",
                ""));
    check(
        "cd-perturbed-se",
        IntStream.range(0, 3)
            .mapToDouble(row -> plan.cell("p", "momentErrors", row, "standardError"))
            .toArray());
  }

  @Test
  void perturbedMomentsWithACovariate() {
    JsonObject given = given("cd-covariate-fit");
    double[] loads = ProcessStudies.numbers(given.get("x"));
    String rows =
        IntStream.range(0, loads.length)
            .mapToObj(
                u ->
                    steps(
                        "U" + u,
                        new double[] {1, 1, 1, 1, 1, 1},
                        ProcessStudies.numbers(given.getAsJsonArray("increments").get(u)),
                        "," + loads[u]))
            .collect(Collectors.joining());
    Studies run =
        Studies.run(
            ProcessStudies.fitted(
                "unit,time,value,load\n" + rows,
                "perturbed-gamma",
                "exponentialCovariates=load",
                MOMENTS));
    check(
        "cd-covariate-fit",
        Map.of(
            "beta",
            run.value("p", "coefficients[1]"),
            "alpha",
            run.value("p", "shape"),
            "xi",
            run.value("p", "rate"),
            "sigma2",
            Math.pow(run.value("p", "sigma"), 2)));
  }

  @Test
  void passagesOfAPerturbedGammaProcess() {
    String process = "shape=2, rate=1, sigma=1";
    Studies run = passages("perturbed-gamma", process, 5, "times=2.5");
    check(
        "cd-first-passage",
        Map.of(
            "rho0",
            run.value("a", "fallRate"),
            "cdf",
            run.cell("a", "passages", 0, "first"),
            "laplace",
            run.value("a", "discountedFirstPassage"),
            "mean",
            run.value("c", "meanLife")));
    check(
        "cd-last-passage", run.cell("a", "passages", 0, "last"), run.value("a", "meanLastPassage"));
    check(
        "cd-last-reflected",
        passages("perturbed-gamma", process, 5, "reflected=true")
            .value("a", "discountedLastPassage"));
  }

  @Test
  void passagesOfWienerAndPoissonProcesses() {
    Studies run = passages("wiener", "drift=1, sigma=1", 3, "times=3, level=2");
    check("cd-scale-laplace", run.value("a", "discountedFirstPassage"));
    check("cd-last-wiener", run.cell("a", "passages", 0, "last"));
    check("cd-preventive-last", run.value("a", "returnChance"));
    run =
        passages(
            "perturbed-compound-poisson", "drift=0.3, sigma=1, jumpRate=1.5, sizeRate=2", 3, "");
    check("cd-renewal", run.value("a", "discountedFirstPassage"));
    check("cd-last-laplace", run.value("a", "discountedLastPassage"));
  }

  @Test
  void modulatedLife() {
    LifeLaw life = ProcessStudies.subject("modulated-gamma", MODULATED, "threshold='10'").life();
    check("cd-modulated", life.failure(6));
    check("cd-modulated-mttf", life.mean().value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "modulated | modulated-gamma | " + MODULATED,
        "slow | gamma | shape=1, rate=1",
        "fast | gamma | shape=3, rate=1"
      })
  void replacement(String name, String kind, String parameters) {
    Studies run =
        Studies.run(
            ProcessStudies.component(kind, parameters, "threshold='10'")
                + """
                <component id='hidden' process='p' threshold='10' failure='hidden'/>
                <costs id='flat' preventive='1' corrective='1' downtime='2'/>
                <costs id='dear' preventive='1' corrective='5'/>
                <policy id='block' kind='block-replacement' subject='hidden' costs='flat'/>
                <policy id='age' kind='age-replacement' subject='c' costs='dear'/>\
                """);
    check(
        "cd-policy-" + name,
        Map.of(
            "block_delta",
            run.value("block", "interval"),
            "block_cost",
            run.value("block", "costRate"),
            "age_delta",
            run.value("age", "age"),
            "age_cost",
            run.value("age", "costRate")));
  }

  @Test
  void randomInitiation() {
    Studies run =
        Studies.run(
            ProcessStudies.fitted(
                    fromOrigin(given("cd-initiation-fit")), "delayed-wiener", "", MOMENTS)
                + ProcessStudies.threshold(10));
    check(
        "cd-initiation-fit",
        Map.of(
            "lambda",
            run.value("p", "initiationRate"),
            "mu",
            run.value("p", "drift"),
            "sigma2",
            Math.pow(run.value("p", "sigma"), 2),
            "mttf",
            run.value("c", "meanLife")));
    String known = "drift=1, sigma=0.5, initiationRate=0.4";
    check(
        "cd-initiation-law",
        ProcessStudies.subject("delayed-wiener", known, "threshold='10'").life().failure(12));
    check(
        "cd-initiation-variance",
        Math.pow(
            Studies.run(
                    ProcessStudies.fitted(
                        ProcessStudies.path(0, 0, 0, 1, 2, 3, 4), "delayed-wiener", known, ""))
                .cell("p", "momentErrors", 0, "standardError"),
            2));
  }

  /** With a bootstrap, whose resamples lack some dates. */
  @Test
  void aFreeShape() {
    Studies run =
        Studies.run(
            ProcessStudies.fitted(
                fromOrigin(given("cd-semiparametric")),
                "free-form-gamma",
                "",
                "<estimator kind='moments'/>"));
    check("cd-semiparametric", Map.of("scale", 1 / run.value("p", "rate")));
    double shape = 0;
    for (int i = 0; i < 5; i++) {
      shape += run.value("p", "gains[" + (i + 1) + "]");
      assertClose(
          ProcessStudies.numbers(answer("cd-semiparametric").getAsJsonObject().get("eta"))[i],
          shape,
          tolerance("cd-semiparametric"));
    }
  }

  @Test
  void aProcessFromALife() {
    String expert = "lifeShape=3, lifeScale=10, gap=5, rate=1";
    Studies run =
        Studies.run(ProcessStudies.component("matched-gamma", expert + ", form=power-law", ""));
    check(
        "cd-inverse",
        Map.of(
            "alpha",
            run.value("p", "shape"),
            "beta",
            run.value("p", "exponent"),
            "distance",
            run.value("p", "distance")));
    Subject exact = ProcessStudies.subject("matched-gamma", expert, "");
    TimeChanged clock = exact.wear().orElseThrow().process().as(TimeChanged.class).orElseThrow();
    for (int i = 0; i < 2; i++) {
      double age = 5.0 * (i + 1);
      assertClose(
          ProcessStudies.numbers(answer("cd-inverse").getAsJsonObject().get("eta"))[i],
          clock.span(0, age),
          1e-9);
      assertClose(Math.exp(-Math.pow(age / 10, 3)), exact.life().reliability(age), 1e-10);
    }
  }

  private static LifeLaw withStrength(String kind, String parameters) {
    return Studies.view(ProcessStudies.withStrength("gamma", POWER_LAW, "", kind, parameters))
        .model("c", Subject.class)
        .life();
  }

  private static Studies passages(
      String kind, String parameters, double threshold, String options) {
    return Studies.run(
        ProcessStudies.component(kind, parameters, "threshold='" + threshold + "'")
            + "<analysis id='a' kind='last-passage' subject='c'>"
            + ProcessStudies.parameters("discount=0.5," + options)
            + "</analysis>");
  }

  private static String steps(String unit, double[] durations, double[] rises, String ending) {
    StringBuilder rows = new StringBuilder(unit + ",0,0" + ending + "\n");
    double time = 0;
    double level = 0;
    for (int i = 0; i < rises.length; i++) {
      time += durations[i];
      level += rises[i];
      rows.append(unit + "," + time + "," + level + ending + "\n");
    }
    return rows.toString();
  }

  private static String fromOrigin(JsonObject given) {
    StringBuilder rows = new StringBuilder("unit,time,value\n");
    JsonArray units = given.getAsJsonArray("readings");
    for (int u = 0; u < units.size(); u++) {
      rows.append("U" + u + ",0,0\n");
      JsonArray levels = units.get(u).getAsJsonArray();
      for (int i = 0; i < levels.size(); i++) {
        rows.append(
            levels.get(i).isJsonNull()
                ? ""
                : "U"
                    + u
                    + ","
                    + given.getAsJsonArray("times").get(i)
                    + ","
                    + levels.get(i)
                    + "\n");
      }
    }
    return rows.toString();
  }

  private static JsonObject given(String id) {
    return Studies.reference("paroissin.json", id).getAsJsonObject("parameters");
  }

  private static JsonElement answer(String id) {
    return Studies.reference("paroissin.json", id).get("recomputed");
  }

  private static double tolerance(String id) {
    return Studies.reference("paroissin.json", id)
        .getAsJsonObject("tolerance")
        .get("rel")
        .getAsDouble();
  }

  /** Checks the first answers of a case. */
  private static void check(String id, double... found) {
    double[] expected =
        answer(id).isJsonArray()
            ? ProcessStudies.numbers(answer(id))
            : new double[] {answer(id).getAsDouble()};
    for (int i = 0; i < found.length; i++) {
      assertEquals(expected[i], found[i], tolerance(id) * expected[i], id);
    }
  }

  private static void check(String id, Map<String, Double> found) {
    found.forEach(
        (name, value) ->
            assertEquals(
                answer(id).getAsJsonObject().get(name).getAsDouble(),
                value,
                tolerance(id) * value,
                id + " " + name));
  }
}
