package org.wearbench.ui.diagram;

import java.util.Map;
import org.wearbench.support.faulttree.FaultTree;

/** Something to put into a diagram. */
sealed interface Piece {
  /** What the palette calls it. */
  String label();

  /** A component or a system of the study, with the attributes of its part. */
  record Existing(String label, Map<String, String> attributes) implements Piece {}

  /** A component still to be made, on a new process of this kind. */
  record NewComponent(String label, String kind) implements Piece {}

  /** A gate still to be made. */
  record NewGate(String label, FaultTree.Connective connective) implements Piece {}

  /** A basic event still to be made. */
  record NewEvent(String label) implements Piece {}

  /** A further use of a gate or an event of the same tree. */
  record Reference(String label) implements Piece {}
}
