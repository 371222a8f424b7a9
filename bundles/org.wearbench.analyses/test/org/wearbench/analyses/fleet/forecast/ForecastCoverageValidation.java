package org.wearbench.analyses.fleet.forecast;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.StudyDraft;

/**
 * Simulates registers, fits a Weibull law to each, and counts how many of that fleet's true futures
 * fall within the 90 % limits of its failures. The futures are simulated here, from the true law.
 */
class ForecastCoverageValidation {
  private static final double SHAPE = 2.5;
  private static final double SCALE = 40;
  private static final int REGISTERS = 200;
  private static final int FUTURES = 100;

  /** The bounds allow two standard errors beside the 87 to 93 % that is asked. */
  @ParameterizedTest
  @CsvSource({"60, 3, Infinity", "900, 12, Infinity", "400, 40, 30"})
  void theLimitsCoverTheFuture(int units, double horizon, double age) {
    SummaryStatistics covered = new SummaryStatistics();
    SummaryStatistics failures = new SummaryStatistics();
    for (int i = 0; i < REGISTERS; i++) {
      RandomStream random = new RandomStream(RandomStream.derive(units, i));
      StringBuilder rows = new StringBuilder("Age,Status");
      List<Double> running = new ArrayList<>();
      for (int unit = 0; unit < units; unit++) {
        double since = Math.ceil(45 * random.uniform()) - 0.5;
        double life = life(0, random);
        rows.append(life < since ? " " + life + ",failed" : " " + since + ",running");
        if (life >= since) {
          running.add(since);
        }
      }
      Quantity.Interval limits = limits(rows.toString(), horizon, age, i);
      int inside = 0;
      for (int future = 0; future < FUTURES; future++) {
        int count = running.stream().mapToInt(each -> failures(each, horizon, age, random)).sum();
        failures.addValue(count);
        inside += count >= limits.lower() && count <= limits.upper() ? 1 : 0;
      }
      covered.addValue((double) inside / FUTURES);
    }
    double error = covered.getStandardDeviation() / Math.sqrt(REGISTERS);
    String found =
        String.format(
            Locale.ROOT,
            "%d units, %.1f failures: %.3f ± %.3f",
            units,
            failures.getMean(),
            covered.getMean(),
            error);
    System.out.println(found);
    assertTrue(covered.getMean() > 0.87 - 2 * error, found);
    assertTrue(failures.getMean() < 100 || covered.getMean() < 0.93 + 2 * error, found);
  }

  private static Quantity.Interval limits(String rows, double horizon, double age, int seed) {
    StudyDraft study =
        new StudyDraft().data("fleet", "lifetimes", rows).fit("law", "weibull", "fleet", "");
    if (Double.isFinite(age)) {
      study
          .costs("preventive=1 corrective=5")
          .policy("p", "age-replacement", "law-unit", "age=" + age);
    }
    FleetForecast analysis = new FleetForecast();
    ResultBuilder result = new ResultBuilder(Units.NONE);
    analysis.analyse(
        new AnalysisTask(
            Optional.of(Double.isFinite(age) ? "p" : "law-unit"),
            Optional.empty(),
            Settings.defaults(analysis.declaration()).fixing(Values.of("horizon", horizon)),
            study.view(),
            new Run(seed, 1, Catalogues.installed(), Monitor.SILENT)),
        result);
    return result.build().value("failures").flatMap(Quantity::interval).orElseThrow();
  }

  private static double life(double age, RandomStream random) {
    return SCALE * Math.pow(Math.pow(age / SCALE, SHAPE) + random.exponential(), 1 / SHAPE);
  }

  /** With an infinite age of replacement, nothing is renewed. */
  private static int failures(double present, double horizon, double age, RandomStream random) {
    if (Double.isInfinite(age)) {
      return life(present, random) - present < horizon ? 1 : 0;
    }
    int count = 0;
    double time = 0;
    for (double from = present < age ? present : 0; time < horizon; from = 0) {
      double life = life(from, random);
      time += Math.min(life, age) - from;
      count += life < age && time < horizon ? 1 : 0;
    }
    return count;
  }
}
