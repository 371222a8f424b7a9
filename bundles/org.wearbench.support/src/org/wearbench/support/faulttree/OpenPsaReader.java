package org.wearbench.support.faulttree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Problem;

/** Reads the fault trees of a file in the Open-PSA Model Exchange Format, version 2.0. */
public final class OpenPsaReader {
  private static final Set<String> CONTAINERS = Set.of("define-fault-tree", "model-data");
  private static final Set<String> DEFINITIONS =
      Set.of("define-gate", "define-basic-event", "define-house-event");
  private static final Set<String> REFERENCES =
      Set.of("event", "gate", "basic-event", "house-event");

  private final String origin;
  private final OpenPsaExpressions expressions;
  private final Map<String, XmlElement> definitions = new LinkedHashMap<>();
  private final Map<String, FaultTree.TreeGate> gates = new LinkedHashMap<>();
  private final Map<String, FaultTree.BasicEvent> events = new LinkedHashMap<>();

  private OpenPsaReader(String origin) {
    this.origin = origin;
    expressions = new OpenPsaExpressions(origin);
  }

  /**
   * The gates and events of a document. A nested formula becomes a gate of its own.
   *
   * @param origin what messages call the document
   * @throws Problem for whatever it cannot read, with the line
   */
  public static FaultTree read(String document, String origin) {
    XmlElement root = XmlElement.parse(document, origin);
    if (!root.tag().equals("opsa-mef")) {
      throw FaultTree.problem(
          origin, root.line(), "This is not an Open-PSA file, which starts with <opsa-mef>.");
    }
    OpenPsaReader reader = new OpenPsaReader(origin);
    reader.collect(root);
    reader.definitions.forEach(reader::define);
    return new FaultTree(origin, reader.gates, reader.events, reader.expressions.notes());
  }

  private void collect(XmlElement container) {
    for (XmlElement child : container.contents()) {
      if (CONTAINERS.contains(child.tag())) {
        collect(child);
      } else if (child.tag().equals("define-parameter")) {
        expressions.declare(name(child), child);
      } else if (DEFINITIONS.contains(child.tag())) {
        XmlElement earlier = definitions.putIfAbsent(name(child), child);
        if (earlier != null) {
          throw problem(
              child,
              "\""
                  + name(child)
                  + "\" is already defined on line "
                  + earlier.line()
                  + ". Keep one.");
        }
      } else {
        throw expressions.unsupported(child, "gates, basic events, house events and parameters");
      }
    }
  }

  private void define(String name, XmlElement definition) {
    List<XmlElement> contents = definition.contents();
    boolean gate = definition.tag().equals("define-gate");
    if (contents.size() > 1 || gate && contents.isEmpty()) {
      throw problem(
          definition, "\"" + name + "\" must hold one " + (gate ? "formula." : "expression."));
    }
    if (gate) {
      gate(name, definition.label(), contents.get(0), definition.line());
      return;
    }
    Optional<XmlElement> value = contents.stream().findAny();
    Optional<EventLaw> law =
        definition.tag().equals("define-house-event")
            ? Optional.of(new EventLaw.House(value.filter(this::isTrue).isPresent()))
            : value.map(expression -> expressions.law(name, expression));
    events.put(name, new FaultTree.BasicEvent(name, definition.label(), law, definition.line()));
  }

  private void gate(String name, String label, XmlElement formula, int line) {
    Optional<FaultTree.Connective> connective = FaultTree.Connective.of(formula.tag());
    List<String> inputs = new ArrayList<>();
    String least = formula.attribute("min");
    gates.put(
        name,
        new FaultTree.TreeGate(
            name,
            label,
            connective.orElse(FaultTree.Connective.OR),
            least.matches("\\+?\\d{1,9}") ? Integer.parseInt(least) : 0,
            Collections.unmodifiableList(inputs),
            line));
    for (XmlElement input : connective.isPresent() ? formula.contents() : List.of(formula)) {
      inputs.add(input(input, name, inputs.size() + 1));
    }
  }

  private String input(XmlElement input, String gate, int place) {
    if (REFERENCES.contains(input.tag())) {
      String name = name(input);
      String type = input.tag().equals("event") ? input.attribute("type") : input.tag();
      XmlElement definition = definitions.get(name);
      if (definition != null && !type.isEmpty() && !definition.tag().equals("define-" + type)) {
        throw problem(
            input,
            "\""
                + name
                + "\" is used as a "
                + type
                + ", but line "
                + definition.line()
                + " has it in <"
                + definition.tag()
                + ">. Correct one.");
      }
      return name;
    }
    String name = gate + "." + place;
    while (definitions.containsKey(name)) {
      name += "'";
    }
    if (input.tag().equals("constant")) {
      EventLaw law = new EventLaw.House(isTrue(input));
      events.put(name, new FaultTree.BasicEvent(name, "", Optional.of(law), input.line()));
    } else if (FaultTree.Connective.of(input.tag()).isPresent()) {
      gate(name, "", input, input.line());
    } else {
      throw expressions.unsupported(input, "and, or, atleast, not, xor, nand and nor");
    }
    return name;
  }

  private boolean isTrue(XmlElement constant) {
    String value = constant.attribute("value");
    if (!constant.tag().equals("constant") || !value.matches("true|false|1|0")) {
      throw problem(
          constant, "<" + constant.tag() + "> must be <constant value=\"true\"/>, or \"false\".");
    }
    return value.matches("true|1");
  }

  private String name(XmlElement element) {
    String name = element.attribute("name");
    if (name.isEmpty()) {
      throw problem(element, "<" + element.tag() + "> has no name. Give it one.");
    }
    return name;
  }

  private Problem problem(XmlElement place, String text) {
    return FaultTree.problem(origin, place.line(), text);
  }
}
