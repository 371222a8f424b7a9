package org.wearbench.ui.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog that can be resized, fits the screen, and does not hold up its caller. */
@NonNullByDefault({})
public abstract class StudyDialog extends Dialog {
  private final String title;
  private final Point size;

  /** A dialog of about this size. A modal one keeps the user from the window behind it. */
  protected StudyDialog(Shell parent, String title, Point size, boolean modal) {
    super(parent);
    this.title = title;
    this.size = size;
    setShellStyle(
        SWT.CLOSE
            | SWT.TITLE
            | SWT.MAX
            | SWT.RESIZE
            | (modal ? SWT.APPLICATION_MODAL : SWT.MODELESS));
    setBlockOnOpen(false);
  }

  /** Fills a grid of one column. */
  protected abstract void fill(Composite area);

  @Override
  protected final Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = new Composite(parent, SWT.NONE);
    area.setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(area);
    fill(area);
    return area;
  }

  @Override
  protected final Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(
        Math.min(size.x, screen.width * 19 / 20), Math.min(size.y, screen.height * 9 / 10));
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
  }
}
