package org.wearbench.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.format.Format;
import org.wearbench.model.study.StudyPackage.Literals;

/** The elements of a study, as {@code model/study.ecore} of the model bundle describes them. */
public final class ElementTypes {
  /** The attributes of the study itself. */
  public static final Declaration STUDY = Format.declaration(Literals.STUDY);

  /** The elements of a study, in the order in which it uses them. */
  public static final List<ElementType> ALL =
      Format.inner(Literals.STUDY).values().stream()
          .filter(Literals.STUDY_ELEMENT::isSuperTypeOf)
          .map(ElementType::of)
          .toList();

  /** Rows from a file, or embedded. */
  public static final ElementType DATASET = of(Literals.DATASET_ELEMENT);

  /** A model of wear or of life. */
  public static final ElementType PROCESS = of(Literals.PROCESS_ELEMENT);

  /** A process with what makes it fail. */
  public static final ElementType COMPONENT = of(Literals.COMPONENT_ELEMENT);

  /** A structure of components and other systems. */
  public static final ElementType SYSTEM = of(Literals.SYSTEM_ELEMENT);

  /** Prices. */
  public static final ElementType COSTS = of(Literals.COSTS_ELEMENT);

  /** A maintenance rule. */
  public static final ElementType POLICY = of(Literals.POLICY_ELEMENT);

  /** A further question. */
  public static final ElementType ANALYSIS = of(Literals.ANALYSIS_ELEMENT);

  private ElementTypes() {}

  /** The type of element with this tag. */
  public static Optional<ElementType> of(String tag) {
    return ALL.stream().filter(type -> type.tag().equals(tag)).findAny();
  }

  private static ElementType of(EClass type) {
    return of(Format.tag(type)).orElseThrow();
  }

  static List<String> tags() {
    return ALL.stream().map(ElementType::tag).toList();
  }

  static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }
}
