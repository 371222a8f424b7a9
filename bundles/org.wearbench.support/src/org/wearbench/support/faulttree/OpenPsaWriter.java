package org.wearbench.support.faulttree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wearbench.core.Digits;

/** Writes a sound fault tree in the Open-PSA Model Exchange Format, version 2.0. */
public final class OpenPsaWriter {
  private final FaultTree tree;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> identifiers = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private OpenPsaWriter(FaultTree tree) {
    this.tree = tree;
  }

  /** The document, to be stored as UTF-8. A name that the format forbids is kept as a label. */
  public static String write(FaultTree tree, String name) {
    OpenPsaWriter writer = new OpenPsaWriter(tree);
    writer.line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    writer.line(0, "<opsa-mef>");
    writer.label(1, String.join(" ", tree.notes()));
    writer.line(1, "<define-fault-tree name=\"" + legal(name) + "\">");
    tree.gates().values().forEach(writer::gate);
    writer.line(1, "</define-fault-tree>");
    writer.line(1, "<model-data>");
    tree.events().values().forEach(writer::event);
    writer.line(1, "</model-data>");
    writer.line(0, "</opsa-mef>");
    return writer.text.toString();
  }

  /** Other programs refuse an "and" or an "or" of one input, so that input stands alone. */
  private void gate(FaultTree.TreeGate gate) {
    FaultTree.Connective connective = gate.connective();
    boolean bare = gate.inputs().size() == 1 && connective != FaultTree.Connective.NOT;
    open("define-gate", gate.name(), gate.label());
    if (!bare) {
      String least =
          connective == FaultTree.Connective.ATLEAST ? " min=\"" + gate.least() + "\"" : "";
      line(3, "<" + connective.word() + least + ">");
    }
    for (String input : gate.inputs()) {
      line(bare ? 3 : 4, "<" + type(input) + " name=\"" + identifier(input) + "\"/>");
    }
    if (!bare) {
      line(3, "</" + connective.word() + ">");
    }
    line(2, "</define-gate>");
  }

  private void event(FaultTree.BasicEvent event) {
    String tag = "define-" + type(event.name());
    open(tag, event.name(), event.label());
    EventLaw law = event.law().orElseThrow();
    if (law instanceof EventLaw.House house) {
      line(3, "<constant value=\"" + house.happened() + "\"/>");
    } else if (law instanceof EventLaw.Constant constant) {
      line(3, number(constant.chance()));
    } else if (law instanceof EventLaw.Timed timed) {
      line(
          3,
          timed.shape() == 1 && timed.delay() == 0
              ? "<exponential>" + number(1 / timed.scale()) + "<system-mission-time/></exponential>"
              : "<Weibull>"
                  + number(timed.scale())
                  + number(timed.shape())
                  + number(timed.delay())
                  + "<system-mission-time/></Weibull>");
    }
    line(2, "</" + tag + ">");
  }

  private String type(String name) {
    FaultTree.BasicEvent event = tree.events().get(name);
    return event == null
        ? "gate"
        : event.law().orElseThrow() instanceof EventLaw.House ? "house-event" : "basic-event";
  }

  private void open(String tag, String name, String label) {
    line(2, "<" + tag + " name=\"" + identifier(name) + "\">");
    label(3, label.isEmpty() && !identifier(name).equals(name) ? name : label);
  }

  private void label(int depth, String label) {
    if (!label.isBlank()) {
      String escaped =
          label
              .replaceAll("\\p{Cc}", " ")
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;");
      line(depth, "<label>" + escaped + "</label>");
    }
  }

  private String identifier(String name) {
    return identifiers.computeIfAbsent(
        name,
        key -> {
          String free = legal(name);
          for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
            free = legal(name) + "_" + copy;
          }
          return free;
        });
  }

  private static String legal(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
    return plain.matches("[A-Za-z_].*") ? plain : "e" + plain;
  }

  private static String number(double value) {
    return "<float value=\"" + Digits.exact(value) + "\"/>";
  }

  private void line(int depth, String line) {
    text.append("  ".repeat(depth)).append(line).append('\n');
  }
}
