package org.wearbench.engine.diagram;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.support.faulttree.FaultTree;

/** The symbols of IEC 61025, as lines within a square whose top middle is the origin. */
final class GateSymbol {
  static final int SIZE = 28;

  private static final int HALF = SIZE / 2;
  private static final int BUBBLE = 3;
  private static final int HOLLOW = 6;
  private static final int SEGMENTS = 16;

  private GateSymbol() {}

  static Drawing of(FaultTree.Connective connective) {
    return switch (connective) {
      case AND -> and(0);
      case OR, ATLEAST -> or(0);
      case XOR -> or(0).wire(-HALF, SIZE, 0, 0, HALF, SIZE);
      case NAND -> and(2 * BUBBLE).add(circle(BUBBLE), 0, 0);
      case NOR -> or(2 * BUBBLE).add(circle(BUBBLE), 0, 0);
      case NOT -> circle(BUBBLE).wire(-HALF, SIZE, 0, 2 * BUBBLE, HALF, SIZE, -HALF, SIZE);
    };
  }

  static Drawing basicEvent() {
    return circle(HALF - 2);
  }

  static Drawing house() {
    int side = HALF - 3;
    return new Drawing().wire(0, 0, side, side, side, 2 * side, -side, 2 * side, -side, side, 0, 0);
  }

  /** A gate whose inputs are folded, or drawn elsewhere. */
  static Drawing transfer() {
    return new Drawing().wire(0, 0, HALF, SIZE - 4, -HALF, SIZE - 4, 0, 0);
  }

  private static Drawing and(int top) {
    return curve(t -> -HALF * Math.cos(Math.PI * t), t -> top + HALF * (1 - Math.sin(Math.PI * t)))
        .wire(-HALF, top + HALF, -HALF, SIZE, HALF, SIZE, HALF, top + HALF);
  }

  private static Drawing or(int top) {
    DoubleUnaryOperator across = t -> HALF * (2 * t - 1);
    return curve(
            t -> HALF * Math.sin(Math.PI * (t - 0.5)),
            t -> top + (SIZE - top) * Math.pow(Math.abs(2 * t - 1), 1.4))
        .add(curve(across, t -> SIZE - 4 * HOLLOW * t * (1 - t)), 0, 0)
        .wire(0, SIZE - HOLLOW, 0, SIZE);
  }

  private static Drawing circle(int radius) {
    return curve(
        t -> radius * Math.sin(2 * Math.PI * t), t -> radius * (1 - Math.cos(2 * Math.PI * t)));
  }

  private static Drawing curve(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    int[] points = new int[2 * (SEGMENTS + 1)];
    Arrays.setAll(
        points,
        i -> (int) Math.round((i % 2 == 0 ? x : y).applyAsDouble((double) (i / 2) / SEGMENTS)));
    return new Drawing().wire(points);
  }
}
