package org.wearbench.systems.structure.gates;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.support.logic.Formula;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SystemBlock;

/** The rule by which the states of its members decide that of a system. */
public interface Gate {
  /** Follows the scores of the members as they change. */
  interface Tracker {
    /**
     * Changes the score at a position, in {@link ScoreDistribution#units}, and says whether the
     * system is then down.
     */
    boolean change(int position, long from, long to);
  }

  /** ln P(up), for independent members in these conditions, each with its number of copies. */
  double logUp(List<ScoreDistribution> conditions, int[] counts);

  /** When the system fails, if its members fail for good at these times. May reorder them. */
  double failureTime(double[] lives);

  /** A tracker for so many positions, all with score 0. */
  Tracker tracker(int positions);

  /** Writes when the system is down, given the literal that says so of each position. */
  int write(Formula.Builder formula, int[] failures);

  /** Whether a system is up when new, and no failure of a member can bring it up again. */
  default boolean coherent() {
    return true;
  }

  /** A system under this rule as one part, if the members' present states do not decide its own. */
  default Optional<PartBlock> asPart(SystemBlock system) {
    return Optional.empty();
  }

  /** Whether one failed member stops the system. */
  boolean series();

  /** Whether it matters which members are neighbours. */
  boolean ordered();

  /** The same rule over so many members, if members may be grouped under it without a change. */
  default Optional<Gate> over(int members) {
    return Optional.empty();
  }

  /** Adds what is worth showing of a system under this rule alone. */
  default void describe(SystemBlock system, ResultBuilder result) {}
}
