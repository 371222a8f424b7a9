package org.wearbench.systems.structure;

/** So many independent copies of a block, side by side in a system. */
record Link(String id, String label, Block block, int count) {
  Link with(Block other, int copies) {
    return new Link(id, label, other, copies);
  }
}
