package org.wearbench.core.kind;

import org.wearbench.core.Capable;

/**
 * Something that a study names with {@code kind="…"}. The name stands in the plug-in's {@code
 * plugin.xml}. One instance serves every study on every thread, so a kind holds no state.
 *
 * @since 1.0
 */
public interface Kind extends Capable {
  /** What forms, validation, help and the reference manual are made from. */
  Declaration declaration();

  /**
   * The settings to use for those that a study writes. A kind whose parameters depend on each other
   * drops here the unknowns that have no part to play, and adds those that another setting calls
   * for. Applying it twice must change nothing.
   *
   * @throws Problem if the settings contradict each other
   */
  default Settings complete(Settings written) {
    return written;
  }
}
