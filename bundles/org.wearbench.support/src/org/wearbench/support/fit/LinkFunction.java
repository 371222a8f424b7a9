package org.wearbench.support.fit;

import org.wearbench.core.kind.Domain;
import org.wearbench.numerics.Normal;

/**
 * Stretches a domain over the whole line: by a logarithm if it has one end, by the normal quantile
 * if it has two.
 */
public record LinkFunction(double low, double high) {
  /** Leaves numbers as they are. */
  public static final LinkFunction IDENTITY = of(Domain.REAL);

  /** The link of a domain. */
  public static LinkFunction of(Domain domain) {
    return new LinkFunction(domain.low(), domain.high());
  }

  /** The place of a value on the line. */
  public double stretch(double value) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return value - low < high - value
          ? Normal.quantile((value - low) / (high - low))
          : -Normal.quantile((high - value) / (high - low));
    }
    return Double.isFinite(low)
        ? Math.log(value - low)
        : Double.isFinite(high) ? -Math.log(high - value) : value;
  }

  /** The value at a place on the line. */
  public double shrink(double place) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return place < 0
          ? low + (high - low) * Normal.cdf(place)
          : high - (high - low) * Normal.cdf(-place);
    }
    return Double.isFinite(low)
        ? low + Math.exp(place)
        : Double.isFinite(high) ? high - Math.exp(-place) : place;
  }

  /** The derivative of the value with respect to its place. */
  public double slope(double value) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      return (high - low) * Normal.density(stretch(value));
    }
    return Double.isFinite(low) ? value - low : Double.isFinite(high) ? high - value : 1;
  }
}
