package org.wearbench.ui.review;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.result.Result;
import org.wearbench.ui.results.ResultSheet;

/** Shows a result, and stays open while the reviewer looks through the study. */
@NonNullByDefault({})
final class ResultDialog extends Dialog {
  private static final int WIDTH = 720;
  private static final int SHORT = 130;
  private static final int TALL = 440;

  /** A result of no more messages than this, and no tables, needs little room. */
  private static final int FEW = 2;

  private final String title;
  private final Result result;
  private final Path folder;

  /** Tables are exported to the folder. */
  ResultDialog(Shell parent, String title, Result result, Path folder) {
    super(parent);
    this.title = title;
    this.result = result;
    this.folder = folder;
    setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    ResultSheet sheet = new ResultSheet(parent, () -> folder, id -> {});
    boolean brief = result.tables().isEmpty() && result.messages().size() <= FEW;
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, brief ? SHORT : TALL)
        .applyTo(sheet.control());
    sheet.show(result);
    return sheet.control();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }
}
