package org.wearbench.systems.structure.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.support.logic.Formula;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.standby.StandbyGate;

/**
 * When a system is down, as one formula over all its units. A standby group, and a group that adds
 * up damage scores, each count as one unit.
 */
public final class UnitFormula {
  /** The copies that a count may add; the limits of a formula hold for all else. */
  private static final int MOST_COPIES = 20_000;

  /** A variable of the formula. */
  public record NamedUnit(String name, Block block) {}

  private final Formula.Builder builder = new Formula.Builder();
  private final List<NamedUnit> units = new ArrayList<>();
  private final Formula formula;
  private long copies;

  /**
   * The formula of a system.
   *
   * @throws Problem if it is too large
   */
  public UnitFormula(SystemBlock system) {
    formula = builder.build(write(system, ""));
  }

  /** Whether a block is a Boolean function of its members. */
  public static boolean isBoolean(SystemBlock system) {
    return !(system.gate() instanceof StandbyGate) && !system.addsScores();
  }

  /** The formula. */
  public Formula formula() {
    return formula;
  }

  /** The unit of each variable. */
  public List<NamedUnit> units() {
    return units;
  }

  private int write(Block block, String name) {
    if (!(block instanceof SystemBlock system) || !isBoolean(system)) {
      units.add(new NamedUnit(name, block));
      return builder.variable(units.size() - 1);
    }
    copies += system.size() - (name.isEmpty() ? system.links().size() : 0);
    if (copies > MOST_COPIES) {
      throw new Problem("It has more than " + Digits.of(MOST_COPIES) + " units.");
    }
    IntStream.Builder failures = IntStream.builder();
    for (BlockCopies link : system.links()) {
      for (int copy = 0; copy < link.count(); copy++) {
        failures.add(write(link.block(), link.name().in(name, copy)));
      }
    }
    return system.gate().write(builder, failures.build().toArray());
  }
}
