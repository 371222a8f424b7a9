package org.wearbench.engine.elements;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;

/**
 * The memory that fitting takes, so that data which are too large are refused before the work
 * starts. The sizes are those of the built-in kinds.
 *
 * @param heap the bytes that Java may use
 */
public record FitMemory(long heap) {
  /** The garbage collector and the program itself need the rest. */
  private static final double USABLE = 0.8;

  private static final long GIGABYTE = 1L << 30;
  private static final long MEGABYTE = 1L << 20;

  /** The bytes of one item: in the data and in one fit at work, and in each fit that is kept. */
  private record Size(double working, double kept) {
    double with(int fits) {
      return working + fits * kept;
    }
  }

  private static final Size READING = new Size(44, 32);
  private static final Size UNIT = new Size(200, 60);
  private static final Size LIFE = new Size(160, 40);
  private static final Size COVARIATE = new Size(16, 24);

  /** That of this process. */
  public static FitMemory available() {
    return new FitMemory(Runtime.getRuntime().maxMemory());
  }

  /**
   * Requires room for so many fits to some data.
   *
   * @param field that of the problem, if there is no room
   */
  public void require(Dataset data, int fits, String field) {
    if (data instanceof DegradationData wear) {
      long readings = wear.increments() + (long) wear.units().size();
      double bytes = readings * READING.with(fits) + wear.units().size() * UNIT.with(fits);
      require(bytes, readings, "readings", fits, field);
    } else if (data instanceof LifetimeData lifetimes && !lifetimes.lives().isEmpty()) {
      int rows = lifetimes.lives().size();
      int covariates = lifetimes.lives().get(0).covariates().byName().size();
      // Only a few columns enter a fit, however many the file has.
      double each = LIFE.with(fits) + Math.min(2, covariates) * COVARIATE.with(fits);
      require(rows * each, rows, "rows of lives", fits, field);
    }
  }

  private void require(double bytes, long count, String items, int fits, String field) {
    double share = USABLE * heap / bytes;
    if (share < 1) {
      throw new Problem(
          field,
          "The data hold "
              + Digits.of(count)
              + " "
              + items
              + ", and a memory of "
              + Digits.of(heap / MEGABYTE)
              + " MB is enough to "
              + (fits == 1 ? "fit a model to" : "compare models on")
              + " about "
              + Digits.of(
                  new BigDecimal(share * count, new MathContext(2, RoundingMode.DOWN)).longValue())
              + ". Allow more with JAVA_OPTS=-Xmx"
              + (1 + (long) (bytes / USABLE / USABLE / GIGABYTE))
              + "g, or use a sample of the units.");
    }
  }
}
