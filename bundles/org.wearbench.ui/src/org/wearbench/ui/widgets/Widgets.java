package org.wearbench.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Makes widgets in a grid. Text is always shown as it is, never read as markup or a mnemonic. */
public final class Widgets {
  /** A width that lets a widget shrink with its column, where it would otherwise widen the page. */
  public static final int NARROW = 40;

  private Widgets() {}

  /** Text in which a widget finds no mnemonic. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /** Text in lines of at most this width, for a widget that does not wrap. */
  public static String wrapped(String text, Font font, int width) {
    TextLayout layout = new TextLayout(font.getDevice());
    layout.setFont(font);
    layout.setText(text);
    layout.setWidth(width);
    int[] starts = layout.getLineOffsets();
    layout.dispose();
    return IntStream.range(1, starts.length)
        .mapToObj(line -> text.substring(starts[line - 1], starts[line]))
        .collect(Collectors.joining("\n"));
  }

  /** The layout of a widget that takes so many columns and all the spare width. */
  public static GridData wide(int columns) {
    GridData data = new GridData(SWT.FILL, SWT.CENTER, true, false, columns, 1);
    data.widthHint = NARROW;
    return data;
  }

  /** The layout of a widget on a line of its own, with a gap above it. */
  public static GridData line(Composite parent, int gap) {
    GridData data = wide(parent.getLayout() instanceof GridLayout grid ? grid.numColumns : 1);
    data.verticalIndent = gap;
    return data;
  }

  /** A grid without margins, on a line of its own. */
  public static Composite row(Composite parent, int columns, int gap) {
    Composite row = new Composite(parent, SWT.NONE);
    row.setBackground(parent.getBackground());
    row.setLayoutData(line(parent, gap));
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    return row;
  }

  /** A label in one cell. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(plain(text));
    label.setBackground(parent.getBackground());
    return label;
  }

  /** Wrapped text on a line of its own. */
  public static Label paragraph(Composite parent, String text, int gap) {
    Label label = label(parent, text);
    label.setLayoutData(line(parent, gap));
    return label;
  }

  /** The title of a page. */
  public static Label title(Composite parent, String text, int gap) {
    Label label = paragraph(parent, text, gap);
    label.setFont(Styles.title());
    return label;
  }

  /** The heading of a section. */
  public static Label heading(Composite parent, String text) {
    Label label = paragraph(parent, text, 12);
    label.setFont(Styles.heading());
    return label;
  }

  /** Small, muted text, which takes no room while it is empty. */
  public static Label help(Composite parent, String text) {
    Label label = paragraph(parent, text, 0);
    label.setFont(Styles.small());
    label.setForeground(Styles.MUTED);
    show(label, !text.isEmpty());
    return label;
  }

  /** Text that stands out on a tinted ground. */
  public static Label notice(Composite parent, String text, Color colour) {
    Composite box = row(parent, 1, 2);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(box);
    box.setBackground(Styles.tint(colour));
    box.addPaintListener(
        event -> {
          event.gc.setBackground(colour);
          event.gc.fillRectangle(0, 0, 3, box.getSize().y);
        });
    return paragraph(box, text, 0);
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(plain(text));
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A link. */
  public static Hyperlink link(Composite parent, String text, Runnable action) {
    Hyperlink link = new Hyperlink(parent, SWT.WRAP);
    link.setText(plain(text));
    link.setBackground(parent.getBackground());
    link.setForeground(Styles.ACCENT);
    link.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    // The action may dispose the link, which is still handling the click.
    link.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> later(parent, action)));
    return link;
  }

  /** A list to choose from, whose value the mouse wheel does not change. */
  public static Combo choice(Composite parent, String name) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    AccessibleNames.set(combo, name);
    combo.addListener(
        SWT.MouseWheel,
        event -> {
          event.doit = false;
          ScrollingPage.scrollAround(combo, event.count);
        });
    return combo;
  }

  /** Gives a list its items and its choice, touching only what differs. */
  public static void offer(Combo combo, List<String> items, int chosen) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != chosen) {
      combo.select(chosen);
    }
  }

  /** An entry of a menu or tool bar. */
  public static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** A button of a tool bar that shows its text beside its icon. */
  public static ActionContributionItem labelled(IAction action) {
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }

  /** Shows a widget, or takes it out of its grid. Returns whether that is a change. */
  public static boolean show(Control control, boolean shown) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    GridData data = (GridData) control.getLayoutData();
    boolean changed = data.exclude == shown;
    data.exclude = !shown;
    control.setVisible(shown);
    return changed;
  }

  /** Sets the text of a label. Returns whether that is a change. */
  public static boolean setText(Label label, String text) {
    boolean changed = !label.getText().equals(plain(text));
    if (changed) {
      label.setText(plain(text));
    }
    return changed;
  }

  /** Does something after the present event, unless the widget is gone by then. */
  public static void later(Widget widget, Runnable action) {
    widget
        .getDisplay()
        .asyncExec(
            () -> {
              if (!widget.isDisposed()) {
                action.run();
              }
            });
  }
}
