package org.wearbench.support.logic;

/**
 * Finds the nodes whose descendants occur nowhere else, from the dates at which one depth-first
 * walk meets each (Dutuit and Rauzy 1996).
 */
final class Modules {
  private final Formula formula;
  private final int[] first;
  private final int[] left;
  private final int[] last;
  private int date;

  private Modules(Formula formula) {
    this.formula = formula;
    first = new int[formula.size()];
    left = new int[formula.size()];
    last = new int[formula.size()];
  }

  /** Whether each node is a module, as every variable is. */
  static boolean[] of(Formula formula) {
    Modules dates = new Modules(formula);
    dates.visit(Formula.node(formula.top()));
    boolean[] modules = new boolean[formula.size()];
    int[] earliest = dates.first.clone();
    int[] latest = dates.last.clone();
    for (int node = 1; node < formula.size(); node++) {
      modules[node] = true;
      for (int input : formula.inputs(node)) {
        int inner = Formula.node(input);
        modules[node] &= earliest[inner] > dates.first[node] && latest[inner] < dates.left[node];
        earliest[node] = Math.min(earliest[node], earliest[inner]);
        latest[node] = Math.max(latest[node], latest[inner]);
      }
    }
    return modules;
  }

  private void visit(int node) {
    if (first[node] == 0) {
      first[node] = ++date;
      for (int input : formula.inputs(node)) {
        visit(Formula.node(input));
      }
      left[node] = ++date;
    }
    last[node] = ++date;
  }
}
