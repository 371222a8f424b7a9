package org.wearbench.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISources;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.services.IEvaluationService;
import org.wearbench.ui.commands.StudyHandlers;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** Keeps the window's commands, Eclipse's Undo and Redo among them, in step with one study. */
final class EditorCommands {
  private final IEditorSite site;
  private final OpenStudy study;
  private final Action undo;
  private final Action redo;
  private List<Boolean> announced = List.of();

  EditorCommands(IEditorSite site, OpenStudy study) {
    this.site = site;
    this.study = study;
    undo = Widgets.action("", study.document()::undo);
    redo = Widgets.action("", study.document()::redo);
    site.getService(IContextService.class).activateContext(Styles.PLUGIN + ".studyContext");
  }

  /** Makes Undo and Redo act on the study while the part with these bars is active. */
  void contributeTo(IActionBars bars) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  /** Notes that this study's editor has come to the front. */
  void activated(IActionBars bars) {
    contributeTo(bars);
    StudyHandlers.Automatic.showState(study);
  }

  void refresh() {
    StudyDocument document = study.document();
    describe(undo, "&Undo", document.undoable());
    describe(redo, "&Redo", document.redoable());
    List<Boolean> state =
        List.of(
            undo.isEnabled(),
            redo.isEnabled(),
            document.broken().isPresent(),
            study.work().isPresent(),
            study.isPerforming());
    // Every button of the window is asked again, so this is done only when an answer may differ.
    if (!state.equals(announced)) {
      announced = state;
      site.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
    }
  }

  private static void describe(Action action, String verb, Optional<String> step) {
    action.setEnabled(step.isPresent());
    action.setText(verb + step.map(name -> " " + Widgets.plain(name)).orElse(""));
  }
}
