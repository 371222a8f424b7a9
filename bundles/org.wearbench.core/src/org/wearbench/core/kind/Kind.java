package org.wearbench.core.kind;

import org.wearbench.core.Capable;

/**
 * Something that a study names with {@code kind="…"}. The name stands in the plug-in's {@code
 * plugin.xml}. One instance serves every study on every thread, so a kind holds no state.
 */
public interface Kind extends Capable {
  /** What forms, validation, help and the reference manual are made from. */
  Declaration declaration();
}
