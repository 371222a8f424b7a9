package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Quadrature;

/**
 * The contract of a life law that extends {@link LifeLawKind}. Give {@link #kind}, and {@link
 * #values} for every parameter. Beyond the tests of any process, it checks that the formulas agree
 * with each other, and that the guess serves for censored lives in any unit of time.
 *
 * @since 1.1
 */
public abstract class LifeLawContract extends ProcessContract {
  private static final double CONSISTENT = 1e-6;
  private static final int UNITS = 200;

  @Override
  protected abstract LifeLawKind kind();

  /** The density is that of the reliability, and the quantiles invert it. */
  @Test
  public void theDensityMatchesTheReliability() {
    ParametricLife law = law();
    double from = age(0.02);
    for (double share : new double[] {0.1, 0.5, 0.9, 0.99}) {
      double to = age(share);
      assertEquals(chance(share), law.failure(to), CONSISTENT, "failure(quantile(p))");
      assertEquals(
          law.failure(to) - law.failure(from),
          Quadrature.integrate(law::density, CONSISTENT / 10, from, to).value(),
          CONSISTENT,
          "The integral of the density, which must have all its constants,");
    }
  }

  /** Far from the usual ages the formulas still give numbers, and the reliability only falls. */
  @Test
  public void theTailsAreDefined() {
    ParametricLife law = law();
    double before = law.logReliability(0);
    assertTrue(before <= 0, "ln R(0) must be a number, at most 0.");
    for (double time : Grids.logarithmic(1e-6 * law.timeScale(), 1e2 * law.timeScale(), 33)) {
      assertTrue(law.logReliability(time) <= before, "ln R must not rise, nor be NaN, at " + time);
      assertFalse(Double.isNaN(law.logDensity(time)), "ln f is NaN at " + time);
      before = law.logReliability(time);
    }
  }

  /** Covariates stretch a life, so a law that overrides that must agree with R(t/factor). */
  @Test
  public void stretchingScalesTheAges() {
    ParametricLife law = law();
    double time = age(0.3);
    assertEquals(
        law.logReliability(time), law.stretched(3).logReliability(3 * time), CONSISTENT, "ln R");
    assertEquals(
        law.logDensity(time) - Math.log(3),
        law.stretched(3).logDensity(3 * time),
        CONSISTENT,
        "ln f");
  }

  /**
   * With lives that are cut short, undated or seen late, the search starts where the data are
   * possible, and at the same law in any unit of time.
   */
  @Test
  public void theGuessServesInAnyUnit() {
    double usual = failedAtTheStart(1);
    for (double unit : new double[] {1e-4, 1e6}) {
      assertEquals(
          usual,
          failedAtTheStart(unit),
          1e-3,
          "The guess's chance of failing, with ages times " + unit);
    }
  }

  private double failedAtTheStart(double unit) {
    Likelihood likelihood =
        kind().likelihood(lives(unit), kind().complete(Settings.defaults(kind().declaration())));
    assertTrue(
        Double.isFinite(likelihood.logAt(likelihood.start())),
        () -> "The data are impossible under the guess " + likelihood.start());
    return kind().law(likelihood.start()).failure(unit * age(0.5));
  }

  /** Lives at even chances, of which some entered late, and some failed between inspections. */
  private LifetimeData lives(double unit) {
    List<LifetimeData.Life> lives = new ArrayList<>();
    for (int i = 0; i < UNITS; i++) {
      double share = (i + 0.5) / UNITS;
      double lower = age(Math.min(share, 0.8));
      double upper =
          share > 0.8 ? Double.POSITIVE_INFINITY : i % 5 == 0 ? age(share + 0.05) : lower;
      double entry = i % 7 == 0 ? lower / 2 : 0;
      lives.add(
          new LifetimeData.Life(
              unit * lower, unit * upper, unit * entry, 1, "", Covariates.NONE, 0));
    }
    return new LifetimeData(lives);
  }

  private ParametricLife law() {
    return kind().law(settings().given());
  }

  /** The chance of failing by when a share has, of the units that fail at some age above 0. */
  private double chance(double share) {
    ParametricLife law = law();
    return law.failure(0) + share * (law.failure(Double.MAX_VALUE) - law.failure(0));
  }

  private double age(double share) {
    return law().quantile(chance(share));
  }
}
