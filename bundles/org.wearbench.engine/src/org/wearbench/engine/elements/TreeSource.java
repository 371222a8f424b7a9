package org.wearbench.engine.elements;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.DocumentLimits;
import org.wearbench.support.faulttree.EventLaw;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.faulttree.OpenPsaReader;
import org.wearbench.support.text.Encodings;
import org.wearbench.support.work.BoundedCache;

/** Finds the fault tree of a system: in a file, embedded, or drawn as gates and events. */
public final class TreeSource {
  /** A document is wanted to compute its tree, and again to draw it. */
  private static final BoundedCache<List<String>, FaultTree> RECENT = new BoundedCache<>(2);

  private TreeSource() {}

  /** Whether the tree of a system is an Open-PSA document, and so is not edited in the study. */
  public static boolean isDocument(Spec system) {
    return system.attribute("source").isPresent() || !system.text().isBlank();
  }

  /** Whether a system has gates or events of its own. */
  static boolean isDrawn(Spec system) {
    return system.child("gate").isPresent() || system.child("event").isPresent();
  }

  /**
   * The tree. A drawn one is read whatever its attributes say, so that it can always be shown.
   *
   * @throws Problem if its document cannot be read, or it is given twice
   */
  public static FaultTree of(Spec system, StudySpec study) {
    Optional<String> source = system.attribute("source");
    if (isDocument(system) && isDrawn(system) || source.isPresent() && !system.text().isBlank()) {
      throw new Problem(
          "source",
          "It has more than one tree. Keep one of: a source, an embedded file, or gates and events.");
    }
    if (!isDocument(system)) {
      return drawn(system);
    }
    String text = source.isPresent() ? text(source.get(), study) : system.text().strip();
    String origin = source.orElse("the embedded tree");
    return RECENT.get(List.of(text, origin), () -> OpenPsaReader.read(text, origin));
  }

  /**
   * The text of a tree's file.
   *
   * @throws Problem unless it is a local file within the limit of a study
   */
  public static String text(String source, StudySpec study) {
    Path file = DatasetHandler.file(study, source);
    try (InputStream input = Files.newInputStream(file)) {
      // A system file claims no size and may never end.
      byte[] bytes = input.readNBytes((int) Math.min(Files.size(file), DocumentLimits.BYTES + 1L));
      if (bytes.length > DocumentLimits.BYTES) {
        throw new Problem(
            "source",
            "\""
                + source
                + "\" is larger than the limit of "
                + DocumentLimits.BYTES / 1_000_000
                + " MB. Split the tree.");
      }
      return Encodings.unmarked(
          Encodings.marked(bytes)
              .map(charset -> new String(bytes, charset))
              .orElseGet(() -> Encodings.lenient(bytes)));
    } catch (IOException unreadable) {
      throw new Problem("source", "\"" + source + "\" cannot be read. Check that you may open it.");
    }
  }

  /** The names that a gate's attribute lists. */
  public static List<String> inputs(String listed) {
    return listed.isBlank() ? List.of() : List.of(listed.strip().split("\\s+"));
  }

  /** Throws a {@link Problem} unless each drawn gate and event has a name of its own. */
  static void checkNames(Spec system) {
    Set<String> names = new HashSet<>();
    for (Spec child : system.children()) {
      String name = child.attribute("name").orElse("");
      if (List.of("gate", "event").contains(child.tag())
          && (inputs(name).size() != 1 || !names.add(name))) {
        throw new Problem(
            child.tag() + ".name",
            "The <"
                + child.tag()
                + "> \""
                + name
                + "\" on line "
                + child.line()
                + " needs a name of one word that no other has. Give it one, and put its description in its note.");
      }
    }
  }

  private static FaultTree drawn(Spec system) {
    Map<String, FaultTree.TreeGate> gates = new LinkedHashMap<>();
    for (Spec gate : system.children("gate")) {
      String name = gate.attribute("name").orElse("");
      gates.putIfAbsent(
          name,
          new FaultTree.TreeGate(
              name,
              gate.attribute("note").orElse(""),
              gate.attribute("type")
                  .flatMap(FaultTree.Connective::of)
                  .orElse(FaultTree.Connective.OR),
              (int) number(gate, "min").orElse(0),
              inputs(gate.attribute("inputs").orElse("")),
              gate.line()));
    }
    Map<String, FaultTree.BasicEvent> events = new LinkedHashMap<>();
    for (Spec event : system.children("event")) {
      String name = event.attribute("name").orElse("");
      Optional<EventLaw> law =
          number(event, "probability").stream()
              .<EventLaw>mapToObj(EventLaw.Constant::new)
              .findAny();
      events.putIfAbsent(
          name,
          new FaultTree.BasicEvent(name, event.attribute("note").orElse(""), law, event.line()));
    }
    return new FaultTree("the study", gates, events, List.of());
  }

  private static OptionalDouble number(Spec tag, String name) {
    try {
      Value value = Parameter.number(name, name, "").parse(tag.attribute(name).orElse(""));
      return Values.NONE.with(name, value).optionalNumber(name);
    } catch (Problem unfinished) {
      return OptionalDouble.empty();
    }
  }
}
