package org.wearbench.ui.outline;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.widgets.Widgets;

/** The selected tag of a study in the Properties view. */
@NonNullByDefault({})
public final class StudyPropertyPage extends PropertySheetPage {
  private final StudyItems items;
  private final Consumer<IActionBars> commands;
  private int version;

  /** A page whose bars get the editor's commands. */
  public StudyPropertyPage(StudyItems items, Consumer<IActionBars> commands) {
    this.items = items;
    this.commands = commands;
    setPropertySourceProvider(
        object -> object instanceof Tag tag ? new TagProperties(items, tag) : null);
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    // Later, since the change may come from one of this page's own cells.
    Runnable listener = () -> Widgets.later(getControl(), this::followDocument);
    items.study().listen(listener);
    getControl().addDisposeListener(event -> items.study().forget(listener));
  }

  private void followDocument() {
    if (version != items.study().document().version()) {
      version = items.study().document().version();
      refresh();
    }
  }

  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    commands.accept(bars);
  }
}
