package org.wearbench.ui.document;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.ElementType;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/**
 * Makes references follow a change of id. Declarations say which settings are references.
 *
 * @param ids all the ids before the change
 */
record Renaming(String from, String to, List<String> ids) {
  private static final Pattern WORD = Pattern.compile("\\S+");

  void follow(Tag tag, ElementType type) {
    for (Parameter attribute : type.declaration().parameters()) {
      follow(tag, attribute.name(), attribute);
    }
    for (Parameter parameter : Kinds.of(tag, type).map(Declaration::parameters).orElse(List.of())) {
      if (type.kindAsAttributes()) {
        follow(tag, parameter.name(), parameter);
      }
      Attributes.listed(tag, parameter.name())
          .ifPresent(listed -> follow(listed, Attributes.VALUE, parameter));
    }
    for (Tag child : Tags.children(tag)) {
      type.inner(Tags.name(child)).ifPresent(inner -> follow(child, inner));
    }
  }

  private void follow(Tag tag, String attribute, Parameter declared) {
    String text = Attributes.get(tag, attribute);
    String renamed =
        switch (declared.type()) {
          case REFERENCE -> text.strip().equals(from) ? to : text;
          case PATHS ->
              WORD.matcher(text)
                  .replaceAll(path -> Matcher.quoteReplacement(renamed(path.group())));
          default -> text;
        };
    if (!renamed.equals(text)) {
      Attributes.set(tag, attribute, renamed);
    }
  }

  /** A path belongs to the longest id that begins it. */
  private String renamed(String path) {
    return ids.stream()
        .filter(id -> (path + ".").startsWith(id + "."))
        .max(Comparator.comparingInt(String::length))
        .filter(from::equals)
        .map(id -> to + path.substring(id.length()))
        .orElse(path);
  }
}
