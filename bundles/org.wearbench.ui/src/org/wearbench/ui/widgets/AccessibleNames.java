package org.wearbench.ui.widgets;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;

/** The names by which a screen reader calls the controls that show no text of their own. */
public final class AccessibleNames {
  private static final String KEY = Styles.PLUGIN + ".accessibleName";

  private AccessibleNames() {}

  /** Names a control, or renames it. */
  public static void set(Control control, String name) {
    if (of(control).isEmpty()) {
      control
          .getAccessible()
          .addAccessibleListener(
              AccessibleListener.getNameAdapter(
                  event -> {
                    if (event.childID == ACC.CHILDID_SELF) {
                      event.result = of(control).orElse("");
                    }
                  }));
    }
    control.setData(KEY, name);
    GtkNames.set(control, name);
  }

  /** Names the buttons of a tool bar after their tips, as most show only an icon. */
  public static void nameItems(ToolBar bar) {
    Stream.of(bar.getItems()).forEach(item -> GtkNames.set(item, nameOf(item)));
    bar.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> {
                  if (event.childID >= 0 && event.childID < bar.getItemCount()) {
                    event.result = nameOf(bar.getItem(event.childID));
                  }
                }));
  }

  /** Names the inputs within a control that have no name yet. */
  public static void complete(Control control, String name) {
    if (needsOne(control) && of(control).isEmpty()) {
      set(control, name);
    } else if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> complete(child, name));
    }
  }

  /** Whether a control takes input and has no caption. */
  public static boolean needsOne(Control control) {
    return Stream.of(
            Text.class,
            StyledText.class,
            Combo.class,
            List.class,
            Table.class,
            Tree.class,
            ProgressBar.class)
        .anyMatch(type -> type.isInstance(control));
  }

  /** The name that a control was given. */
  public static Optional<String> of(Control control) {
    return control.getData(KEY) instanceof String name ? Optional.of(name) : Optional.empty();
  }

  private static String nameOf(ToolItem item) {
    return item.getText().isEmpty() ? item.getToolTipText() : item.getText();
  }
}
