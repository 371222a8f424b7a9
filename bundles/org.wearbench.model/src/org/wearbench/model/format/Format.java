package org.wearbench.model.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Criterion;
import org.wearbench.model.study.StudyPackage;

/**
 * The study format, as {@code model/study.ecore} describes it. The reader, the engine's element
 * types, the forms, the item providers and the schema all come from here.
 */
public final class Format {
  /** The source of the annotations that describe the format, and of its setting delegate. */
  public static final String SOURCE = "urn:wearbench:format";

  private static final StudyPackage MODEL = StudyPackage.eINSTANCE;
  private static final Map<EClass, Map<String, EClass>> INNER = new ConcurrentHashMap<>();
  private static final Map<EClass, List<EStructuralFeature>> SETTINGS = new ConcurrentHashMap<>();

  private Format() {}

  /** A detail of the format's annotation. */
  public static Optional<String> detail(EModelElement element, String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
  }

  /** The sentences that say what a class or a feature means. */
  public static String meaning(EModelElement element) {
    return Optional.ofNullable(EcoreUtil.getDocumentation(element)).orElse("");
  }

  /** The name of a class's tag in a file. */
  public static String tag(EClass type) {
    return detail(type, "tag").orElse("");
  }

  /** What a form calls a class. */
  public static String label(EClass type) {
    return detail(type, "label").orElse("Not known");
  }

  /** What a form calls several of a class. */
  public static String plural(EClass type) {
    return detail(type, "plural").orElse(label(type) + (tag(type).isEmpty() ? "" : "s"));
  }

  /** The extension point of a class's kinds, if it has a kind. */
  public static Optional<ExtensionPoint<?>> kinds(EClass type) {
    String id = detail(type, "kinds").orElse("");
    return ExtensionPoint.ALL.stream().filter(point -> point.id().equals(id)).findAny();
  }

  /** Whether the parameters of a class's kind are written as attributes. */
  public static boolean kindAsAttributes(EClass type) {
    return detail(type, "kindAsAttributes").isPresent();
  }

  /** The typed views of the tags inside a class. */
  public static List<EReference> containments(EClass type) {
    return type.getEAllReferences().stream()
        .filter(feature -> feature.isContainment() && feature.isDerived())
        .toList();
  }

  /** The classes that may stand directly inside one, by their tags, in the order of the model. */
  public static Map<String, EClass> inner(EClass parent) {
    return INNER.computeIfAbsent(
        parent,
        key -> {
          Map<String, EClass> found = new LinkedHashMap<>();
          containments(parent).stream()
              .flatMap(feature -> concrete(feature.getEReferenceType()))
              .forEach(type -> found.put(tag(type), type));
          return Collections.unmodifiableMap(found);
        });
  }

  /** The classes with a tag of their own that are of a type. */
  public static Stream<EClass> concrete(EClass type) {
    return MODEL.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .filter(each -> !tag(each).isEmpty() && type.isSuperTypeOf(each));
  }

  /**
   * A feature for each setting of a class, its own before the inherited ones. Where several
   * features read one text, the first stands for them.
   */
  public static List<EStructuralFeature> settings(EClass type) {
    return SETTINGS.computeIfAbsent(
        type,
        key -> {
          List<EClass> classes = new ArrayList<>(type.getEAllSuperTypes());
          classes.add(type);
          Collections.reverse(classes);
          Map<StoredText, EStructuralFeature> found = new LinkedHashMap<>();
          classes.stream()
              .flatMap(each -> each.getEStructuralFeatures().stream())
              .filter(Format::isSetting)
              .forEach(feature -> found.putIfAbsent(StoredText.of(feature), feature));
          return List.copyOf(found.values());
        });
  }

  /** Whether a feature is a typed view of stored text. */
  public static boolean isSetting(EStructuralFeature feature) {
    return feature.isDerived() && !(feature instanceof EReference inner && inner.isContainment());
  }

  /** Whether a feature is one that all elements share: the id, the name, the note or the kind. */
  public static boolean isCommon(EStructuralFeature feature) {
    return detail(feature.getEContainingClass(), "common").isPresent();
  }

