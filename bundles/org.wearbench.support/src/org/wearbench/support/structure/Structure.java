package org.wearbench.support.structure;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.logic.Formula;

/**
 * A capability of a system: its members as the study lists them, and the rule that joins them. A
 * position is one copy of a member, counted from 0 in the listed order.
 */
public interface Structure {
  /** How the capacities of the members make that of the system. */
  enum Flow {
    /** The least of them. */
    LEAST,
    /** The sum of those that run. */
    SUM,
    /** The maximum flow from "in" to "out", along links that carry both ways. */
    NETWORK,
    /** The same along links that carry one way. */
    DIRECTED_NETWORK,
    /** They make none. */
    NONE
  }

  /**
   * The rule of a standby group.
   *
   * @param required how many members run
   * @param dormancy the pace at which a waiting spare ages, as a share of the running pace
   */
  record Standby(int required, double switchSuccess, double dormancy) {}

  /** Follows the members of one system, which are all up at first. */
  interface Tracker {
    /** Sets the state at a position, and says whether the system is then down. */
    boolean change(int position, boolean down);
  }

  /** The members. Those of a fault tree include its basic events. */
  List<StructureKind.Member> members();

  /** A new tracker. That of a standby group counts its members, and knows nothing of switches. */
  Tracker tracker();

  /** Writes the rule of the tracker, given the literal that says that each position is down. */
  int failure(Formula.Builder formula, int[] failures);

  /** How capacity passes through it. */
  Flow flow();

  /** Its rule, if it is a standby group. */
  Optional<Standby> standby();

  /** The share of its members' hazard that strikes them all together. */
  double beta();

  /** Why it has no life law, if it has none. */
  Optional<String> withoutLife();

  /** The chance that it is down at an age. */
  double unavailability(double age);

  /**
   * The whole system as a fault tree over its units.
   *
   * @throws Problem if no fault tree says the same
   */
  FaultTree faultTree();
}
