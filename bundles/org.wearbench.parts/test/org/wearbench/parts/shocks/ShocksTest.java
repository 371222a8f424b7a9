package org.wearbench.parts.shocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.HuynhStudies.shocks;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/**
 * Lives under shocks, and intensities from records. Each simulation wrongly fails 6 times in
 * 100,000 seeds.
 */
class ShocksTest {
  private static final String WEAR = HuynhStudies.process("gamma", "shape", 0.1, "rate", 0.1);

  private static String unit(String shocks) {
    return WEAR + HuynhStudies.component("threshold=\"30\"", shocks);
  }

  private static Subject subject(String study) {
    return Studies.view(study).model("unit", Subject.class);
  }

  /**
   * The intensity is {@code intercept + slope × age} at every level that a working unit can have.
   */
  @ParameterizedTest
  @CsvSource({
    "30, 0.01, 0.1, 0.01, 0.002",
    "45, 0.01, 0.1, 0.01, 0",
    "20, 0.03, 0.03, 0.03, 0.002",
    "0, 0.01, 0.1, 0.1, 0.002",
    "20, 0, 0, 0, 0"
  })
  void shocksThatIgnoreWearMultiplyTheReliability(
      double level, double low, double high, double intercept, double slope) {
    LifeLaw life =
        subject(
                unit(
                    shocks(
                        "level",
                        level,
                        "low",
                        low,
                        "high",
                        high,
                        "lowSlope",
                        slope,
                        "highSlope",
                        slope)))
            .life();
    for (double age : new double[] {1, 20, 90}) {
      Studies.assertClose(
          Math.exp(-age * (intercept + slope * age / 2)) * IncompleteGamma.lower(0.1 * age, 3),
          life.reliability(age),
          1e-10);
    }
  }

  /** With φ the chance of no shock before the switch, the mean is (1 − φ)/low + φ/high. */
  @Test
  void withoutAThresholdOnlyShocksEndALife() {
    Studies study =
        Studies.run(
            WEAR + HuynhStudies.component("", shocks("level", 20, "low", 0.01, "high", 0.1)));
    double early =
        Quadrature.integrate(
                age -> age == 0 ? 1 : Math.exp(-0.01 * age) * IncompleteGamma.lower(0.1 * age, 2),
                1e-10,
                0,
                30,
                100,
                500)
            .value();
    Studies.assertClose(early + (1 - 0.01 * early) / 0.1, study.value("unit", "meanLife"), 1e-5);
    assertEquals(1, study.value("unit", "shockShare"), 1e-6);
  }

  @Test
  void withoutAThresholdOrShocksNothingFails() {
    Studies.run(WEAR + HuynhStudies.component("", shocks("level", 20, "low", 0, "high", 0)))
        .assertFails("unit", "Nothing makes it fail");
  }

  /** The mean residual life falls with infinite slope just below the switching level. */
  @ParameterizedTest
  @CsvSource({"14.999, 8.430", "14.999999, 8.093", "15, 7.655"})
  void meanResidualLifeNearTheSwitch(double level, double expected) {
    Subject subject = subject(unit(shocks("level", 15, "low", 0.01, "high", 0.1)));
    assertEquals(expected, subject.remainingLife(7, level).mean().value(), 5e-4);
  }

  /** The reference's limits are where the mean residual life is 8.5 at ages 4.5, 9 and so on. */
  @ParameterizedTest
  @CsvSource({"4.5, 13.2832227", "13.5, 11.2933523", "27, 5.4093986"})
  void meanResidualLifeGivenAgeAndLevel(double age, double level) {
    Approximation mean = subject(HuynhStudies.CHAPTER_6).remainingLife(age, level).mean();
    assertEquals(8.5, mean.value(), mean.error() + 1e-6);
    assertTrue(mean.error() < 1e-3 * mean.value(), mean::toString);
  }

  /**
   * A unit is simulated here on its own, by thinning, with its wear read only at candidate shocks.
   */
  private record Fate(double[] readings, double end, boolean shock) {
    static Fate of(
        RandomStream random, double step, int visits, ShockRates rates, double threshold) {
      DoubleStream.Builder readings = DoubleStream.builder().add(0);
      double most = rates.highest(step * visits);
      double age = 0;
      double level = 0;
      for (int visit = 1; visit <= visits; ) {
        double candidate = age + random.exponential() / most;
        double next = Math.min(candidate, visit * step);
        level += random.gamma(0.5 * (next - age)) / 0.5;
        age = next;
        if (level >= threshold
            || next == candidate && random.uniform() * most < rates.at(age, level)) {
          return new Fate(readings.build().toArray(), age, level < threshold);
        }
        if (next < candidate) {
          readings.add(level);
          visit++;
        }
      }
      return new Fate(readings.build().toArray(), age, false);
    }
  }

  @Test
  void eachCauseHasItsShare() {
    RandomStream random = new RandomStream(3);
    ShockRates rates = new ShockRates(15, 0.01, 0.0025, 0.1, 0.0025);
    int count = 100_000;
    double share =
        IntStream.range(0, count).filter(i -> Fate.of(random, 150, 1, rates, 30).shock()).count()
            / (double) count;
    Studies study = Studies.run(HuynhStudies.CHAPTER_6);
    assertEquals(
        share, study.value("unit", "shockShare"), 4 * Math.sqrt(share * (1 - share) / count));
    assertEquals(1, study.value("unit", "shockShare") + study.value("unit", "wearShare"), 1e-9);
  }

