package org.wearbench.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** Changes to one fault tree. Call them within an edit of the document. */
record TreeEdits(Tag system, BlockEdits blocks) {
  private static final String GATE = "gate";
  private static final String EVENT = "event";
  private static final String INPUTS = "inputs";

  /** Whether its gates are in an Open-PSA document, so that only parts can be bound to it. */
  boolean isFixed() {
    return !Attributes.get(system, Attributes.SOURCE).isBlank() || !Tags.text(system).isBlank();
  }

  /** The gate, event or part that has this name. */
  Optional<Tag> definition(String name) {
    return definitions().filter(tag -> name(tag).equals(name)).reduce((first, last) -> last);
  }

  /** Adds a piece to the inputs of a gate, or of the first gate if there is none of that name. */
  void add(String gateName, Piece piece) {
    Optional<Tag> gate =
        definition(gateName).or(() -> Attributes.children(system, GATE).stream().findFirst());
    if (gate.isEmpty() && piece instanceof Piece.NewGate) {
      define(piece);
      return;
    }
    Tag parent =
        gate.orElseGet(() -> Tags.append(system, GATE, Attributes.NAME, "top", "type", "or"));
    Attributes.set(parent, INPUTS, (Attributes.get(parent, INPUTS) + " " + define(piece)).strip());
  }

  /** Makes a component stand for a basic event. */
  void bind(String event, Piece piece) {
    unbind(event);
    Tag part = blocks.newPart(system, piece);
    Attributes.set(part, EVENT, event);
    system.getChildren().add(part);
  }

  void unbind(String event) {
    Attributes.children(system, BlockEdits.PART).stream()
        .filter(part -> name(part).equals(event))
        .forEach(EcoreUtil::remove);
  }

  /** Puts a new gate between a gate and some of its inputs. */
  void wrap(String gateName, List<String> names, Piece.NewGate piece) {
    String added = define(piece);
    Attributes.set(definition(added).orElseThrow(), INPUTS, String.join(" ", names));
    names.forEach(name -> detach(gateName, name));
    if (!gateName.isEmpty()) {
      add(gateName, new Piece.Reference(added));
    }
  }

  /** Takes an input from a gate. */
  void detach(String gateName, String name) {
    definition(gateName)
        .ifPresent(
            gate -> {
              List<String> inputs = new ArrayList<>(inputs(gate));
              inputs.remove(name);
              Attributes.set(gate, INPUTS, String.join(" ", inputs));
            });
  }

  /** Removes a gate or an event that nothing uses, and whatever only it used. */
  void prune(String name) {
    if (Attributes.children(system, GATE).stream().noneMatch(gate -> inputs(gate).contains(name))) {
      List<Tag> unused = definitions().filter(tag -> name(tag).equals(name)).toList();
      unused.forEach(EcoreUtil::remove);
      unused.forEach(tag -> inputs(tag).forEach(this::prune));
    }
  }

  /** Renames a gate or an event, and its uses. */
  void rename(String from, String to) {
    for (Tag tag : definitions().toList()) {
      if (name(tag).equals(from)) {
        Attributes.set(tag, Tags.name(tag).equals(BlockEdits.PART) ? EVENT : Attributes.NAME, to);
      }
      Attributes.set(
          tag,
          INPUTS,
          inputs(tag).stream()
              .map(input -> input.equals(from) ? to : input)
              .collect(Collectors.joining(" ")));
    }
    if (Attributes.get(system, "top", Attributes.VALUE).equals(from)) {
      Attributes.set(system, "top", Attributes.VALUE, to, false);
    }
  }

  private String define(Piece piece) {
    Set<String> taken = definitions().map(TreeEdits::name).collect(Collectors.toSet());
    if (piece instanceof Piece.Reference) {
      return piece.label();
    }
    if (piece instanceof Piece.NewGate gate) {
      return name(
          Tags.append(
              system,
              GATE,
              Attributes.NAME,
              BlockEdits.free("G", taken),
              "type",
              gate.connective().word()));
    }
    if (piece instanceof Piece.NewEvent) {
      return name(Tags.append(system, EVENT, Attributes.NAME, BlockEdits.free("E", taken)));
    }
    String event =
        BlockEdits.free(
            piece instanceof Piece.Existing existing
                ? existing.attributes().getOrDefault(BlockEdits.SUBJECT, "").replaceAll("\\s", "-")
                    + "-"
                : "E",
            taken);
    bind(event, piece);
    return event;
  }

  private Stream<Tag> definitions() {
    return Stream.of(GATE, EVENT, BlockEdits.PART)
        .flatMap(tag -> Attributes.children(system, tag).stream());
  }

  private static List<String> inputs(Tag gate) {
    return Stream.of(Attributes.get(gate, INPUTS).split("\\s+"))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static String name(Tag tag) {
    if (!Tags.name(tag).equals(BlockEdits.PART)) {
      return Attributes.get(tag, Attributes.NAME);
    }
    String event = Attributes.get(tag, EVENT);
    return event.isEmpty() ? Attributes.get(tag, BlockEdits.SUBJECT) : event;
  }
}
