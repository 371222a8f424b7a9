package org.wearbench.plants.layout;

import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.support.structure.Structure;

/**
 * The output of a plant with a demand, whose groups only count their members. Flows are whole
 * numbers of a tiny share of the demand, so a sum is kept up to date by one addition, and never
 * drifts.
 */
final class CapacityOutput implements PlantOutput {
  /**
   * The bits of the demand. A sum over {@link PlantLayout#MOST_UNITS} such flows fits in a long.
   */
  private static final int BITS = 44;

  private final int[] groupOf;
  private final int[] positionOf;
  private final int units;
  private final long demand;

  /** For each node the most that it can carry, and then what it does carry. */
  private final long[] carried;

  /** For each group, how many more of its members must go down to stop it. */
  private final int[] margins;

  /** For each group, the sum or the least of what its members carry. */
  private final long[] totals;

  /** For each series; null for a group that adds up. */
  private final @Nullable FlowTree[] series;

  private final long[] fullFlows;
  private boolean works = true;
  private double loss;

  CapacityOutput(PlantLayout layout, double wanted) {
    groupOf = layout.linkGroup;
    positionOf = layout.linkPosition;
    units = layout.units().size();
    margins = layout.fatalCounts().orElseThrow().clone();
    totals = new long[margins.length];
    fullFlows = new long[margins.length];
    series = new @Nullable FlowTree[margins.length];
    carried = new long[2 * (units + margins.length)];
    int scale = BITS - 1 - Math.getExponent(wanted);
    demand = (long) Math.ceil(Math.scalb(wanted, scale));
    long flow = demand;
    for (int group = 0; group < margins.length; group++) {
      int[] members = layout.groups().get(group).members();
      if (layout.groups().get(group).structure().flow() == Structure.Flow.LEAST) {
        series[group] = new FlowTree(members.length, true);
      }
      for (int node : members) {
        // Rounded up, so that capacities which add up to the demand meet it.
        carried[2 * node] =
            (long) Math.ceil(Math.scalb(Math.min(wanted, layout.linkCapacity[node]), scale));
        carry(node, group, node < units ? demand : fullFlows[node - units]);
      }
      flow = flowOf(group);
      fullFlows[group] = flow;
    }
    loss = lossAt(flow);
  }

  @Override
  public boolean works() {
    return works;
  }

  @Override
  public double loss() {
    return loss;
  }

  @Override
  public double leastLoss() {
    return margins.length == 0 ? 0 : lossAt(fullFlows[margins.length - 1]);
  }

  @Override
  public void set(int unit, boolean up) {
    long flow = up ? demand : 0;
    boolean switched = true;
    int node = unit;
    for (int group = groupOf[node]; group != PlantLayout.NONE; group = groupOf[node]) {
      long before = flowOf(group);
      switched = switched && (up ? margins[group]++ : --margins[group]) == 0;
      carry(node, group, flow);
      flow = flowOf(group);
      if (!switched && flow == before) {
        return;
      }
      node = units + group;
    }
    works = switched ? up : works;
    loss = lossAt(flow);
  }

  @Override
  public int prefetch(int unit) {
    long read = 0;
    for (int node = unit; groupOf[node] != PlantLayout.NONE; node = units + groupOf[node]) {
      int group = groupOf[node];
      FlowTree least = series[group];
      read += carried[2 * node] + margins[group] + totals[group];
      read += least == null ? 0 : least.prefetch(positionOf[node]);
    }
    return (int) read;
  }

  @Override
  public boolean isHeldBackBy(int node) {
    int group = groupOf[node];
    if (group == PlantLayout.NONE) {
      return true;
    }
    boolean limiting =
        margins[group] > 0
            ? series[group] == null || carried[2 * node + 1] == flowOf(group)
            : node < units || margins[node - units] <= 0;
    return limiting && flowOf(group) < fullFlows[group] && isHeldBackBy(units + group);
  }

  private void carry(int node, int group, long offered) {
    long flow = Math.min(offered, carried[2 * node]);
    FlowTree least = series[group];
    totals[group] =
        least == null
            ? totals[group] + flow - carried[2 * node + 1]
            : (long) least.set(positionOf[node], flow);
    carried[2 * node + 1] = flow;
  }

  private long flowOf(int group) {
    return margins[group] > 0 ? Math.min(demand, totals[group]) : 0;
  }

  private double lossAt(long flow) {
    return flow == demand ? 0 : (double) (demand - flow) / demand;
  }
}
