package org.wearbench.ui.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.wearbench.ui.session.OpenStudy;

/** A command that acts on the study in the active editor. */
@NonNullByDefault({})
public abstract class StudyHandler extends AbstractHandler {
  /** Whether the command can act on a study now. */
  protected abstract boolean appliesTo(OpenStudy study);

  /** Does the command's work. */
  protected abstract void execute(OpenStudy study, IEditorPart editor);

  @Override
  public final Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    studyOf(editor).filter(this::appliesTo).ifPresent(study -> execute(study, editor));
    return null;
  }

  @Override
  public final void setEnabled(Object context) {
    Object editor = HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME);
    setBaseEnabled(studyOf(editor).filter(this::appliesTo).isPresent());
  }

  /** The study of a part, if that is a study editor. */
  static Optional<OpenStudy> studyOf(Object part) {
    return part instanceof IEditorPart editor
        ? Optional.ofNullable(editor.getAdapter(OpenStudy.class))
        : Optional.empty();
  }
}
