package org.wearbench.plants.layout;

import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.structure.Structure;

/** Whether one group works and what it carries, as its members change. */
final class GroupState {
  private final Structure.Tracker tracker;
  private final boolean[] down;
  private final double demand;

  /** What each member could carry; empty where the plant has no demand. */
  private final double[] carried;

  private final @Nullable FlowTree flows;
  private final @Nullable MaximumFlow network;
  final @Nullable DutyRoster roster;
  boolean works = true;

  /** At most the demand, and 0 while it is down. */
  double flow;

  /**
   * A group whose members are all up, and have yet to say what they carry.
   *
   * @param dutyChanged hears of each member of a standby group that starts or stops waiting
   */
  GroupState(
      PlantLayout.Group group,
      OptionalDouble demand,
      RandomStream random,
      IntConsumer dutyChanged) {
    Structure structure = group.structure();
    Structure.Flow rule = demand.isPresent() ? structure.flow() : Structure.Flow.NONE;
    int size = group.members().length;
    this.demand = demand.orElse(1);
    flow = this.demand;
    tracker = structure.tracker();
    down = new boolean[size];
    carried = new double[rule == Structure.Flow.NONE ? 0 : size];
    flows =
        rule == Structure.Flow.LEAST || rule == Structure.Flow.SUM
            ? new FlowTree(size, rule == Structure.Flow.LEAST)
            : null;
    network =
        rule == Structure.Flow.NETWORK || rule == Structure.Flow.DIRECTED_NETWORK
            ? new MaximumFlow(group.parts(), rule == Structure.Flow.DIRECTED_NETWORK)
            : null;
    roster =
        structure.standby().isEmpty()
            ? null
            : new DutyRoster(
                structure.standby().get(),
                size,
                random,
                position -> {
                  count(position);
                  dutyChanged.accept(group.members()[position]);
                });
  }

  /** Notes a member's state. {@link #refresh} must follow. */
  void set(int position, boolean up, double memberFlow) {
    if (down[position] == up) {
      down[position] = !up;
      DutyRoster duties = roster;
      if (duties == null) {
        works = !tracker.change(position, !up);
      } else if (up) {
        duties.cameUp(position);
      } else {
        duties.wentDown(position);
      }
    }
    if (carried.length > 0) {
      carried[position] = memberFlow;
      count(position);
    }
  }

  /** See {@link PlantOutput#prefetch}. */
  int prefetch(int position) {
    DutyRoster duties = roster;
    FlowTree tree = flows;
    return (down[position] ? 1 : 0)
        + carried.length
        + (tree == null ? 0 : tree.prefetch(position))
        + (duties != null && duties.runs(position) ? (int) duties.pace(position) : 0);
  }

  void refresh() {
    DutyRoster duties = roster;
    if (duties != null) {
      works = duties.works();
    }
    FlowTree tree = flows;
    MaximumFlow paths = network;
    flow =
        !works
            ? 0
            : Math.min(
                demand,
                tree != null ? tree.total() : paths != null ? paths.of(carried, demand) : demand);
  }

  /** Whether a member that carries less than it could is what holds the group back. */
  boolean isHeldBackBy(int position, Structure.Flow rule) {
    return works
        ? rule != Structure.Flow.LEAST || carried.length > 0 && carried[position] == flow
        : down[position];
  }

  private void count(int position) {
    FlowTree tree = flows;
    DutyRoster duties = roster;
    if (tree != null) {
      tree.set(position, duties == null || duties.runs(position) ? carried[position] : 0);
    }
  }
}
