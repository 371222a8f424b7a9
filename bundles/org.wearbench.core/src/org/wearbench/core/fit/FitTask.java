package org.wearbench.core.fit;

import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.process.ProcessKind;

/**
 * A family, its settings, and the data from which to find its unknown parameters.
 *
 * @since 1.0
 */
public record FitTask(ProcessKind kind, Settings settings, Dataset data) {
  /** The likelihood. It may take time to prepare, so keep it. */
  public Likelihood likelihood() {
    return kind.likelihood(data, settings);
  }

  /** The same task on other data. */
  public FitTask with(Dataset other) {
    return new FitTask(kind, settings, other);
  }
}
