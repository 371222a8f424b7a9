package org.wearbench.systems.structure.blocks;

import org.wearbench.support.structure.UnitName;

/**
 * So many independent copies of a block, side by side in a system.
 *
 * @param id that of its subject
 * @param label what its subject is called
 * @param name what its units are called
 */
public record BlockCopies(String id, String label, Block block, int count, UnitName name) {
  public BlockCopies(String id, String label, Block block, int count) {
    this(id, label, block, count, UnitName.of(label));
  }

  public BlockCopies with(Block other, int copies) {
    return new BlockCopies(id, label, other, copies, name);
  }
}
