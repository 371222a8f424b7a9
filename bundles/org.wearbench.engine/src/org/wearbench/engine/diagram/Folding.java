package org.wearbench.engine.diagram;

import java.util.Map;

/**
 * How much of a system is shown.
 *
 * @param depth the levels that are open unless the user has chosen otherwise
 * @param chosen whether each subsystem or gate is open, by its key, where the user has chosen
 * @param mostMembers the members of one group, or inputs of one gate, that are shown
 */
public record Folding(int depth, Map<String, Boolean> chosen, int mostMembers) {
  boolean isOpen(String key, int level) {
    return chosen.getOrDefault(key, level < depth);
  }
}
