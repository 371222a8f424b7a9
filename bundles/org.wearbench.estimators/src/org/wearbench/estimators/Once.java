package org.wearbench.estimators;

import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;

/** A value computed once, by the first run that asks for it. Thread-safe. */
final class Once<T> {
  private final Function<Run, T> source;
  private Optional<T> value = Optional.empty();

  Once(Function<Run, T> source) {
    this.source = source;
  }

  synchronized T get(Run run) {
    if (value.isEmpty()) {
      value = Optional.of(source.apply(run));
    }
    return value.orElseThrow();
  }

  /**
   * The same run, deaf to its monitor: for work that is asked for later, with no run to report to.
   */
  static Run detached(Run run) {
    return new Run(run.seed(), 1, run.catalogue(), Monitor.SILENT);
  }
}
