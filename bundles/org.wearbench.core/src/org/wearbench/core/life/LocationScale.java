package org.wearbench.core.life;

import java.util.Optional;
import org.wearbench.core.kind.Values;

/**
 * A capability of a {@link LifeLawKind}: its laws are the straight lines of its paper, so rank
 * regression can fit it.
 *
 * @since 1.1
 */
public interface LocationScale {
  /** The line x = location + spread·y, in the coordinates of a {@link ProbabilityPaper}. */
  record Line(double location, double spread) {}

  /** The line of the law with these parameters. */
  Line line(Values values);

  /**
   * The parameters of the law on a line: one for its location and, unless the family fixes it, one
   * for its spread.
   */
  Values values(Line line);

  /** The parameter, if any, that is taken from every age before it is plotted. */
  default Optional<String> offset() {
    return Optional.empty();
  }
}
