package org.wearbench.engine.firststudy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** A first study while it is being written, with the engine that tries each addition. */
final class StudyInProgress {
  private final StudyResource document;
  private final Engine engine;
  private final Catalogue catalogue;
  private final Monitor monitor;
  private final List<String> notes = new ArrayList<>();

  StudyInProgress(StudyResource document, Engine engine, Catalogue catalogue, Monitor monitor) {
    this.catalogue = catalogue;
    this.document = document;
    this.engine = engine;
    this.monitor = monitor;
  }

  /** Adds an element, with attributes given as name, value, name, value. */
  Tag add(String tag, String... attributes) {
    return Tags.append(document.study(), tag, attributes);
  }

  /** Gives parameters to an element. */
  static void give(Tag element, Values values) {
    values
        .names()
        .forEach(
            name -> Tags.append(element, Spec.PARAMETER, "name", name, "value", values.text(name)));
  }

  /** Whether an id is taken. */
  boolean has(String id) {
    return FirstStudy.spec(document).elements().stream().anyMatch(each -> each.id().equals(id));
  }

  /** What to write for a kind that a starter names. A built-in starter means the built-in kind. */
  String kindName(ExtensionPoint<?> point, String name) {
    String reader = FirstStudy.spec(document).elements().get(0).attribute("kind").orElseThrow();
    return catalogue.get(ExtensionPoint.DATASETS, reader).builtIn()
        ? catalogue.builtInName(point, name)
        : name;
  }

  /** Whether an element can be computed in full. */
  boolean answers(String id) {
    return !engine
        .run(
            FirstStudy.spec(document),
            List.of(id),
            Runtime.getRuntime().availableProcessors(),
            monitor)
        .element(id)
        .orElseThrow()
        .result()
        .failed();
  }

  /** The name of the study. */
  String name() {
    return Tags.attributes(document.study()).getOrDefault("name", "");
  }

  void remove(Tag element) {
    document.study().getChildren().remove(element);
  }

  /** What is wrong with an element, as far as fitting and checking can tell. */
  Optional<Message> error(String id) {
    return engine
        .check(FirstStudy.spec(document), monitor)
        .element(id)
        .orElseThrow()
        .result()
        .messages()
        .stream()
        .filter(message -> message.severity() == Message.Severity.ERROR)
        .findFirst();
  }

  /** Throws what is wrong with an element. */
  void require(String id) {
    error(id)
        .ifPresent(
            error -> {
              throw new Problem(error.field(), error.text());
            });
  }

  /** The model of an element that has no {@link #error}. */
  <T> T model(String id, Class<T> type) {
    return view().model(id, type);
  }

  /** The study as it now stands. */
  StudyView view() {
    return engine.view(FirstStudy.spec(document), monitor);
  }

  /** The fit of a process, to its own data or to others; nothing if it fails. */
  Optional<Fit> fit(String id, Optional<Dataset> others) {
    if (others.isEmpty()) {
      return error(id).isPresent() ? Optional.empty() : Optional.of(model(id, Fit.class));
    }
    try {
      return Optional.of(
          engine
              .view(FirstStudy.spec(document), monitor)
              .withModel(FirstStudy.DATA, others.get())
              .model(id, Fit.class));
    } catch (Problem unsuited) {
      return Optional.empty();
    }
  }

  /** Tells the user what was assumed. */
  void note(String text) {
    notes.add(text);
  }

  /** Says what is left to do, in the study too. */
  void leave(String task) {
    notes.add(task);
    Tags.set(
        document.study(),
        "note",
        (Tags.attributes(document.study()).getOrDefault("note", "") + " " + task).strip());
  }

  List<String> notes() {
    return notes;
  }
}
