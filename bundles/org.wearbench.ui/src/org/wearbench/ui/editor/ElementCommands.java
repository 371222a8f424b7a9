package org.wearbench.ui.editor;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.References;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.add.AddDialog;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/** Add, duplicate, rename, move and delete: above the outline, in its menu, and on its keys. */
final class ElementCommands {
  private final OpenStudy study;
  private final Edits edits;
  private final Shell shell;
  private final Runnable showData;
  private final Action duplicate;
  private final Action rename;
  private final Action up;
  private final Action down;
  private final Action delete;

  ElementCommands(
      OpenStudy study, ToolBar bar, Tree outline, Runnable startRenaming, Runnable showData) {
    this.showData = showData;
    shell = outline.getShell();
    this.study = study;
    edits = new Edits(study.document());
    duplicate =
        action("Duplicate", "duplicate", () -> study.select(List.of(edits.duplicate(only()))));
    rename = Widgets.action("Rename\tF2", startRenaming);
    up = action("Move Up", "up", () -> edits.move(only(), -1));
    down = action("Move Down", "down", () -> edits.move(only(), 1));
    delete = action("Delete", "delete", () -> delete(outline.getShell()));
    MenuManager additions = additions();
    Menu popup = additions.createContextMenu(bar);
    ToolBarManager tools = new ToolBarManager(bar);
    tools.add(
        Widgets.labelled(
            action(
                "Add",
                "add",
                () -> {
                  popup.setLocation(bar.toDisplay(0, bar.getSize().y));
                  popup.setVisible(true);
                })));
    List.of(duplicate, up, down, delete).forEach(tools::add);
    tools.update(true);
    AccessibleNames.nameItems(bar);
    MenuManager menu = new MenuManager();
    menu.add(additions());
    List.of(duplicate, rename, up, down, delete).forEach(menu::add);
    outline.setMenu(menu.createContextMenu(outline));
    outline.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.INSERT) {
            popup.setLocation(bar.toDisplay(0, bar.getSize().y));
            popup.setVisible(true);
          } else if (event.keyCode == SWT.DEL && delete.isEnabled()) {
            delete.run();
          } else if (event.keyCode == SWT.F2 && rename.isEnabled()) {
            rename.run();
          }
        });
    bar.addDisposeListener(
        event -> {
          additions.dispose();
          menu.dispose();
        });
  }

  void refresh() {
    boolean one = study.selection().size() == 1;
    duplicate.setEnabled(one);
    rename.setEnabled(one);
    up.setEnabled(one && edits.neighbour(only(), -1).isPresent());
    down.setEnabled(one && edits.neighbour(only(), 1).isPresent());
    delete.setEnabled(!study.selection().isEmpty());
  }

  private void delete(Shell shell) {
    List<Tag> chosen = study.selection();
    if (References.warning(chosen)
        .map(users -> users + " Those references will name nothing until you change them.")
        .map(warning -> Dialogs.ask(shell, "Delete", warning, "Delete", "Keep"))
        .orElse(true)) {
      edits.delete(chosen);
    }
  }

  private Tag only() {
    return study.selection().get(0);
  }

  private MenuManager additions() {
    MenuManager menu = new MenuManager("Add");
    for (ElementType type : ElementTypes.ALL) {
      menu.add(
          action(
              type.declaration().label() + "…",
              type.tag(),
              () -> new AddDialog(shell, study, type, showData).open()));
    }
    return menu;
  }

  private static Action action(String text, String icon, Runnable work) {
    Action action = Widgets.action(text, work);
    action.setToolTipText(text);
    action.setImageDescriptor(Styles.icon(icon));
    return action;
  }
}
