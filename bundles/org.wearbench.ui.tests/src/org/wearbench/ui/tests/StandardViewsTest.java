package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Eclipse's Outline and Properties show and edit a study. */
class StandardViewsTest extends WorkbenchCase {
  @AfterEach
  void closeTheViews() {
    Stream.of(IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET)
        .map(page::findView)
        .forEach(page::hideView);
  }

  @Test
  void theOutlineLeadsToAParameterAndThePropertiesChangeIt() throws Exception {
    open(ELEMENTS);
    Tree properties = show("Properties", IPageLayout.ID_PROP_SHEET);
    Tree outline = show("Outline", IPageLayout.ID_OUTLINE);
    Event expansion = new Event();
    expansion.item = item(outline, "life");
    Screen.send(outline, SWT.Expand, expansion);
    item(outline, "life").setExpanded(true);
    click(outline, "rate = 0.02");
    assertEquals("life", outline().getSelection()[0].getText());
    change(properties, "Value", "0.050");
    assertEquals(study(ELEMENTS.replace("0.02", "0.050")), source());
    assertEquals(List.of(item(outline, "rate = 0.050")), List.of(outline.getSelection()));
    menu("Edit", "Undo");
    assertEquals("0.02", item(properties, "Value").getText(1));
    assertFalse(editor.isDirty());
  }

  @Test
  void anIdAndAReferenceAreEachOneStep() throws Exception {
    open(ELEMENTS);
    Tree properties = show("Properties", IPageLayout.ID_PROP_SHEET);
    page.activate(editor);
    select("seal");
    change(properties, "Process", "wear");
    assertTrue(source().contains("id=\"seal\" process=\"wear\""), source());
    menu("Edit", "Undo");
    change(properties, "Id", "liner");
    assertEquals(study(ELEMENTS), source());
    change(properties, "Id", "ring");
    assertEquals(study(ELEMENTS.replace("seal", "ring")), source());
    menu("Edit", "Undo");
    assertEquals(study(ELEMENTS), source());
  }

  private Tree show(String name, String id) {
    menu("Window", name);
    return (Tree) ((PageBookView) page.findView(id)).getCurrentPage().getControl();
  }

  private static void change(Tree properties, String label, String text) {
    Screen.await(label, () -> items(properties.getItems()).anyMatch(named(label)));
    click(properties, label);
    Control cell = Screen.all(properties, Control.class).skip(1).findFirst().orElseThrow();
    if (cell instanceof CCombo choice) {
      choice.select(choice.indexOf(text));
      Screen.send(choice, SWT.Selection);
    } else {
      ((Text) cell).setText(text);
    }
    Screen.send(cell, SWT.DefaultSelection);
  }

  private static void click(Tree tree, String label) {
    Event click = new Event();
    click.item = item(tree, label);
    tree.setSelection(item(tree, label));
    Screen.send(tree, SWT.Selection, click);
    Screen.send(tree, SWT.DefaultSelection, click);
  }

  private static TreeItem item(Tree tree, String label) {
    return items(tree.getItems()).filter(named(label)).findFirst().orElseThrow();
  }

  private static Predicate<TreeItem> named(String label) {
    return item -> item.getText().equals(label);
  }

  private static Stream<TreeItem> items(TreeItem[] some) {
    return Stream.of(some).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
  }
}
