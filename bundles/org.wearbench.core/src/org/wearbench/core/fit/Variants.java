package org.wearbench.core.fit;

import java.util.List;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * A capability of a process kind: the forms in which it takes part in model choice. A kind without
 * it takes part once, with its default settings, for any data that it describes.
 *
 * @since 1.0
 */
public interface Variants {
  /**
   * One form of a family.
   *
   * @param label what sets it apart, such as "power law, units differ"; empty for the plain form
   */
  record Variant(String label, Settings settings) {}

  /**
   * The forms worth fitting to data that the kind describes; none to stay out.
   *
   * @param context the values given in the study's own process, which may be of another kind. Keep
   *     those that tell of the data and their use, such as a gauge's resolution or the conditions
   *     in service.
   */
  List<Variant> variants(Dataset data, Values context);
}
