package org.wearbench.engine.review;

/**
 * How far figures without an error of their own may move, as a share, because figures that they are
 * computed from have moved within theirs.
 */
record InheritedError(double ofCosts, double ofOthers) {
  static final InheritedError NONE = new InheritedError(0, 0);

  static InheritedError of(double share) {
    return new InheritedError(share, share);
  }

  /** Near a smooth minimum, settings move as the square root of the cost. */
  static InheritedError ofOptimum(double shareOfCost) {
    return new InheritedError(shareOfCost, Math.max(shareOfCost, 2 * Math.sqrt(shareOfCost)));
  }

  boolean isNone() {
    return ofOthers == 0;
  }

  /** The share for a value or a column, by its key. */
  double share(String name) {
    return isCost(name) ? ofCosts : ofOthers;
  }

  static boolean isCost(String name) {
    return name.matches("(.*\\.)?(costRate|totalCost)");
  }

  InheritedError max(InheritedError other) {
    return new InheritedError(Math.max(ofCosts, other.ofCosts), Math.max(ofOthers, other.ofOthers));
  }
}
