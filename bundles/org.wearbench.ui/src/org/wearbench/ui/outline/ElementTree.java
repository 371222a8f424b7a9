package org.wearbench.ui.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.wearbench.model.Attributes;
import org.wearbench.model.format.Format;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyProblem;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Styles;

/** The tree of a study's elements, grouped by type. Its items are made as they come into view. */
public final class ElementTree {
  /** A larger group starts closed, since the toolkit is slow to make thousands of items. */
  private static final int LARGEST_OPEN = 1000;

  /** The elements of one class. */
  private record Group(EClass type, List<Tag> members) {}

  private final StudyItems items;
  private final OpenStudy study;
  private final boolean deep;
  private final Tree tree;
  private final Map<String, Image> problemIcons = new HashMap<>();
  private List<StudyProblem> problems = List.of();
  private int version = -1;

  /**
   * Makes the tree.
   *
   * @param deep whether it shows the tags inside the elements
   * @param chosen hears each click
   */
  public ElementTree(Composite parent, StudyItems items, boolean deep, Runnable chosen) {
    this.items = items;
    this.deep = deep;
    study = items.study();
    tree = new Tree(parent, SWT.MULTI);
    AccessibleNames.set(tree, "Elements of the study");
    ElementDrag.from(tree, this::selected);
    tree.addListener(SWT.Expand, event -> fill((TreeItem) event.item));
    tree.addListener(
        SWT.Selection,
        event -> {
          items.selection().pick(selected());
          chosen.run();
        });
  }

  /** The widget. */
  public Tree control() {
    return tree;
  }

  /** Shows the study as it is now. */
  public void refresh() {
    if (version != study.document().version() || !problems.equals(study.outcome().issues())) {
      version = study.document().version();
      problems = study.outcome().issues();
      problemIcons.clear();
      List<StudyProblem> causes = StudyProblem.causes(problems);
      causes.forEach(each -> problemIcons.put(each.element(), Styles.image("warning")));
      causes.stream()
          .filter(StudyProblem::isError)
          .forEach(each -> problemIcons.put(each.element(), Styles.image("error")));
      showGroups();
    }
    List<Tag> wanted = deep ? items.selection().tags() : study.selection();
    wanted = wanted.isEmpty() ? List.of(study.document().study()) : wanted;
    if (!wanted.equals(selected())) {
      Set<Tag> tags = new HashSet<>(wanted);
      tree.setSelection(
          Stream.of(tree.getItems()).flatMap(item -> find(item, tags)).toArray(TreeItem[]::new));
    }
  }

  private void showGroups() {
    Tag root = study.document().study();
    Map<EClass, List<Tag>> groups = new LinkedHashMap<>();
    Format.inner(StudyPackage.Literals.STUDY)
        .values()
        .forEach(type -> groups.put(type, new ArrayList<>()));
    items.children(root).stream()
        .filter(tag -> !Attributes.id(tag).isEmpty())
        .forEach(tag -> groups.computeIfAbsent(tag.eClass(), type -> new ArrayList<>()).add(tag));
    groups.values().removeIf(List::isEmpty);
    tree.setItemCount(groups.size() + 1);
    show(tree.getItem(0), root);
    int place = 1;
    for (Map.Entry<EClass, List<Tag>> group : groups.entrySet()) {
      show(tree.getItem(place++), new Group(group.getKey(), group.getValue()));
    }
  }

  private void show(TreeItem item, Group group) {
    boolean same = item.getData() instanceof Group old && old.type() == group.type();
    boolean open = same ? item.getExpanded() : group.members().size() <= LARGEST_OPEN;
    item.setData(group);
    item.setText(Format.plural(group.type()));
    item.setForeground(Styles.MUTED);
    showBelow(item, open);
  }

  private void show(TreeItem item, Tag tag) {
    boolean open = item.getData() == tag && item.getExpanded();
    item.setData(tag);
    item.setText(items.text(tag));
    boolean judged = tag.eContainer() == null || tag.eContainer() == study.document().study();
    Image usual = items.image(tag);
    item.setImage(judged ? problemIcons.getOrDefault(Attributes.id(tag), usual) : usual);
    showBelow(item, open);
  }

  /** A closed item holds one blank, so that it can be opened. */
  private void showBelow(TreeItem item, boolean open) {
    if (open) {
      fill(item);
    } else {
      item.setItemCount(below(item).isEmpty() ? 0 : 1);
      Stream.of(item.getItems()).forEach(blank -> blank.setData(null));
    }
    item.setExpanded(open);
  }

  private void fill(TreeItem item) {
    List<Tag> tags = below(item);
    item.setItemCount(tags.size());
    TreeItem[] children = item.getItems();
    for (int place = 0; place < children.length; place++) {
      show(children[place], tags.get(place));
    }
  }

  private List<Tag> below(TreeItem item) {
    if (item.getData() instanceof Group group) {
      return group.members();
    }
    return deep && item.getData() instanceof Tag tag && tag.eContainer() != null
        ? items.children(tag)
        : List.of();
  }

  private Stream<TreeItem> find(TreeItem item, Set<Tag> tags) {
    if (item.getData() instanceof Tag tag && tags.contains(tag)) {
      return Stream.of(item);
    }
    if (!item.getExpanded() && below(item).stream().anyMatch(tags::contains)) {
      showBelow(item, true);
    }
    return item.getExpanded()
        ? Stream.of(item.getItems()).flatMap(child -> find(child, tags))
        : Stream.empty();
  }

  private List<Tag> selected() {
    return Stream.of(tree.getSelection())
        .flatMap(item -> item.getData() instanceof Tag tag ? Stream.of(tag) : below(item).stream())
        .distinct()
        .toList();
  }
}
