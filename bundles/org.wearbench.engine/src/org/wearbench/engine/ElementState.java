package org.wearbench.engine;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.result.Result;

/**
 * The model and the result of one element, each computed once. Sessions in which its inputs are the
 * same share it.
 */
final class ElementState {
  private final Set<Installed<?>> kinds = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Set<String> read = Collections.synchronizedSet(new TreeSet<>());
  private volatile Optional<ElementHandler.Built> built = Optional.empty();
  private Optional<Problem> problem = Optional.empty();
  private volatile Optional<Result> result = Optional.empty();

  /** Builds once. A problem is remembered; a cancellation is not. */
  synchronized ElementHandler.Built built(Supplier<ElementHandler.Built> build) {
    if (built.isEmpty() && problem.isEmpty()) {
      try {
        built = Optional.of(build.get());
      } catch (Problem found) {
        problem = Optional.of(found);
      }
    }
    return built.orElseThrow(problem::orElseThrow);
  }

  synchronized Result result(Supplier<Result> describe) {
    if (result.isEmpty()) {
      result = Optional.of(describe.get());
    }
    return result.orElseThrow();
  }

  boolean hasResult() {
    return result.isPresent();
  }

  /** The model, if it has been built. It does not wait for a build under way. */
  Optional<Object> model() {
    return built.map(ElementHandler.Built::model);
  }

  void used(Installed<?> kind) {
    kinds.add(kind);
  }

  List<Installed<?>> kinds() {
    return List.copyOf(kinds);
  }

  /**
   * Notes an element that was read without being referred to, or {@link Fingerprints#EVERYTHING}.
   */
  void read(String id) {
    read.add(id);
  }

  List<String> read() {
    return List.copyOf(read);
  }
}
