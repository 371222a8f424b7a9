package org.wearbench.core.process;

import java.util.Optional;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;

/**
 * A process with all its parameters set. Immutable and thread-safe.
 *
 * @since 1.0
 */
public interface ProcessModel extends Capable {
  /**
   * The component that this process makes, before any parts are attached.
   *
   * @throws Problem if the mounting does not suit it
   */
  Subject mount(Mounting mounting);

  /** Adds what is worth showing about the model, and about its fit to the data if there are any. */
  default void describe(Optional<Dataset> data, Run run, ResultBuilder result) {}

  /**
   * What the engine calls. Override it to draw the uncertainty of the fit as well.
   *
   * @since 1.1
   */
  default void describeFit(Fit fit, Run run, ResultBuilder result) {
    describe(fit.data(), run, result);
  }
}
