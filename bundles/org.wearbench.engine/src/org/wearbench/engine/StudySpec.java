package org.wearbench.engine;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.model.Attributes;
import org.wearbench.model.DocumentException;
import org.wearbench.model.DocumentLimits;
import org.wearbench.model.Sources;
import org.wearbench.model.StudyResource;
import org.wearbench.model.study.Study;
import org.wearbench.support.text.UnitOfTime;

/**
 * An immutable copy of a study.
 *
 * @param file the study's file, to whose folder data sources are relative
 */
public record StudySpec(Spec root, Path file) {
  /** The tag of saved results, which are no input. */
  public static final String RESULTS = "results";

  /** The attribute of a study that has Save store its results. */
  public static final String KEEP_RESULTS = "keepResults";

  /** The attribute that says how much of the time unit a unit runs in a year. */
  public static final String USE_PER_YEAR = "usePerYear";

  /**
   * Copies a document.
   *
   * @throws DocumentException if two elements share an id, or too many rest on one another
   */
  public static StudySpec of(StudyResource document) throws DocumentException {
    return of(document.study());
  }

  /**
   * Copies a study.
   *
   * @throws DocumentException if two elements share an id, or too many rest on one another
   */
  public static StudySpec of(Study model) throws DocumentException {
    StudySpec study = new StudySpec(Spec.of(model), StudyResource.fileOf(model));
    Map<String, Spec> seen = new HashMap<>();
    for (Spec element : study.elements()) {
      Spec first = seen.put(element.id(), element);
      if (first != null) {
        throw new DocumentException(
            element.line(),
            "The id \""
                + element.id()
                + "\" is already used on line "
                + first.line()
                + ". Give each element its own id.");
      }
    }
    Optional<Spec> deep = new DependencyGraph(study).tooDeep(DocumentLimits.CHAIN);
    if (deep.isPresent()) {
      throw new DocumentException(
          deep.get().line(),
          "\""
              + deep.get().id()
              + "\" rests on a longer chain of elements than the limit of "
              + DocumentLimits.CHAIN
              + ". Put more parts in each system.");
    }
    return study;
  }

  /** The elements that have an id, in the order of the document. */
  public List<Spec> elements() {
    return root.children().stream().filter(child -> !child.id().isEmpty()).toList();
  }

  /** Its name, or that of its file. */
  public String name() {
    return root.attribute("name")
        .orElse(String.valueOf(file.getFileName()).replaceFirst("\\.study$", ""));
  }

  /** The units of time and money. */
  public Units units() {
    return new Units(
        root.attribute("timeUnit").orElse(""), root.attribute("currency").orElse(""), "");
  }

  /**
   * The seed; 1 if none is given, or if it is no whole number, which {@link #messages} then
   * reports.
   */
  public long seed() {
    return wholeSeed().orElse(1L);
  }

  /** Who answers for it, or the empty text. */
  public String author() {
    return root.attribute("author").orElse("");
  }

  /**
   * How much of the time unit a unit runs in a year, if that is known. A wrong one is among the
   * {@link #messages}.
   */
  public OptionalDouble usePerYear() {
    try {
      return givenUse()
          .or(
              () ->
                  UnitOfTime.named(units().time())
                      .map(unit -> UnitOfTime.YEARS.seconds() / unit.seconds()))
          .stream()
          .mapToDouble(Double::doubleValue)
          .findFirst();
    } catch (Problem wrong) {
      return OptionalDouble.empty();
    }
  }

  private Optional<Double> givenUse() {
    return root.attribute(USE_PER_YEAR)
        .map(
            text ->
                Values.NONE
                    .with(
                        USE_PER_YEAR,
                        ElementTypes.STUDY.parameter(USE_PER_YEAR).orElseThrow().parse(text))
                    .number(USE_PER_YEAR));
  }

  /** The file that a dataset's source names, with either kind of separator. */
  public Path resolve(String source) {
    return Sources.resolve(source, file);
  }

  /** The files that its elements read, but for sources that are no local path. */
  public Set<Path> dataFiles() {
    return elements().stream()
        .flatMap(element -> element.attribute(Attributes.SOURCE).stream())
        .flatMap(source -> locate(source).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The same, or nothing for a source that is no local path. */
  public Optional<Path> locate(String source) {
    try {
      return Optional.of(resolve(source));
    } catch (InvalidPathException notLocal) {
      return Optional.empty();
    }
  }

  /** What is wrong with the study outside its elements. */
  public List<Message> messages() {
    List<Message> messages =
        new ArrayList<>(
            TagValidation.unknownAttributes(
                    root, ElementTypes.STUDY.parameters().stream().map(Parameter::name).toList())
                .stream()
                .map(Message::of)
                .toList());
    if (root.attribute("seed").isPresent() && wholeSeed().isEmpty()) {
      messages.add(
          Message.of(
              new Problem(
                  "seed", "The seed must be a whole number of at most 18 digits, such as 1.")));
    }
    try {
      givenUse();
    } catch (Problem wrong) {
      messages.add(Message.of(wrong));
    }
    for (Spec child : root.children()) {
      if (child.id().isEmpty() && !child.tag().equals(RESULTS)) {
        String where = "Line " + child.line() + ": <" + child.tag() + "> ";
        messages.add(
            ElementTypes.of(child.tag()).isPresent()
                ? Message.of(new Problem(where + "has no id. Give it one."))
                : Message.warning(
                    where
                        + "is not known, and is kept but not used. "
                        + Names.suggest(child.tag(), ElementTypes.tags())));
      }
    }
    return messages;
  }

  private Optional<Long> wholeSeed() {
    return root.attribute("seed").filter(text -> text.matches("[-+]?\\d{1,18}")).map(Long::valueOf);
  }
}
