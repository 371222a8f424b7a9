package org.wearbench.ui.review;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.result.Result;
import org.wearbench.ui.results.ResultSheet;
import org.wearbench.ui.widgets.StudyDialog;

/** Shows a result, and stays open while the reviewer looks through the study. */
@NonNullByDefault({})
final class ResultDialog extends StudyDialog {
  private static final int WIDTH = 720;
  private static final int SHORT = 240;
  private static final int TALL = 550;

  /** A result of no more messages than this, and no tables, needs little room. */
  private static final int FEW = 2;

  private final Result result;
  private final Path folder;

  /** Tables are exported to the folder. */
  ResultDialog(Shell parent, String title, Result result, Path folder) {
    super(
        parent,
        title,
        new Point(
            WIDTH, result.tables().isEmpty() && result.messages().size() <= FEW ? SHORT : TALL),
        false);
    this.result = result;
    this.folder = folder;
  }

  @Override
  protected void fill(Composite area) {
    ResultSheet sheet = new ResultSheet(area, () -> folder, id -> {});
    sheet.control().setLayoutData(new GridData(GridData.FILL_BOTH));
    sheet.show(result);
  }
}
