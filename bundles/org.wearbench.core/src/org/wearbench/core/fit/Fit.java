package org.wearbench.core.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Wear;

/**
 * What a process element hands to its dependants.
 *
 * @param data those named by the element, whether or not anything was found from them
 * @since 1.0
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

  /**
   * Its wear on the scale of its data, starting as their units do and with no threshold; empty if
   * it has no level.
   */
  public Optional<Wear> wear(Run run) {
    return model
        .as(Degradation.class)
        .flatMap(
            process ->
                model
                    .mount(
                        new Mounting(
                            OptionalDouble.empty(),
                            OptionalDouble.empty(),
                            Detection.EVIDENT,
                            data,
                            run))
                    .wear());
  }

  /** The same family with other values, taken as certain. */
  public Fit with(Values others) {
    return new Fit(kind, settings, data, () -> others, kind.create(others));
  }
}
