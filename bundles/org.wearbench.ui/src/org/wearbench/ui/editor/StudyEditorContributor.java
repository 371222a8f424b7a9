package org.wearbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Leads Eclipse's own Undo and Redo to the active study. */
@NonNullByDefault({})
public final class StudyEditorContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof StudyEditor active) {
      active.commands().activated(getActionBars());
    }
  }
}
