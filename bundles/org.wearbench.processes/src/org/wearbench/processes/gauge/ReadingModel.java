package org.wearbench.processes.gauge;

import java.util.List;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.process.Degradation;

/** The law of one unit's readings, given its first. */
public interface ReadingModel {
  /** Its logarithm, with all constants. */
  double logLikelihood(Readings unit);

  /** Where each later reading falls in its law, given the earlier ones. */
  List<Residual> residuals(Readings unit);

  /**
   * The process of that unit from its last reading on.
   *
   * @param knownStart whether the first reading is the true level, whatever the gauge
   */
  Degradation given(Readings history, boolean knownStart);
}