  private static String records(int units, ShockRates rates, String parameters) {
    RandomStream random = new RandomStream(5);
    StringBuilder readings = new StringBuilder("unit,time,value\n");
    StringBuilder events = new StringBuilder("unit,time,event\n");
    for (int unit = 0; unit < units; unit++) {
      Fate fate = Fate.of(random, 5, 8, rates, Double.POSITIVE_INFINITY);
      for (int i = 0; i < fate.readings().length; i++) {
        readings.append("u" + unit + "," + 5 * i + "," + fate.readings()[i] + "\n");
      }
      events.append("u" + unit + "," + fate.end() + (fate.shock() ? ",failure\n" : ",end\n"));
    }
    return "<dataset id=\"readings\" kind=\"degradation\">"
        + readings
        + "</dataset><dataset id=\"log\" kind=\"events\">"
        + events
        + "</dataset>"
        + "<process id=\"wear\" kind=\"gamma\" dataset=\"readings\">"
        + HuynhStudies.parameters("shape", 0.5, "rate", 0.5)
        + "</process>"
        + HuynhStudies.component(
            "",
            "<shocks kind=\"two-level\" dataset=\"log\">"
                + HuynhStudies.parameters("level", 15)
                + parameters
                + "</shocks>");
  }

  /**
   * With some 150 shocks at the low intensity, its standard error is five deviations short of the
   * tenth that is allowed. In all, about one seed in 8,000 is a false alarm.
   */
  @Test
  void estimatesConstantIntensities() {
    Studies study = Studies.run(records(1300, new ShockRates(15, 0.01, 0, 0.1, 0), ""));
    Studies.assertWithinNoise(0.01, study.quantity("unit", "low"));
    Studies.assertWithinNoise(0.1, study.quantity("unit", "high"));
    assertTrue(study.quantity("unit", "high").standardError().orElseThrow() < 0.006);
  }

  @Test
  void theIntervalOfALifeAllowsForEstimatedIntensities() {
    Studies study = Studies.run(records(60, new ShockRates(15, 0.01, 0, 0.1, 0), ""));
    Quantity.Interval b10 = study.quantity("unit", "b10").interval().orElseThrow();
    double truth =
        subject(
                HuynhStudies.process("gamma", "shape", 0.5, "rate", 0.5)
                    + HuynhStudies.component("", shocks("level", 15, "low", 0.01, "high", 0.1)))
            .life()
            .quantile(0.1);
    assertTrue(
        b10.lower() < truth && truth < b10.upper() && b10.upper() > 1.5 * b10.lower(),
        b10::toString);
  }

  /** The same units, whether their speed is that in use or four times it. */
  @Test
  void eachUnitWearsUnderItsOwnConditionsWhileIntensitiesAreEstimated() {
    String plain = records(40, new ShockRates(15, 0.01, 0, 0.1, 0), "");
    String hot =
        plain
            .replace("unit,time,value\n", "unit,time,value,load\n")
            .replaceAll("(?m)^u\\d+,\\d+,[-\\d.E]+$", "$0,4")
            .replace(
                HuynhStudies.parameters("shape", 0.5, "rate", 0.5),
                HuynhStudies.parameters("shape", 0.125, "rate", 0.5)
                    + HuynhStudies.parameters("covariates", "load", "relations", "power")
                    + HuynhStudies.parameters("conditions", 1, "effects", -1));
    ShockRates expected = subject(plain).as(ShockRates.class).orElseThrow();
    ShockRates found = subject(hot).as(ShockRates.class).orElseThrow();
    Studies.assertClose(expected.low(), found.low(), 1e-6);
    Studies.assertClose(expected.high(), found.high(), 1e-6);
  }

  @Test
  void saysThatEstimatedIntensitiesIgnoreTheGauge() {
    Studies.run(
            records(10, new ShockRates(15, 0.01, 0, 0.1, 0), "")
                .replace("</process>", HuynhStudies.parameters("gaugeSd", 1) + "</process>"))
        .assertSays("unit", "ignores the gauge error");
  }

  @Test
  void estimatesASlope() {
    Studies study =
        Studies.run(
            records(
                1600,
                new ShockRates(15, 0.01, 0, 0, 0.005),
                HuynhStudies.parameters("high", 0) + "<parameter name=\"highSlope\"/>"));
    Studies.assertWithinNoise(0.01, study.quantity("unit", "low"));
    Studies.assertWithinNoise(0.005, study.quantity("unit", "highSlope"));
  }

  @Test
  void saysWhatIsMissingToEstimate() {
    Studies.run(unit(shocks("level", 20, "low", 0.01)))
        .assertFails("unit", "high has no value", "dataset");
    String study = records(10, new ShockRates(15, 0.01, 0, 0.1, 0), "");
    Studies.run(study.replace("unit,time,event\n", "unit,time,event\nstranger,3,failure\n"))
        .assertFails("unit", "stranger", "no readings");
    Studies.run(study).assertSays("unit", "fewer than 5 shocks");
  }

  @Test
  void doubtsIntensitiesThatLookSwapped() {
    Studies.run(unit(shocks("level", 20, "low", 0.1, "high", 0.01)))
        .assertSays("unit", "not swapped");
    Studies.run(unit(shocks("level", 20, "low", -0.1, "high", 0.01))).assertFails("unit", "low");
  }
}
