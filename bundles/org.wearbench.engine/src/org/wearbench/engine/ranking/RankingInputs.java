package org.wearbench.engine.ranking;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.study.ElementResult;

/**
 * What the rankings of a run are made from.
 *
 * @param results those of the run, which may leave elements out
 * @param runToFailure the cost of running to failure in the place of a policy; it may throw
 */
public record RankingInputs(
    StudySpec study,
    List<ElementResult> results,
    StudyView view,
    Function<String, Units> units,
    Function<ElementInfo, Solution> runToFailure,
    Run run) {
  /**
   * An extra that the ranking can do without, so a plug-in that breaks in it costs only the extra.
   */
  static <T> Optional<T> attempt(Supplier<Optional<T>> extra) {
    try {
      return extra.get();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | LinkageError unsuited) {
      return Optional.empty();
    }
  }
}
