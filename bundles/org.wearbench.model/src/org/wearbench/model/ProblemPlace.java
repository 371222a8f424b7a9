package org.wearbench.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wearbench.core.kind.Values;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.StoredText;
import org.wearbench.model.study.ParameterOwner;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/** The object and the feature that a message of the engine concerns. */
public record ProblemPlace(Tag tag, Optional<EStructuralFeature> feature) {
  /**
   * Follows a field such as {@code threshold}, {@code shocks.level} or {@code part.subject}.
   *
   * @param owner the element, or the study, that the message belongs to
   * @param text the message, whose quotations tell one row from another
   */
  public static ProblemPlace of(Tag owner, String field, String text) {
    if (field.isEmpty()) {
      return owner instanceof Study
          ? byLine(owner, text)
          : new ProblemPlace(owner, Optional.empty());
    }
    String[] steps = field.split("\\.", 2);
    if (steps.length > 1) {
      List<Tag> rows =
          Tags.children(owner).stream()
              .filter(
                  row -> Tags.name(row).equals(steps[0]) || References.key(row).equals(steps[0]))
              .toList();
      if (!rows.isEmpty()) {
        return of(row(rows, steps[1], text), steps[1], text);
      }
    }
    String name = Values.parameterOf(field);
    Optional<EStructuralFeature> typed =
        Format.settings(owner.eClass()).stream()
            .filter(feature -> StoredText.of(feature).name().equals(name))
            .findFirst();
    if (typed.isPresent()) {
      return new ProblemPlace(owner, typed);
    }
    Optional<Tag> listed = Attributes.listed(owner, name);
    if (listed.isPresent() && owner instanceof ParameterOwner) {
      return at(
          listed.get(),
          text.contains("has no parameter")
              ? StudyPackage.Literals.PARAMETER_ELEMENT__NAME
              : StudyPackage.Literals.PARAMETER_ELEMENT__TEXT);
    }
    return owner instanceof ParameterOwner && !Tags.attributes(owner).containsKey(name)
        ? at(owner, StudyPackage.Literals.PARAMETER_OWNER__PARAMETERS)
        : at(owner, StudyPackage.Literals.TAG__ATTRIBUTES);
  }

  /** The first row whose setting the message quotes, or else the first that lacks it. */
  private static Tag row(List<Tag> rows, String name, String text) {
    return rows.stream()
        .filter(row -> !written(row, name).isEmpty())
        .filter(
            row ->
                text.contains("\"" + written(row, name) + "\"")
                        && !text.contains("mean \"" + written(row, name) + "\"")
                    || text.contains(" \"" + name + "\". "))
        .findFirst()
        .or(() -> rows.stream().filter(row -> written(row, name).isEmpty()).findFirst())
        .orElse(rows.get(0));
  }

  private static String written(Tag row, String name) {
    return (Attributes.get(row, name) + Attributes.get(row, name, Attributes.VALUE)).strip();
  }

  /** A tag without an id is known only by its line. */
  private static ProblemPlace byLine(Tag study, String text) {
    return Tags.children(study).stream()
        .filter(tag -> Attributes.id(tag).isEmpty())
        .filter(tag -> text.startsWith("Line " + tag.getLine() + ": <" + Tags.name(tag) + ">"))
        .findFirst()
        .map(
            tag ->
                tag instanceof StudyElement
                    ? at(tag, StudyPackage.Literals.STUDY_ELEMENT__ID)
                    : new ProblemPlace(tag, Optional.empty()))
        .orElse(new ProblemPlace(study, Optional.empty()));
  }

  private static ProblemPlace at(Tag tag, EStructuralFeature feature) {
    return new ProblemPlace(tag, Optional.of(feature));
  }
}
