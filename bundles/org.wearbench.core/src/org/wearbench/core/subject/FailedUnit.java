package org.wearbench.core.subject;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;

/**
 * The belief about a unit that has reached its threshold.
 *
 * @since 1.1
 */
public record FailedUnit(double age, double level) implements Belief {
  /**
   * The belief if any reading is at or past a level. Failure lasts, so a unit whose readings have
   * come back is shown as it was at the first of those.
   */
  public static Optional<Belief> seenIn(Readings history, double level) {
    return IntStream.concat(IntStream.of(history.size() - 1), IntStream.range(0, history.size()))
        .filter(i -> history.levels()[i] >= level)
        .<Belief>mapToObj(i -> new FailedUnit(history.times()[i], history.levels()[i]))
        .findFirst();
  }

  /** Warns if the last reading of a unit that counts as working is past the threshold. */
  public static List<Message> doubt(Readings history, double threshold) {
    return history.lastLevel() < threshold
        ? List.of()
        : List.of(
            Message.warning(
                "The reading of "
                    + history.where(history.size() - 1)
                    + " is past the threshold, but within the error of the gauge. The figures assume that the unit has not failed: check that it works."));
  }

  @Override
  public boolean failed() {
    return true;
  }

  @Override
  public LifeLaw remainingLife() {
    return new FixedLife(0);
  }
}
