package org.wearbench.plants.layout;

import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wearbench.numerics.RandomStream;

/** The output of any plant: with capacities, shared units, standby groups and any logic. */
final class GeneralOutput implements PlantOutput {
  private final PlantLayout layout;
  private final int units;
  private final GroupState[] groups;
  private final double[] fullFlow;
  private final double demand;
  private final IntConsumer paceChanged;
  private boolean works = true;
  private double flow;

  GeneralOutput(
      PlantLayout layout, OptionalDouble demand, RandomStream random, IntConsumer paceChanged) {
    this.layout = layout;
    this.demand = demand.orElse(1);
    this.paceChanged = paceChanged;
    units = layout.units().size();
    groups = new GroupState[layout.groups().size()];
    fullFlow = new double[groups.length];
    flow = this.demand;
    for (int i = 0; i < groups.length; i++) {
      PlantLayout.Group group = layout.groups().get(i);
      groups[i] = new GroupState(group, demand, random, this::dutyChanged);
      for (int position = 0; demand.isPresent() && position < group.members().length; position++) {
        int node = group.members()[position];
        groups[i].set(
            position,
            true,
            Math.min(
                capacity(node, i, position), node < units ? this.demand : fullFlow[node - units]));
      }
      groups[i].refresh();
      fullFlow[i] = groups[i].flow;
      flow = groups[i].flow;
    }
  }

  @Override
  public boolean works() {
    return works;
  }

  @Override
  public double loss() {
    return 1 - flow / demand;
  }

  @Override
  public double leastLoss() {
    return groups.length == 0 ? 0 : 1 - fullFlow[groups.length - 1] / demand;
  }

  @Override
  public void set(int unit, boolean up) {
    report(unit, up, up ? demand : 0);
  }

  @Override
  public int prefetch(int unit) {
    int group = layout.linkGroup[unit];
    return group == PlantLayout.NONE
        ? 0
        : layout.nextLink[unit]
            + (int) layout.linkCapacity[unit]
            + groups[group].prefetch(layout.linkPosition[unit]);
  }

  @Override
  public void jobEnded(int unit) {
    for (int group = layout.linkGroup[unit];
        group != PlantLayout.NONE;
        group = layout.linkGroup[units + group]) {
      DutyRoster roster = groups[group].roster;
      if (roster != null) {
        roster.jobEnded();
        groups[group].refresh();
        report(units + group, groups[group].works, groups[group].flow);
      }
    }
  }

  @Override
  public double pace(int unit) {
    double pace = 1;
    for (int node = unit;
        layout.linkGroup[node] != PlantLayout.NONE;
        node = units + layout.linkGroup[node]) {
      DutyRoster roster = groups[layout.linkGroup[node]].roster;
      pace *= roster == null ? 1 : roster.pace(layout.linkPosition[node]);
    }
    return pace;
  }

  @Override
  public boolean isHeldBackBy(int node) {
    for (int link = node; link != PlantLayout.NONE; link = layout.nextLink[link]) {
      int group = layout.linkGroup[link];
      if (group == PlantLayout.NONE
          || groups[group].flow < fullFlow[group]
              && groups[group].isHeldBackBy(
                  layout.linkPosition[link], layout.groups().get(group).structure().flow())
              && isHeldBackBy(units + group)) {
        return true;
      }
    }
    return false;
  }

  private void report(int node, boolean up, double carried) {
    for (int link = node; link != PlantLayout.NONE; link = layout.nextLink[link]) {
      int index = layout.linkGroup[link];
      if (index == PlantLayout.NONE) {
        works = up;
        flow = carried;
      } else {
        GroupState group = groups[index];
        boolean worked = group.works;
        double before = group.flow;
        double capacity = layout.linkCapacity[link];
        group.set(layout.linkPosition[link], up, carried < capacity ? carried : capacity);
        group.refresh();
        if (group.works != worked || group.flow != before) {
          report(units + index, group.works, group.flow);
        }
      }
    }
  }

  private double capacity(int node, int group, int position) {
    int link = node;
    while (layout.linkGroup[link] != group || layout.linkPosition[link] != position) {
      link = layout.nextLink[link];
    }
    return layout.linkCapacity[link];
  }

  private void dutyChanged(int node) {
    if (node < units) {
      paceChanged.accept(node);
    } else {
      PlantLayout.Group group = layout.groups().get(node - units);
      IntStream.range(group.firstUnit(), group.endUnit()).forEach(paceChanged);
    }
  }
}
