package org.wearbench.model.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.Attributes;
import org.wearbench.model.StudyChecker;
import org.wearbench.model.study.Tag;

/**
 * A setting that a tag may have, by its class or by its kind.
 *
 * @param feature its typed view, which the parameters of kinds do not have
 */
public record TagSetting(
    Parameter declared, StoredText stored, Optional<EStructuralFeature> feature) {
  /** All the settings of a tag: those of its class, then those of its kind if that is installed. */
  public static List<TagSetting> of(Tag tag) {
    List<TagSetting> settings = new ArrayList<>();
    List<EStructuralFeature> ofKind = new ArrayList<>();
    for (EStructuralFeature feature : Format.settings(tag.eClass())) {
      if (Format.isOfKind(feature)) {
        ofKind.add(feature);
      } else {
        settings.add(
            new TagSetting(
                Format.declaration(feature), StoredText.of(feature), Optional.of(feature)));
      }
    }
    for (Parameter parameter : ofKind(tag)) {
      StoredText stored = place(tag, parameter);
      settings.add(
          new TagSetting(
              parameter,
              stored,
              ofKind.stream().filter(feature -> StoredText.of(feature).equals(stored)).findAny()));
    }
    return settings;
  }

  /** The parameters of a tag's kind; none if it has no kind, or that is not installed. */
  public static List<Parameter> ofKind(Tag tag) {
    return kind(tag).map(Declaration::parameters).orElse(List.of());
  }

  /** Where a tag writes a parameter of its kind. */
  public static StoredText place(Tag tag, Parameter ofKind) {
    return new StoredText(
        Format.kindAsAttributes(tag.eClass())
            ? StoredText.Place.ATTRIBUTE
            : StoredText.Place.PARAMETER,
        ofKind.name());
  }

  /** The names of the kinds that a tag may have. */
  public static List<String> installedKinds(Tag tag) {
    return Format.kinds(tag.eClass())
        .flatMap(
            point ->
                StudyChecker.INSTALLED.map(
                    engine ->
                        engine.catalogue().all(point).stream().map(each -> each.name()).toList()))
        .orElse(List.of());
  }

  /** The declaration of a tag's kind, unless it has none or that kind is not installed. */
  public static Optional<Declaration> kind(Tag tag) {
    String name = Attributes.get(tag, Attributes.KIND).strip();
    try {
      return Format.kinds(tag.eClass())
          .flatMap(
              point ->
                  StudyChecker.INSTALLED.map(
                      engine -> engine.catalogue().get(point, name).kind().declaration()));
    } catch (Problem notInstalled) {
      return Optional.empty();
    }
  }
}
