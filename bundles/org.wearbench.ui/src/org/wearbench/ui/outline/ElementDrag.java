package org.wearbench.ui.outline;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Control;
import org.wearbench.model.study.Tag;

/** Carries the elements of a study from a tree to the place where they are dropped. */
public final class ElementDrag {
  private static final LocalSelectionTransfer TRANSFER = LocalSelectionTransfer.getTransfer();

  private ElementDrag() {}

  /** Lets the selection of a control be dragged. */
  static void from(Control control, Supplier<List<Tag>> selected) {
    DragSource source = new DragSource(control, DND.DROP_COPY);
    source.setTransfer(TRANSFER);
    source.addListener(
        DND.DragStart, event -> TRANSFER.setSelection(new StructuredSelection(selected.get())));
    source.addListener(DND.DragEnd, event -> TRANSFER.setSelection(StructuredSelection.EMPTY));
  }

  /** Makes a control hear of drags. Its listener for {@link DND#DragOver} allows a drop. */
  public static DropTarget onto(Control control) {
    DropTarget target = new DropTarget(control, DND.DROP_COPY);
    target.setTransfer(TRANSFER);
    return target;
  }

  /** The elements that are being dragged, of whichever study. */
  public static List<Tag> carried() {
    return TRANSFER.getSelection() instanceof IStructuredSelection selection
        ? selection.stream().filter(Tag.class::isInstance).map(Tag.class::cast).toList()
        : List.of();
  }
}
