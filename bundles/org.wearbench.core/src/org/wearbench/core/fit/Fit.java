package org.wearbench.core.fit;

import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;

/**
 * What a process element hands to its dependants.
 *
 * @param data those named by the element, whether or not anything was found from them
 */
public record Fit(
    ProcessKind kind,
    Settings settings,
    Optional<Dataset> data,
    Estimate estimate,
    ProcessModel model) {
  /** All parameters. */
  public Values values() {
    return estimate.values();
  }

  /** The same family with other values, taken as certain. */
  public Fit with(Values others) {
    return new Fit(kind, settings, data, () -> others, kind.create(others));
  }
}
