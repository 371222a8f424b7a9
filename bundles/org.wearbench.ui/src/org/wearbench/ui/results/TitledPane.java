package org.wearbench.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * A chart or a table under its title, with a few small buttons. Its commands are also on a right
 * click.
 */
abstract class TitledPane extends Composite {
  /** The height of the line with the title. */
  static final int HEADER = 30;

  private static final int TOP_MARGIN = 10;
  private static final int SPACING = 3;

  private final String title;
  private final Supplier<Path> folder;
  private final Composite header;
  private final MenuManager menu = new MenuManager();

  TitledPane(Composite parent, String title, Supplier<Path> folder) {
    super(parent, SWT.NONE);
    this.title = title;
    this.folder = folder;
    setBackground(Styles.paper());
    GridLayoutFactory.fillDefaults()
        .spacing(0, SPACING)
        .extendedMargins(0, 0, TOP_MARGIN, 0)
        .applyTo(this);
    header = Widgets.row(this, 1, 0);
    ((GridLayout) header.getLayout()).horizontalSpacing = 10;
    Label heading = Widgets.label(header, title);
    heading.setFont(Styles.heading());
    heading.setLayoutData(Widgets.wide(1));
    addDisposeListener(event -> menu.dispose());
  }

  /** The height of the one child that takes the spare height, at this width. */
  abstract int contentHeight(int width);

  @Override
  public final Point computeSize(int width, int height, boolean changed) {
    // A grid first asks with a narrow hint, and then with the real width.
    if (height != SWT.DEFAULT || width <= Widgets.NARROW) {
      return new Point(Math.max(0, width), Math.max(0, height));
    }
    int needed = TOP_MARGIN - SPACING;
    for (Control child : getChildren()) {
      boolean isContent = ((GridData) child.getLayoutData()).grabExcessVerticalSpace;
      needed +=
          SPACING
              + (isContent
                  ? contentHeight(width)
                  : child.computeSize(width, SWT.DEFAULT, changed).y);
    }
    return new Point(width, needed);
  }

  /** Adds a link beside the title. */
  final Hyperlink link(String text, String help, Runnable action) {
    ((GridLayout) header.getLayout()).numColumns++;
    Hyperlink link = Widgets.link(header, text, action);
    link.setFont(Styles.small());
    link.setToolTipText(help);
    link.setLayoutData(new GridData());
    return link;
  }

  /** Adds a link beside the title, and the same command to the menu. */
  final Hyperlink command(String text, String entry, Runnable action) {
    menu.add(Widgets.action(entry, action));
    return link(text, entry, action);
  }

  final void offerMenu(Control control) {
    control.setMenu(menu.createContextMenu(control));
  }

  /** Asks for a file, and makes and writes its content off the UI thread. */
  final void export(String extension, Supplier<byte[]> content) {
    Shell shell = getShell();
    Dialogs.save(
            shell,
            "Export as " + extension.toUpperCase(Locale.ROOT),
            folder.get(),
            title,
            extension)
        .ifPresent(
            file ->
                new BackgroundTask(
                    "Exporting",
                    monitor -> Files.write(file, content.get()),
                    written -> StudyFiles.refresh(),
                    fault -> Dialogs.failure(shell, "Not Exported", fault)));
  }
}
