package org.wearbench.support.law;

import org.wearbench.core.process.Degradation;

/**
 * A capability of a process that is read exactly: it has a filter of its own for readings with
 * normal errors, where the general ones would need particles.
 */
public interface NoisyReadings {
  /** The process with such a gauge error. It serves beliefs, and not fits. */
  Degradation withError(double sd);
}
