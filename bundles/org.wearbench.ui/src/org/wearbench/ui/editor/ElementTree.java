package org.wearbench.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.report.TextPage;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Styles;

/** The tree of a study's elements, grouped by type. */
final class ElementTree {
  /**
   * A line of the tree.
   *
   * @param ids what a click on it selects
   */
  private record Line(String text, String icon, List<String> ids, List<Line> below) {}

  private final OpenStudy study;
  private final Tree tree;
  private List<Line> lines = List.of();

  ElementTree(Composite parent, OpenStudy study, Runnable chosen) {
    this.study = study;
    tree = new Tree(parent, SWT.MULTI);
    tree.addListener(
        SWT.Selection,
        event -> {
          study.select(selected());
          chosen.run();
        });
  }

  Tree control() {
    return tree;
  }

  void refresh() {
    Map<String, List<Line>> groups = new LinkedHashMap<>();
    ElementTypes.ALL.forEach(type -> groups.put(type.tag(), new ArrayList<>()));
    for (Tag element : study.document().elements()) {
      String id = Attributes.id(element);
      String tag = InstalledKinds.typeOf(element).map(ElementType::tag).orElse("");
      groups
          .computeIfAbsent(tag, other -> new ArrayList<>())
          .add(
              new Line(
                  Attributes.label(element),
                  icon(id, tag.isEmpty() ? "file" : tag),
                  List.of(id),
                  List.of()));
    }
    List<Line> now =
        new ArrayList<>(List.of(new Line("Study", icon("", "study"), List.of(), List.of())));
    groups.forEach(
        (tag, members) -> {
          if (!members.isEmpty()) {
            now.add(
                new Line(
                    ElementTypes.of(tag).map(ElementTree::plural).orElse("Not known"),
                    "",
                    members.stream().flatMap(member -> member.ids().stream()).toList(),
                    members));
          }
        });
    boolean rebuilt = !now.equals(lines);
    if (rebuilt) {
      lines = now;
      tree.removeAll();
      now.forEach(line -> fill(new TreeItem(tree, SWT.NONE), line));
    }
    List<String> wanted = study.selection().stream().map(Attributes::id).toList();
    if (rebuilt || tree.getSelectionCount() == 0 || !wanted.equals(selected())) {
      tree.setSelection(
          wanted.isEmpty()
              ? new TreeItem[] {tree.getItem(0)}
              : Arrays.stream(tree.getItems())
                  .flatMap(group -> Arrays.stream(group.getItems()))
                  .filter(item -> wanted.containsAll(((Line) item.getData()).ids()))
                  .toArray(TreeItem[]::new));
    }
  }

  private static String plural(ElementType type) {
    String label = type.declaration().label();
    if (label.endsWith("is") || label.endsWith("y")) {
      return label.replaceFirst("is$", "es").replaceFirst("y$", "ies");
    }
    return label + (label.endsWith("ss") ? "es" : label.endsWith("s") ? "" : "s");
  }

  private String icon(String id, String usual) {
    return study.outcome().hasFailed(id)
        ? "error"
        : study.outcome().messages(id).isEmpty() ? usual : "warning";
  }

  private static void fill(TreeItem item, Line line) {
    item.setData(line);
    item.setText(TextPage.plain(line.text()));
    if (line.icon().isEmpty()) {
      item.setForeground(Styles.MUTED);
    } else {
      item.setImage(Styles.image(line.icon()));
    }
    line.below().forEach(member -> fill(new TreeItem(item, SWT.NONE), member));
    item.setExpanded(true);
  }

  private List<String> selected() {
    return Arrays.stream(tree.getSelection())
        .flatMap(item -> ((Line) item.getData()).ids().stream())
        .distinct()
        .toList();
  }
}
