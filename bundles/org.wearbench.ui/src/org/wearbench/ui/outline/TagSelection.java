package org.wearbench.ui.outline;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.session.OpenStudy;

/**
 * The selection of a study as the workbench sees it: objects of the model. They are the selected
 * elements, or tags inside them, or else the study itself.
 */
@NonNullByDefault({})
public final class TagSelection implements ISelectionProvider {
  private final OpenStudy study;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private List<Tag> picked = List.of();
  private List<Tag> announced = List.of();

  TagSelection(OpenStudy study) {
    this.study = study;
    study.listen(this::announce);
  }

  List<Tag> tags() {
    Study root = study.document().study();
    if (!picked.stream().allMatch(tag -> EcoreUtil.isAncestor(root, tag))
        || !elements(picked).equals(study.selection())) {
      picked = study.selection();
    }
    return picked.isEmpty() ? List.of(root) : picked;
  }

  /** Selects tags, and with them the elements that hold them. */
  void pick(List<Tag> tags) {
    study.select(elements(tags).stream().map(Attributes::id).toList());
    picked = tags;
    announce();
  }

  private static List<Tag> elements(List<Tag> tags) {
    return tags.stream().flatMap(TagSelection::element).distinct().toList();
  }

  private static Stream<Tag> element(Tag tag) {
    if (tag.eContainer() instanceof Study) {
      return Stream.of(tag).filter(element -> !Attributes.id(element).isEmpty());
    }
    return tag.eContainer() instanceof Tag parent ? element(parent) : Stream.empty();
  }

  private void announce() {
    List<Tag> now = tags();
    if (!now.equals(announced)) {
      announced = now;
      SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
      listeners.forEach(listener -> listener.selectionChanged(event));
    }
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(tags());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection several) {
      pick(
          Stream.of(several.toArray()).filter(Tag.class::isInstance).map(Tag.class::cast).toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
