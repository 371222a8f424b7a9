package org.wearbench.ui.add;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Purpose;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.model.Attributes;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.session.StudyState;

/** Makes new elements that refer to the selection, or to what lies nearest to it. */
public final class Wiring {
  private static final String SUBJECT = "subject";
  private static final String DATASET = ElementTypes.DATASET.tag();

  private final StudyState state;
  private final Set<String> taken;
  private final List<Spec> selected;

  /** The selection, then what it rests on, then what rests on it. */
  private final List<Spec> related;

  /**
   * A new element, after those that had to be made for it.
   *
   * @param suits whether it applies to the selection, and all that it needs is there
   */
  public record Draft(List<Spec> elements, boolean suits) {
    /** The element that was asked for. */
    public Spec main() {
      return elements.get(elements.size() - 1);
    }
  }

  /** A wiring to the elements with these ids; with none, to the whole study. */
  public Wiring(StudyState state, List<String> selection) {
    this.state = state;
    Map<String, Spec> all = new LinkedHashMap<>();
    state.study().elements().forEach(element -> all.put(element.id(), element));
    taken = all.keySet();
    selected =
        selection.stream()
            .filter(all::containsKey)
            .map(id -> Objects.requireNonNull(all.get(id)))
            .toList();
    related =
        Stream.of(
                selection.stream(),
                selection.stream().flatMap(id -> state.sources(id).stream()),
                taken.stream()
                    .filter(
                        id ->
                            selection.isEmpty()
                                || !Collections.disjoint(state.sources(id), selection)))
            .flatMap(ids -> ids)
            .distinct()
            .filter(all::containsKey)
            .map(id -> Objects.requireNonNull(all.get(id)))
            .toList();
  }

  /** A new element of a type, and of a kind if the type has kinds. */
  public Draft draft(ElementType type, Optional<Installed<?>> kind) {
    List<Spec> made = new ArrayList<>();
    Spec element =
        Spec.empty(type.tag())
            .with(
                Attributes.ID,
                Edits.freeId(kind.map(Installed::name).orElse(type.tag()), taken::contains));
    if (kind.isPresent()) {
      element = element.with(Attributes.KIND, kind.get().name());
    }
    Draft own =
        kind.isPresent() && kind.get().kind() instanceof ProcessKind family
            ? process(element, family)
            : type == ElementTypes.ANALYSIS
                ? analysis(element, InstalledKinds.purpose(type, kind.orElseThrow()), made)
                : required(element, type, made);
    boolean complete =
        made.stream().allMatch(other -> other.tag().equals(ElementTypes.COSTS.tag()));
    made.add(withParts(own.main(), type));
    return new Draft(made, own.suits() && complete);
  }

  private Draft process(Spec element, ProcessKind kind) {
    Optional<String> data =
        first(related, other -> state.dataset(other.id()).filter(kind::describes).isPresent());
    return new Draft(
        List.of(data.map(id -> element.with(DATASET, id)).orElse(element)), data.isPresent());
  }

  private Draft required(Spec bare, ElementType type, List<Spec> made) {
    Spec element = bare;
    boolean suits = false;
    for (Parameter reference : type.declaration().parameters()) {
      if (reference.type() == Parameter.Type.REFERENCE
          && reference.role() == Parameter.Role.INPUT) {
        Optional<String> id = find(reference.choices(), any -> true, made);
        element = id.isPresent() ? element.with(reference.name(), id.get()) : element;
        suits |= id.filter(this::isRelated).isPresent();
      }
    }
    return new Draft(List.of(element), suits);
  }

