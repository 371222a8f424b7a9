package org.wearbench.ui.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.wearbench.ui.review.ReviewActions;
import org.wearbench.ui.session.OpenStudy;

/** The commands that hand a study on. */
@NonNullByDefault({})
public final class ReviewHandlers {
  private ReviewHandlers() {}

  /** Only one of them works on a study at a time. */
  private abstract static class ReviewHandler extends StudyHandler {
    @Override
    protected boolean appliesTo(OpenStudy study) {
      return study.document().broken().isEmpty() && !study.isPerforming();
    }
  }

  /** Writes a report. */
  public static final class Report extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).report();
    }
  }

  /** Writes a copy for review. */
  public static final class Export extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).exportForReview();
    }
  }

  /** Saves the study with its results. */
  public static final class SaveResults extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).saveResults();
    }
  }

  /** Compares the saved results with fresh ones. */
  public static final class Verify extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).verify();
    }
  }
}
