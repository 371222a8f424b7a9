package org.wearbench.support.structure;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What cut sets, tables and diagrams call the copies of one member of a system: "pump 2", or "train
 * 1/pump" within a subsystem. A unit with a tag goes by that alone.
 *
 * @param first the number of the first copy; 0 if there is no other of that name
 * @param absolute whether it is the same wherever it stands
 */
public record UnitName(String stem, int first, boolean absolute) {
  /** What stands between the names in a cut set. */
  public static final String AND = " + ";

  /** A name that needs neither a number nor its system. */
  public static UnitName of(String whole) {
    return new UnitName(whole, 0, true);
  }

  /** Numbers the members of one system that share a name. */
  public static final class Numbering {
    private final Map<String, Long> totals = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();

    /** Announces a member. Do so for all before naming any. */
    public void expect(String label, Optional<String> tag, int count) {
      if (tag.isEmpty()) {
        totals.merge(label, (long) count, Long::sum);
      }
    }

    /** The name of the next member. */
    public UnitName next(String label, Optional<String> tag, int count) {
      if (tag.isPresent()) {
        return of(tag.get());
      }
      int first = taken.merge(label, count, Integer::sum) - count + 1;
      return new UnitName(label, totals.getOrDefault(label, 0L) > 1 ? first : 0, false);
    }
  }

  /** The whole name of a copy within a subsystem that has a whole name itself. */
  public UnitName within(UnitName system, int copy) {
    return new UnitName(in(system.stem, copy), 0, absolute || system.absolute);
  }

  /**
   * The name of a copy, counted from 0.
   *
   * @param system the name of the subsystem in which it stands; empty at the top
   */
  public String in(String system, int copy) {
    return (absolute || system.isEmpty() ? "" : system + "/")
        + stem
        + (first == 0 ? "" : " " + (first + copy));
  }
}
