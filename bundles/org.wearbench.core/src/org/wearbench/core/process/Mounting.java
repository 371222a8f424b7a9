package org.wearbench.core.process;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.subject.Detection;

/**
 * What a component says about its process. Levels are on the data's scale.
 *
 * @param data those that the process was fitted to
 * @since 1.0
 */
public record Mounting(
    OptionalDouble threshold,
    OptionalDouble start,
    Detection detection,
    Optional<Dataset> data,
    Run run) {
  /** The same, with its degradation data prepared in some way. */
  public Mounting withReadings(UnaryOperator<DegradationData> preparation) {
    return new Mounting(
        threshold,
        start,
        detection,
        data.map(
            dataset ->
                dataset instanceof DegradationData readings
                    ? preparation.apply(readings)
                    : dataset),
        run);
  }
}
