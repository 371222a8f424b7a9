package org.wearbench.data.sheet;

import org.wearbench.core.data.Interpretation.Instructions;

/**
 * One way to settle a doubt about a table.
 *
 * @param meaning what it says, as a clause; empty if the roles of the columns say it
 */
public record Answer(String meaning, Instructions instructions) {
  /** An answer that sets an attribute. */
  public static Answer of(String attribute, String value, String meaning) {
    return new Answer(meaning, Instructions.of(attribute, value));
  }
}
