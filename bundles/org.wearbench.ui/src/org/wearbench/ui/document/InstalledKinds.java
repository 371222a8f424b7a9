package org.wearbench.ui.document;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Purpose;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** Finds the declarations that go with a tag. */
public final class InstalledKinds {
  private InstalledKinds() {}

  /** The type of an element, unless its tag is unknown. */
  public static Optional<ElementType> typeOf(Tag element) {
    return ElementTypes.of(Tags.name(element));
  }

  /** The kinds that may stand in a tag, in the order of their labels. */
  public static List<Installed<?>> installed(ElementType type) {
    return type.installed(Catalogues.installed()).stream()
        .sorted(Comparator.comparing(InstalledKinds::label, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** What a form calls a kind. */
  public static String label(Installed<?> kind) {
    return kind.kind().declaration().label();
  }

  /** What a kind says it is for. */
  public static Purpose purpose(ElementType type, Installed<?> kind) {
    return type.kinds()
        .map(point -> Catalogues.installed().purpose(point, kind))
        .orElse(Purpose.UNDECLARED);
  }

  /**
   * The heading under which a kind is offered: the question that it answers, or else what it is and
   * where it comes from.
   */
  public static String heading(ElementType type, Installed<?> kind) {
    String question = purpose(type, kind).question();
    String general = "Kinds of " + type.declaration().label().toLowerCase(Locale.ROOT);
    if (!question.isEmpty()) {
      return question;
    }
    if (kind.kind() instanceof DegradationKind) {
      return "How fast does wear grow?";
    }
    if (kind.kind() instanceof LifeLawKind) {
      return "How long do units last?";
    }
    return kind.builtIn() ? general : general + " from " + kind.plugin();
  }
}
