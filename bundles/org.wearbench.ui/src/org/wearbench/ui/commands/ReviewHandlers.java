package org.wearbench.ui.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.wearbench.ui.review.CompareWith;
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

  /** Shows what has changed since an earlier study. */
  public static final class CompareWithAnother extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).compareWithAnother();
    }
  }

  /** Shows what has changed since the last save. */
  public static final class CompareWithSaved extends ReviewHandler {
    @Override
    protected void execute(OpenStudy study, IEditorPart editor) {
      new ReviewActions(editor).compareWith(study.document().resource().file());
    }
  }

  /** Compares two selected study files, the older first; or one with a file that it asks for. */
  public static final class CompareFiles extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
      Shell shell = HandlerUtil.getActiveShell(event);
      List<Path> files =
          HandlerUtil.getCurrentStructuredSelection(event).stream()
              .map(selected -> Adapters.adapt(selected, IResource.class))
              .sorted(Comparator.comparingLong(IResource::getLocalTimeStamp))
              .map(file -> file.getLocation().toPath())
              .toList();
      Path newer = files.get(files.size() - 1);
      (files.size() > 1 ? Optional.of(files.get(0)) : CompareWith.askForOlder(shell, newer))
          .ifPresent(older -> CompareWith.files(shell, older, newer));
      return null;
    }
  }
}
