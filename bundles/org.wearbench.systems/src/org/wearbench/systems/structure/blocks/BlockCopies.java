package org.wearbench.systems.structure.blocks;

/** So many independent copies of a block, side by side in a system. */
public record BlockCopies(String id, String label, Block block, int count) {
  public BlockCopies with(Block other, int copies) {
    return new BlockCopies(id, label, other, copies);
  }
}
