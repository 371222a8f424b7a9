package org.wearbench.policies.adaptive;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;

/**
 * A rule's first date. Every new unit under the same load gets the same, so it is worked out once.
 * Thread-safe.
 */
final class FirstVisitDates {
  private final List<Lazy<Double>> dates;

  /** The dates that follow from the life of a new unit under each load. */
  FirstVisitDates(Subject subject, ToDoubleFunction<LifeLaw> date) {
    double start = subject.wear().orElseThrow().start();
    dates =
        IntStream.range(0, subject.as(Environment.class).map(Environment::states).orElse(1))
            .mapToObj(
                load ->
                    new Lazy<Double>(
                        () ->
                            date.applyAsDouble(Environment.remainingLife(subject, 0, start, load))))
            .toList();
  }

  double date(Belief belief) {
    return dates.get(belief.environment()).get();
  }
}