  private Draft analysis(Spec bare, Purpose purpose, List<Spec> made) {
    // One that declares nothing takes what is selected.
    List<String> tags =
        purpose
            .subjects()
            .orElse(
                selected.stream()
                    .map(Spec::tag)
                    .filter(tag -> !tag.equals(DATASET) && !tag.equals(bare.tag()))
                    .toList());
    Predicate<Spec> fits =
        other ->
            purpose.processes().isEmpty()
                || sources(other.id())
                    .anyMatch(source -> purpose.processes().contains(kindOf(source)));
    Predicate<Spec> readable =
        other ->
            other.tag().equals(DATASET)
                && purpose
                    .data()
                    .map(kinds -> kinds.contains(kindOf(other)))
                    .orElse(selected.contains(other));
    Optional<String> subject = tags.isEmpty() ? Optional.empty() : find(tags, fits, made);
    Optional<String> data =
        first(selected, readable)
            .or(() -> subject.flatMap(id -> first(sources(id).toList(), readable)))
            .or(() -> first(tags.isEmpty() ? everything() : List.of(), readable));
    Spec element = subject.map(id -> bare.with(SUBJECT, id)).orElse(bare);
    boolean lacking =
        !tags.isEmpty() && subject.isEmpty()
            || purpose.data().filter(kinds -> !kinds.isEmpty()).isPresent() && data.isEmpty();
    boolean direct =
        Stream.concat(subject.stream(), data.stream())
            .anyMatch(
                id ->
                    selected.isEmpty() || selected.stream().anyMatch(each -> each.id().equals(id)));
    return new Draft(
        List.of(data.map(id -> element.with(DATASET, id)).orElse(element)),
        direct && !lacking && purpose.subjects().isPresent());
  }

  /** Each selected element that a row of this type can name becomes such a row. */
  private Spec withParts(Spec element, ElementType type) {
    List<Spec> rows =
        type.rows().stream()
            .limit(1)
            .filter(row -> row.kinds().isEmpty())
            .flatMap(
                row ->
                    row.declaration().parameter(SUBJECT).stream()
                        .flatMap(
                            reference ->
                                selected.stream()
                                    .filter(other -> reference.choices().contains(other.tag())))
                        .map(other -> Spec.empty(row.tag()).with(SUBJECT, other.id())))
            .toList();
    return new Spec(element.tag(), element.attributes(), rows, "", 0);
  }

  /** A related element; else a new component of a related process; else any; else new costs. */
  private Optional<String> find(List<String> tags, Predicate<Spec> fits, List<Spec> made) {
    Predicate<Spec> wanted = fits.and(other -> tags.contains(other.tag()));
    return first(selected, wanted)
        .or(
            () ->
                tags.stream()
                    .flatMap(
                        tag ->
                            first(related, wanted.and(other -> other.tag().equals(tag))).stream())
                    .findFirst())
        .or(
            () ->
                first(related, fits.and(other -> other.tag().equals(ElementTypes.PROCESS.tag())))
                    .filter(process -> tags.contains(ElementTypes.COMPONENT.tag()))
                    .map(
                        process ->
                            add(
                                blank(ElementTypes.COMPONENT.tag())
                                    .with(ElementTypes.PROCESS.tag(), process),
                                made)))
        .or(() -> first(everything(), wanted))
        .or(
            () ->
                Optional.of(ElementTypes.COSTS.tag())
                    .filter(tags::contains)
                    .map(tag -> add(blank(tag), made)));
  }

  private Spec blank(String tag) {
    return Spec.empty(tag).with(Attributes.ID, Edits.freeId(tag, taken::contains));
  }

  private static String add(Spec element, List<Spec> made) {
    made.add(element);
    return element.id();
  }

  private List<Spec> everything() {
    return Stream.concat(related.stream(), state.study().elements().stream()).toList();
  }

  private Stream<Spec> sources(String id) {
    Set<String> ids = state.sources(id);
    return state.study().elements().stream().filter(other -> ids.contains(other.id()));
  }

  private boolean isRelated(String id) {
    return related.stream().anyMatch(other -> other.id().equals(id));
  }

  private static String kindOf(Spec element) {
    return element.attribute(Attributes.KIND).orElse("");
  }

  private static Optional<String> first(List<Spec> elements, Predicate<Spec> wanted) {
    return elements.stream().filter(wanted).map(Spec::id).findFirst();
  }
}
