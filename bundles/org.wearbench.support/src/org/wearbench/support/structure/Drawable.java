package org.wearbench.support.structure;

import java.util.function.UnaryOperator;

/** A capability of a kind of system: how a diagram shows it. Any other is drawn as a column. */
public interface Drawable {
  /** How the members are laid out. */
  enum Arrangement {
    /** One after another. */
    ROW,
    /** One above another. */
    COLUMN,
    /** As links between nodes. */
    NETWORK,
    /** As the events of a fault tree. */
    TREE
  }

  /** How the members are laid out. */
  Arrangement arrangement();

  /**
   * The rule in a few words; empty if the lines show it.
   *
   * @param typed the text of each parameter, which may be wrong while it is being edited
   * @param size the number of members, copies included
   */
  String caption(UnaryOperator<String> typed, long size);
}
