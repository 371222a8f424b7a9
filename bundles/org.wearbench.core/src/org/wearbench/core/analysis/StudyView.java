package org.wearbench.core.analysis;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Result;
import org.wearbench.core.subject.Subject;

/**
 * A study whose elements are computed on demand, once each. A changed view shares all that the
 * change does not touch, and leaves the document alone. Thread-safe.
 *
 * <p>A path names an attribute or a parameter: {@code site.inspection}, {@code wear.shape}, {@code
 * liner.shocks.level}.
 *
 * @noimplement
 * @since 1.0
 */
public interface StudyView {
  /**
   * Every element but the analyses, in the order of the document. The caller's result then depends
   * on all of them.
   */
  List<ElementInfo> elements();

  /**
   * The element with this id.
   *
   * @throws Problem if there is none
   */
  ElementInfo element(String id);

  /** The ids of the elements that this one refers to, directly. */
  List<String> inputs(String id);

  /**
   * What an element hands to its dependants: a {@link Dataset}, {@link Fit}, {@link Subject},
   * {@link Costs} or {@link Solution}. This does none of the work that is only for showing.
   *
   * @throws Problem if the element fails or is of another type
   */
  <T> T model(String id, Class<T> type);

  /**
   * All that is shown of an element, failed or not. It may be an analysis, which fails here if it
   * uses an analysis itself.
   */
  Result result(String id);

  /**
   * The declaration of what a path names.
   *
   * @throws Problem if it names nothing
   */
  Parameter parameter(String path);

  /** The value at a path, as given or by default; empty if it is absent or to be found. */
  Optional<Value> value(String path);

  /** The study with a value, written as in the document, at a path. */
  StudyView with(String path, String text);

  /** The study with a number at a path. */
  default StudyView with(String path, double number) {
    return with(path, Digits.exact(number));
  }

  /** The study with an element's model replaced: other data, say, or a fit with other values. */
  <T> StudyView withModel(String id, @NonNull T model);
}
