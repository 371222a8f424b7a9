package org.wearbench.plants.layout;

/**
 * The output of a plant whose groups only count their members. It is two arrays, so that a large
 * plant stays in the processor's cache.
 */
final class CountingOutput implements PlantOutput {
  private final int[] groupOf;
  private final int units;

  /** For each group, how many more of its members must go down to stop it. */
  private final int[] margins;

  private boolean works = true;

  CountingOutput(PlantLayout layout) {
    groupOf = layout.linkGroup;
    units = layout.units().size();
    margins = layout.fatalCounts().orElseThrow().clone();
  }

  @Override
  public boolean works() {
    return works;
  }

  @Override
  public double loss() {
    return works ? 0 : 1;
  }

  @Override
  public void set(int unit, boolean up) {
    for (int group = groupOf[unit]; group != PlantLayout.NONE; group = groupOf[units + group]) {
      if ((up ? margins[group]++ : --margins[group]) != 0) {
        return;
      }
    }
    works = up;
  }

  @Override
  public int prefetch(int unit) {
    return groupOf[unit] == PlantLayout.NONE
        ? 0
        : margins[groupOf[unit]] + groupOf[units + groupOf[unit]];
  }

  @Override
  public boolean isHeldBackBy(int node) {
    int group = groupOf[node];
    return group == PlantLayout.NONE || margins[group] <= 0 && isHeldBackBy(units + group);
  }
}
