package org.wearbench.estimators;

import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;

/** A value computed once, by the first run that asks for it. Thread-safe. */
public final class ComputedOnce<T> {
  private final Function<Run, T> source;
  private Optional<T> value = Optional.empty();

  public ComputedOnce(Function<Run, T> source) {
    this.source = source;
  }

  public synchronized T get(Run run) {
    if (value.isEmpty()) {
      value = Optional.of(source.apply(run));
    }
    return value.orElseThrow();
  }

  /**
   * The same run, deaf to its monitor: for work that is asked for later, with no run to report to.
   */
  public static Run detached(Run run) {
    return new Run(run.seed(), 1, run.catalogue(), Monitor.SILENT);
  }
}
