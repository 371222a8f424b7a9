package org.wearbench.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * What an element handler is given: the validated element, the models of its inputs, and the choice
 * of methods.
 */
public final class ElementContext {
  private final StudySession session;
  private final ElementState node;
  private final ValidatedTag element;

  ElementContext(StudySession session, ElementState node, ValidatedTag element) {
    this.session = session;
    this.node = node;
    this.element = element;
  }

  /** A method with its options. */
  public record Chosen<K extends Kind>(Installed<K> installed, Values options, boolean named) {
    /** The method. */
    public K kind() {
      return installed.kind();
    }

    /** A sentence that says which was used. */
    public String announcement(String role) {
      return role + ": " + installed.name() + (named ? "." : ", the best that applies.");
    }
  }

  /** The element. */
  public ValidatedTag element() {
    return element;
  }

  /** Its id. */
  public String id() {
    return element.spec().id();
  }

  /** The run. */
  public Run run() {
    return session.run();
  }

  /** The study as typed. */
  public StudySpec study() {
    return session.study();
  }

  /** The elements of the study as typed, by their ids. */
  public Map<String, Spec> elementsById() {
    return session.graph().byId();
  }

  /** The study for an analysis, which records what is read from it. */
  public StudyView view() {
    return new SessionView(session, node::read);
  }

  /** The element's units. */
  public Units units() {
    return session.units(id());
  }

  void build() {
    session.built(id());
  }

  /** The model of an element. */
  public <T> T model(String id, Class<T> type) {
    return session.model(id, type);
  }

  /** The model of the element that one of this element's attributes names. */
  public <T> T input(String attribute, Class<T> type) {
    return model(element.attributes().text(attribute), type);
  }

  /** The data that a tag's {@code dataset} attribute names. */
  public Optional<Dataset> data(ValidatedTag tag) {
    return tag.attributes().optionalText("dataset").map(id -> model(id, Dataset.class));
  }

  /**
   * The method that a slot names, or else the most preferred one that has no objection to the task.
   */
  public <T, K extends Method<T>> Chosen<K> choose(String slot, ExtensionPoint<K> point, T task) {
    for (ValidatedTag named : element.inner(slot)) {
      Installed<K> method = named.kind(point);
      method
          .kind()
          .objection(task)
          .ifPresent(
              reason -> {
                throw new Problem(
                    slot + ".kind",
                    "The "
                        + slot
                        + " \""
                        + method.name()
                        + "\" does not apply: "
                        + reason
                        + ". Choose another, or leave it out to get one that does.");
              });
      return new Chosen<>(method, named.settings().given(), true);
    }
    List<String> objections = new ArrayList<>();
    for (Installed<K> method : preferred(point)) {
      try {
        Optional<String> objection = method.kind().objection(task);
        if (objection.isEmpty()) {
          return byDefault(method);
        }
        objections.add(" " + method.name() + ": " + objection.get() + ".");
      } catch (Problem | CancellationException expected) {
        throw expected;
      } catch (RuntimeException | LinkageError fault) {
        // A broken method must not fail the elements that did not ask for it.
        objections.add(
            " "
                + method.name()
                + " of the plug-in "
                + method.plugin()
                + " broke down: "
                + FaultMessages.describe(fault)
                + ".");
      }
    }
    throw new Problem("No installed " + slot + " applies." + String.join("", objections));
  }

  /** The most preferred method, other than one already used, that has no objection to the task. */
  public <T, K extends Method<T>> Optional<Chosen<K>> alternative(
      ExtensionPoint<K> point, T task, String used) {
    return preferred(point).stream()
        .filter(method -> !method.name().equals(used) && accepts(method.kind(), task))
        .findFirst()
        .map(this::byDefault);
  }

  private static <T> boolean accepts(Method<T> method, T task) {
    try {
      return method.objection(task).isEmpty();
    } catch (CancellationException expected) {
      throw expected;
    } catch (RuntimeException | LinkageError fault) {
      // A second opinion is optional: a broken method must not cost the user the first.
      return false;
    }
  }

  private <K extends Method<?>> List<Installed<K>> preferred(ExtensionPoint<K> point) {
    return run().catalogue().all(point).stream()
        .filter(each -> each.kind().preference() > 0)
        .sorted(Comparator.comparingInt(each -> -each.kind().preference()))
        .toList();
  }

  private <K extends Kind> Chosen<K> byDefault(Installed<K> method) {
    node.used(method);
    return new Chosen<>(method, Settings.defaults(method.kind().declaration()).given(), false);
  }
}
