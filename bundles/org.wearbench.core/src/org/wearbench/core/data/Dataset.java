package org.wearbench.core.data;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;

/**
 * What a dataset element hands to its dependants.
 *
 * @since 1.0
 */
public interface Dataset extends Capable {
  /** The name of its kind, for messages. */
  String kind();

  /** These data as rows for a person to look through, on the scale of their file. */
  default Rows asRows() {
    return Rows.of(List.of(), 0, row -> List.of());
  }

  /**
   * These data as the type that a model needs.
   *
   * @param wanted the name of that type's kind
   * @throws Problem if they are of another kind
   */
  default <T> T require(Class<T> type, String wanted) {
    return as(type)
        .orElseThrow(
            () ->
                new Problem(
                    "dataset",
                    "This needs a dataset of kind \""
                        + wanted
                        + "\", but the one named is of kind \""
                        + kind()
                        + "\". Name another dataset, or choose a kind that suits these data."));
  }

  /**
   * The line in the file of a row of {@link #asRows}, or 0.
   *
   * @since 1.1
   */
  default int lineOf(int row) {
    return 0;
  }

  /**
   * These data with only some rows of {@link #asRows}; empty if rows cannot be left out.
   *
   * @since 1.1
   */
  default Optional<Dataset> keeping(IntPredicate row) {
    return Optional.empty();
  }
}
