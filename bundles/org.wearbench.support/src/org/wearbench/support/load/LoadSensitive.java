package org.wearbench.support.load;

import org.wearbench.core.subject.Wear;

/** A capability of a process: an environment can change its pace. */
public interface LoadSensitive {
  /**
   * The process of some wear under a chain of loads, starting in its first state.
   *
   * @throws Problem if it cannot be followed under these loads
   */
  LoadedProcess loadedBy(LoadChain loads, Wear wear);
}
