package org.wearbench.ui.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.Attributes;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;

/**
 * A study with its history. Every change goes through here, and can be undone. For the UI thread.
 */
public final class StudyDocument {
  /** Source text that is not a valid study. The model then holds the last one that was. */
  public record InvalidSource(String text, DocumentException fault) {}

  private final BasicCommandStack history = new BasicCommandStack();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private StudyResource resource;
  private Optional<InvalidSource> broken = Optional.empty();
  private Optional<List<?>> typingIn = Optional.empty();
  private Optional<Runnable> held = Optional.empty();
  private int version;

  /** A document without history. */
  public StudyDocument(StudyResource resource) {
    this.resource = resource;
  }

  /** A study with nothing in it. */
  public static StudyResource blank(Path file) {
    StudyResource resource = new StudyResource(file);
    resource.getContents().add(StudyFactory.eINSTANCE.createStudy());
    return resource;
  }

  /** The model. Change it only within {@link #edit}. */
  public StudyResource resource() {
    return resource;
  }

  /** The root of the model. */
  public Study study() {
    return resource.study();
  }

  /** The elements that have an id, in the order of the file. */
  public List<Tag> elements() {
    return Tags.children(study()).stream().filter(tag -> !Attributes.id(tag).isEmpty()).toList();
  }

  /** The element with this id. */
  public Optional<Tag> element(String id) {
    return elements().stream().filter(tag -> Attributes.id(tag).equals(id)).findFirst();
  }

  /** The source text, if it is not a valid study. */
  public Optional<InvalidSource> broken() {
    return broken;
  }

  /** The source text. */
  public String text() {
    return broken.map(InvalidSource::text).orElseGet(resource::text);
  }

  /** A copy for a run; empty while the source text is broken. */
  public Optional<StudySpec> snapshot() {
    return broken.isPresent()
        ? Optional.empty()
        : Optional.of(new StudySpec(Spec.of(study()), resource.file()));
  }

  /** A number that grows with every change. */
  public int version() {
    return version;
  }

  /** Hears every change. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Changes the model, as one step to undo. */
  public void edit(String label, Runnable change) {
    if (broken.isEmpty()) {
      execute(new EditCommand(label, change, broken), Optional.empty());
    }
  }

  /** Sets the whole value of a field. Successive keys typed in one field make one step to undo. */
  public void type(Tag tag, String field, String label, Runnable change) {
    Optional<List<?>> place = Optional.of(List.of(tag, field));
    if (broken.isEmpty()) {
      if (place.equals(typingIn)) {
        history.undo();
      }
      execute(new EditCommand(label, change, broken), place);
    }
  }

  /** Notes input that a widget holds back for now, with the way to bring it into the model. */
  public void hold(Runnable commit) {
    held = Optional.of(commit);
  }

  /** Brings in any input that is held back. */
  public void commit() {
    Optional<Runnable> input = held;
    held = Optional.empty();
    input.ifPresent(Runnable::run);
  }

  /** Ends a run of typing: the next key begins a new step. */
  public void endTyping() {
    typingIn = Optional.empty();
  }

  /** Takes new source text, valid or not, as one step to undo. */
  public void setText(String text) {
    String label = "Edit Source";
    try {
      StudyResource parsed = StudyResource.parse(text, resource.file());
      StudySpec.of(parsed);
      List<EObject> contents = List.copyOf(parsed.getContents());
      parsed.getContents().clear();
      execute(
          new EditCommand(
              label,
              () -> ECollections.setEList(resource.getContents(), contents),
              Optional.empty()),
          Optional.empty());
    } catch (IOException fault) {
      execute(
          new EditCommand(
              label,
              () -> {},
              Optional.of(
                  new InvalidSource(
                      text,
                      fault instanceof DocumentException known
                          ? known
                          : new DocumentException(0, String.valueOf(fault.getMessage()))))),
          Optional.empty());
    }
  }

  /** Starts afresh from what a file holds. */
  public void reset(StudyResource loaded, Optional<InvalidSource> unreadable) {
    resource = loaded;
    broken = unreadable;
    held = Optional.empty();
    history.flush();
    endTyping();
    changed();
  }

  /** The name of the step that would be undone. */
  public Optional<String> undoable() {
    return Optional.ofNullable(history.getUndoCommand()).map(Command::getLabel);
  }

  /** The name of the step that would be done again. */
  public Optional<String> redoable() {
    return Optional.ofNullable(history.getRedoCommand()).map(Command::getLabel);
  }

  /** Takes the last step back. */
  public void undo() {
    commit();
    history.undo();
    endTyping();
    changed();
  }

  /** Does the last undone step again. */
  public void redo() {
    commit();
    history.redo();
    endTyping();
    changed();
  }

  /** Whether it differs from what was last saved. */
  public boolean dirty() {
    return history.isSaveNeeded() || held.isPresent();
  }

  /** Notes that the file now holds this. */
  public void markSaved() {
    history.saveIsDone();
    endTyping();
  }

  private void execute(EditCommand step, Optional<List<?>> place) {
    history.execute(step);
    typingIn = place;
    changed();
  }

  private void changed() {
    version++;
    listeners.forEach(Runnable::run);
  }

  /** A recorded change of the model, with the broken text before and after it. */
  private final class EditCommand extends ChangeCommand {
    private final Runnable change;
    private final Optional<InvalidSource> before = broken;
    private final Optional<InvalidSource> after;

    EditCommand(String label, Runnable change, Optional<InvalidSource> after) {
      super(resource);
      setLabel(label);
      this.change = change;
      this.after = after;
    }

    @Override
    protected void doExecute() {
      PlaceholderPrices.during(StudyDocument.this, change);
      broken = after;
    }

    @Override
    public void undo() {
      super.undo();
      broken = before;
    }

    @Override
    public void redo() {
      super.redo();
      broken = after;
    }
  }
}
