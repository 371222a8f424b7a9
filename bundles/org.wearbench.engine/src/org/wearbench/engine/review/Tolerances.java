package org.wearbench.engine.review;

import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Spec;
import org.wearbench.engine.saved.ResultReader;
import org.wearbench.engine.saved.ResultWriter;
import org.wearbench.numerics.Approximation;

/** When two numbers count as the same. */
public final class Tolerances {
  /** Machines round the last bit of a logarithm differently, and a search magnifies that. */
  static final double RELATIVE = 1e-6;

  /**
   * The numerical error of a standard error, or of a limit as a share of its interval. They come
   * from differences of a likelihood, which magnify the small error of its maximum.
   */
  static final double CURVATURE = 1e-5;

  /** Two right simulations are further apart than this 6 times in 100,000. */
  public static final double STANDARD_ERRORS = 4;

  private Tolerances() {}

  /** Whether they agree to one part in a million. */
  public static boolean same(double one, double other) {
    return within(one, other, 0);
  }

  /** Whether they agree to a margin beyond that. */
  public static boolean within(double one, double other, double margin) {
    return one == other
        || Double.isFinite(one - other)
            && Math.abs(one - other)
                <= margin + RELATIVE * Math.min(Math.abs(one), Math.abs(other));
  }

  /** A value with its numerical or simulation error. The standard error of a fit is neither. */
  public static Approximation computed(Quantity value) {
    double bound = value.error().orElse(0);
    return value.simulated()
        ? Approximation.sampled(
            value.value(), value.standardError().orElse(0) + bound / STANDARD_ERRORS)
        : Approximation.bounded(value.value(), bound);
  }

  /** Whether two charts show the same, as they would be saved. */
  public static boolean same(Chart one, Chart other) {
    return same(ResultWriter.chart(one), ResultWriter.chart(other));
  }

  private static boolean same(Spec one, Spec other) {
    return one.tag().equals(other.tag())
        && one.attributes().keySet().equals(other.attributes().keySet())
        && one.attributes().keySet().stream()
            .allMatch(
                name -> sameList(ResultReader.text(one, name), ResultReader.text(other, name)))
        && sameList(one.text(), other.text())
        && one.children().size() == other.children().size()
        && IntStream.range(0, one.children().size())
            .allMatch(i -> same(one.children().get(i), other.children().get(i)));
  }

  private static boolean sameList(String one, String other) {
    if (one.equals(other)) {
      return true;
    }
    List<String> first = ResultReader.tokens(one);
    List<String> second = ResultReader.tokens(other);
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(i -> sameText(first.get(i), second.get(i)));
  }

  /** Whether two texts are equal, or spell the same number. */
  private static boolean sameText(String one, String other) {
    try {
      return one.equals(other) || same(Double.parseDouble(one), Double.parseDouble(other));
    } catch (NumberFormatException words) {
      return false;
    }
  }
}
