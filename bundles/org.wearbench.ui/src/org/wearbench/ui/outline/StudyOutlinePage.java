package org.wearbench.ui.outline;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** A study in the Outline view, down to its parameters and parts. */
@NonNullByDefault({})
public final class StudyOutlinePage extends Page implements IContentOutlinePage {
  private final StudyItems items;
  private final Consumer<IActionBars> commands;
  private ElementTree tree;

  /** A page whose bars get the editor's commands. */
  public StudyOutlinePage(StudyItems items, Consumer<IActionBars> commands) {
    this.items = items;
    this.commands = commands;
  }

  @Override
  public void init(IPageSite site) {
    super.init(site);
    site.setSelectionProvider(this);
  }

  @Override
  public void createControl(Composite parent) {
    tree = new ElementTree(parent, items, true, () -> tree.refresh());
    Runnable listener = tree::refresh;
    items.study().listen(listener);
    getControl().addDisposeListener(event -> items.study().forget(listener));
    tree.refresh();
  }

  @Override
  public void setActionBars(IActionBars bars) {
    commands.accept(bars);
  }

  @Override
  public Control getControl() {
    return tree == null ? null : tree.control();
  }

  @Override
  public void setFocus() {
    getControl().setFocus();
  }

  @Override
  public ISelection getSelection() {
    return items.selection().getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    items.selection().setSelection(selection);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    items.selection().addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    items.selection().removeSelectionChangedListener(listener);
  }
}
