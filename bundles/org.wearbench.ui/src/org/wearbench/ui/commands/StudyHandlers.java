package org.wearbench.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.wearbench.ui.results.LifeQuestionDialog;
import org.wearbench.ui.results.ResultCategory;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Styles;

/** The commands that undo and run a study. */
@NonNullByDefault({})
public final class StudyHandlers {
  private StudyHandlers() {}

  /** Takes the last edit back. */
  public static final class Undo extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.document().undoable().isPresent();
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      study.document().undo();
    }
  }

  /** Makes the last undone edit again. */
  public static final class Redo extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.document().redoable().isPresent();
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      study.document().redo();
    }
  }

  /** Computes what is lacking or out of date, and makes sure that a view shows it. */
  public static final class Run extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.document().broken().isEmpty();
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      study.runAndSearchAgain();
      ResultCategory.reveal(editor.getSite().getPage(), study);
    }
  }

  /** Asks a life for its reliability. */
  public static final class AskLife extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.document().broken().isEmpty();
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      LifeQuestionDialog.open(editor.getSite().getShell(), study);
    }
  }

  /** Stops all work on the study. */
  public static final class Cancel extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.work().isPresent();
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      study.cancel();
    }
  }

  /** Switches whether an edit runs the study again. */
  public static final class Automatic extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return true;
    }

    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      study.setAutomatic(!study.isAutomatic());
      showState(study);
    }

    /** Sets the check mark of the menu to a study's choice. */
    public static void showState(OpenStudy study) {
      PlatformUI.getWorkbench()
          .getService(ICommandService.class)
          .getCommand(Styles.PLUGIN + ".automatic")
          .getState(RegistryToggleState.STATE_ID)
          .setValue(study.isAutomatic());
    }
  }
}
