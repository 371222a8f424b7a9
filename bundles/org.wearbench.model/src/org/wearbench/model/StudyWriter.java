package org.wearbench.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.wearbench.model.study.Characters;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.Instruction;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/** Writes a document, one tag to a line, so that one edit makes a small difference. */
final class StudyWriter {
  private final StringBuilder out =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  private StudyWriter() {}

  static String write(List<? extends EObject> top) {
    StudyWriter writer = new StudyWriter();
    top.forEach(
        node -> {
          writer.node(node, "");
          writer.out.append('\n');
        });
    return writer.out.toString();
  }

  private void node(EObject node, String indent) {
    if (node instanceof Comment comment) {
      out.append("<!--")
          .append(Tags.writable(comment.getText()).replaceAll("-(?=-|\\z)", "- "))
          .append("-->");
    } else if (node instanceof Instruction instruction) {
      out.append("<?").append(instruction.getText()).append("?>");
    } else if (node instanceof Characters characters) {
      out.append(escape(characters.getText()));
    } else if (node instanceof Tag tag) {
      tag(tag, indent);
    }
  }

  private void tag(Tag tag, String indent) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (tag instanceof Study) {
      attributes.put("xmlns:" + StudyPackage.eNS_PREFIX, StudyPackage.eNS_URI);
    }
    attributes.putAll(Tags.attributes(tag));
    out.append('<').append(Tags.name(tag));
    attributes.forEach(
        (name, value) ->
            out.append(' ')
                .append(name)
                .append("=\"")
                .append(
                    escape(value)
                        .replace("\"", "&quot;")
                        .replace("\n", "&#10;")
                        .replace("\t", "&#9;"))
                .append('"'));
    if (tag.getChildren().isEmpty()) {
      out.append("/>");
      return;
    }
    out.append('>');
    // White space next to character data would become part of it.
    boolean prose = Tags.isProse(tag);
    boolean afterText = prose;
    for (Node child : tag.getChildren()) {
      if (!afterText && !(child instanceof Characters)) {
        out.append(child.isAfterBlankLine() ? "\n\n" : "\n").append(indent).append("  ");
      }
      node(child, indent + "  ");
      afterText = prose || child instanceof Characters;
    }
    out.append(afterText ? "" : "\n" + indent).append("</").append(Tags.name(tag)).append('>');
  }

  private static String escape(String text) {
    return Tags.writable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\r", "&#13;");
  }
}
