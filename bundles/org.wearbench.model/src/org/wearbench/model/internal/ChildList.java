package org.wearbench.model.internal;

import java.util.AbstractList;
import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.DelegatingEcoreEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Tag;

/** A live view of the children of one type, which leaves the comments and the others in place. */
@NonNullByDefault({})
final class ChildList extends DelegatingEcoreEList.Dynamic<Tag> {
  private static final long serialVersionUID = 1L;

  private final transient List<Tag> view;

  ChildList(Tag parent, EReference feature) {
    super((InternalEObject) parent, feature);
    view = new View(parent, feature.getEReferenceType());
  }

  @Override
  protected List<Tag> delegateList() {
    return view;
  }

  /** The list of all children sets and clears the container. */
  @Override
  protected boolean hasInverse() {
    return false;
  }

  private static final class View extends AbstractList<Tag> {
    private final Tag parent;
    private final EClass type;
    private final EList<Node> all;

    View(Tag parent, EClass type) {
      this.parent = parent;
      this.type = type;
      all = parent.getChildren();
    }

    @Override
    public Tag get(int index) {
      return StudyObject.children(parent, type).get(index);
    }

    @Override
    public int size() {
      return StudyObject.children(parent, type).size();
    }

    @Override
    public void add(int index, Tag child) {
      if (index < size()) {
        all.add(all.indexOf(get(index)), child);
      } else if (index > 0) {
        all.add(all.lastIndexOf(get(index - 1)) + 1, child);
      } else {
        Tags.insert(parent, child);
      }
    }

    @Override
    public Tag set(int index, Tag child) {
      return (Tag) all.set(all.indexOf(get(index)), child);
    }

    @Override
    public Tag remove(int index) {
      return (Tag) all.remove(all.indexOf(get(index)));
    }
  }
}
