package org.wearbench.support.study;

import java.util.List;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Result;

/**
 * The result of one element, with what made it.
 *
 * @param inputs the ids of the elements that it was computed from, directly
 * @param fingerprint a digest of everything that it depends on, data included
 * @param versions each plug-in used, as its id, a space and its version
 */
public record ElementResult(
    ElementInfo element,
    Result result,
    List<String> inputs,
    String fingerprint,
    long seed,
    List<String> versions) {
  /** Copies the lists. */
  public ElementResult {
    inputs = List.copyOf(inputs);
    versions = List.copyOf(versions);
  }

  /** The element's id. */
  public String id() {
    return element.id();
  }
}
