package org.wearbench.core.subject;

import java.util.Locale;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.result.ResultBuilder;

/**
 * Something that changes how a component fails or is seen. It wraps the subject, so nothing else
 * needs to know it.
 *
 * @since 1.0
 */
public interface PartKind extends Kind {
  /** The places in a component, in the order in which they are attached. */
  enum Slot {
    /** A random threshold. */
    STRENGTH,
    /** A changing load. */
    ENVIRONMENT,
    /** Sudden failures. */
    SHOCKS,
    /** An imperfect gauge. */
    SENSOR;

    /** Its tag in a study. */
    public String tag() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The place that this kind fills. */
  Slot slot();

  /**
   * The subject with this part. Parameters that it estimates go into the result.
   *
   * @param data the dataset named by the part, from which to find its unknown parameters
   * @throws Problem if the part does not suit the subject
   */
  Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result);

  /**
   * What the engine calls. Override it for a part that also needs the data of the component's
   * process.
   */
  default Subject attach(
      Subject subject,
      Settings settings,
      Optional<Dataset> data,
      Optional<Dataset> processData,
      Run run,
      ResultBuilder result) {
    return attach(subject, settings, data, run, result);
  }
}
