package org.wearbench.support.faulttree;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Problem;

/**
 * Gates and basic events that refer to each other by name. It need not be sound, so that an editor
 * can show one that is unfinished; {@link TreeLogic} checks it.
 *
 * @param origin where its lines are counted, for messages: "pumps.xml", or "the study"
 * @param notes what a reader of its results, or of its file, should know
 */
public record FaultTree(
    String origin,
    Map<String, TreeGate> gates,
    Map<String, BasicEvent> events,
    List<String> notes) {
  /** How a gate follows from its inputs. */
  public enum Connective {
    /** All of them. */
    AND,
    /** Any of them. */
    OR,
    /** A given number of them, or more. */
    ATLEAST,
    /** Not its one input. */
    NOT,
    /** An odd number of them. */
    XOR,
    /** Not all of them. */
    NAND,
    /** None of them. */
    NOR;

    /** Its name in files. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** The one of this name. */
    public static Optional<Connective> of(String word) {
      return Arrays.stream(values()).filter(each -> each.word().equals(word)).findAny();
    }
  }

  /**
   * An event that follows from others.
   *
   * @param least how many inputs an "atleast" gate needs
   */
  public record TreeGate(
      String name, String label, Connective connective, int least, List<String> inputs, int line) {}

  /** An event at the foot of the tree. Without a law, a component must be bound to it. */
  public record BasicEvent(String name, String label, Optional<EventLaw> law, int line) {}

  /** The gates that feed no other. */
  public List<String> roots() {
    Set<String> roots = new LinkedHashSet<>(gates.keySet());
    gates.values().forEach(gate -> gate.inputs().forEach(roots::remove));
    return List.copyOf(roots);
  }

  /** A problem at a line of the tree. */
  public Problem problem(int line, String text) {
    return problem(origin, line, text);
  }

  static Problem problem(String origin, int line, String text) {
    return new Problem(line > 0 ? "Line " + line + " of " + origin + ": " + text : text);
  }
}