  /** Whether the tag's kind declares a feature, which the model only gives a type. */
  public static boolean isOfKind(EStructuralFeature feature) {
    return detail(feature, "declaredBy").filter("kind"::equals).isPresent();
  }

  /** A class with its attributes, but for the common ones and those of its kind. */
  public static Declaration declaration(EClass type) {
    return new Declaration(label(type), meaning(type), own(type, StoredText.Place.ATTRIBUTE));
  }

  /** The parameters that a class has whatever its kind. */
  public static List<Parameter> parameters(EClass type) {
    return own(type, StoredText.Place.PARAMETER);
  }

  private static List<Parameter> own(EClass type, StoredText.Place place) {
    return settings(type).stream()
        .filter(feature -> !isCommon(feature) && !isOfKind(feature))
        .filter(feature -> StoredText.of(feature).place() == place)
        .map(Format::declaration)
        .toList();
  }

  /** A setting, declared in the terms in which kinds declare theirs. */
  public static Parameter declaration(EStructuralFeature feature) {
    String name = StoredText.of(feature).name();
    if (detail(feature, "declaredBy").filter("criterion"::equals).isPresent()) {
      return Criterion.PARAMETERS.stream()
          .filter(own -> own.name().equals(name))
          .findAny()
          .orElseThrow();
    }
    List<String> laws = lawTags(feature);
    Parameter declared =
        Parameter.of(
                laws.isEmpty() ? valueType(feature) : Parameter.Type.TEXT,
                name,
                detail(feature, "label").orElse(name),
                meaning(feature),
                (laws.isEmpty() ? choices(feature) : laws).toArray(String[]::new))
            .in(detail(feature, "domain").map(Format::domain).orElse(Domain.REAL))
            .unit(detail(feature, "unit").orElse(""));
    Optional<String> byDefault = Optional.ofNullable(feature.getDefaultValueLiteral());
    declared = byDefault.isPresent() ? declared.byDefault(byDefault.get()) : declared;
    if (detail(feature, "findable").isPresent()) {
      return declared.findable();
    }
    return feature.isRequired() || byDefault.isPresent() ? declared : declared.optional();
  }

  /** The tags of what a reference may name. */
  public static List<String> targets(EReference reference) {
    return detail(reference, "tags")
        .map(tags -> List.of(tags.split(" ")))
        .orElseGet(() -> concrete(reference.getEReferenceType()).map(Format::tag).toList());
  }

  /** Whether a reference holds an element's id, and not the name of a tag beside its own. */
  public static boolean isById(EReference reference) {
    return MODEL.getStudyElement().isSuperTypeOf(reference.getEReferenceType());
  }

  /** The tags whose ids may stand in place of a number, as a life law may for a duration. */
  private static List<String> lawTags(EStructuralFeature feature) {
    return feature.getEContainingClass().getEReferences().stream()
        .filter(other -> other != feature && isSetting(other))
        .filter(other -> StoredText.of(other).equals(StoredText.of(feature)))
        .flatMap(other -> targets(other).stream())
        .toList();
  }

  private static Parameter.Type valueType(EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return isById(reference) ? Parameter.Type.REFERENCE : Parameter.Type.TEXT;
    }
    return feature.getEType() instanceof EEnum
        ? Parameter.Type.CHOICE
        : switch (feature.getEType().getName()) {
          case "EDoubleObject" -> Parameter.Type.NUMBER;
          case "EIntegerObject", "ELongObject" -> Parameter.Type.INTEGER;
          case "EBooleanObject" -> Parameter.Type.FLAG;
          case "NumberList" -> Parameter.Type.LIST;
          default -> Parameter.Type.TEXT;
        };
  }

  private static List<String> choices(EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum words) {
      return words.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return feature instanceof EReference reference && isById(reference)
        ? targets(reference)
        : List.of();
  }

  /** Reads an interval such as {@code [0, Infinity)}. */
  private static Domain domain(String interval) {
    String[] ends = interval.substring(1, interval.length() - 1).split(",");
    return new Domain(
        Double.parseDouble(ends[0]),
        interval.startsWith("["),
        Double.parseDouble(ends[1]),
        interval.endsWith("]"));
  }
}
