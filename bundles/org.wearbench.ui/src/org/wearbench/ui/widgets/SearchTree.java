package org.wearbench.ui.widgets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Entries under headings, with a box that narrows them to those that hold every word typed.
 *
 * @param <T> what an entry stands for
 */
public final class SearchTree<T> {
  /**
   * One line of the tree.
   *
   * @param keywords further text in which a search looks
   */
  public record Entry<T>(String heading, String label, String keywords, T value) {}

  private final Text search;
  private final Tree tree;
  private final Consumer<T> listener;
  private final Map<TreeItem, Entry<T>> shown = new LinkedHashMap<>();
  private List<Entry<T>> entries = List.of();
  private Optional<Entry<T>> chosen = Optional.empty();

  /** An empty tree, which tells a listener of each choice. */
  public SearchTree(Composite parent, String name, Consumer<T> listener) {
    this.listener = listener;
    Composite box = Widgets.row(parent, 1, 0);
    box.setLayoutData(null);
    search = new Text(box, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    Hints.set(search, "Search");
    search.setLayoutData(Widgets.wide(1));
    AccessibleNames.set(search, "Search");
    tree = new Tree(box, SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(tree);
    AccessibleNames.set(tree, name);
    search.addListener(SWT.Modify, event -> narrow());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            tree.setFocus();
          }
        });
    tree.addListener(
        SWT.Selection,
        event ->
            Stream.of(tree.getSelection())
                .filter(shown::containsKey)
                .findFirst()
                .ifPresent(this::choose));
  }

  /**
   * Shows entries, whose headings come in the order of their first mention. The choice stays if it
   * can.
   */
  public void offer(List<Entry<T>> all) {
    entries = all;
    narrow();
  }

  /** Chooses the first entry for a value. */
  public void select(T value) {
    search.setText("");
    chosen = entries.stream().filter(entry -> Objects.equals(entry.value(), value)).findFirst();
    narrow();
  }

  /** Whether no entry holds the words typed, so that none is chosen. */
  public boolean isEmpty() {
    return shown.isEmpty();
  }

  /** Tells a listener of each search, once the tree is narrowed. */
  public void onSearch(Runnable searched) {
    search.addListener(SWT.Modify, event -> searched.run());
  }

  /** Puts the cursor in the search box. */
  public void focus() {
    search.setFocus();
  }

  private void narrow() {
    List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).strip().split("\\s+"));
    Map<String, TreeItem> headings = new HashMap<>();
    tree.removeAll();
    shown.clear();
    for (Entry<T> entry : entries) {
      if (holds(entry.heading() + " " + entry.label() + " " + entry.keywords(), words)) {
        TreeItem item =
            new TreeItem(headings.computeIfAbsent(entry.heading(), this::heading), SWT.NONE);
        item.setText(entry.label());
        shown.put(item, entry);
      }
    }
    if (shown.isEmpty() && !entries.isEmpty()) {
      heading("Nothing holds all these words");
    }
    headings.values().forEach(heading -> heading.setExpanded(true));
    first(
            entry ->
                search.getText().isBlank()
                    && chosen.filter(old -> Objects.equals(old.value(), entry.value())).isPresent())
        .or(() -> first(entry -> entry.label().equalsIgnoreCase(search.getText().strip())))
        .or(() -> first(entry -> holds(entry.label(), words)))
        .or(() -> first(entry -> true))
        .ifPresent(
            item -> {
              // Revealing the very first entry would scroll its heading out of sight.
              if (item == tree.getItem(0).getItem(0)) {
                tree.select(item);
              } else {
                tree.setSelection(item);
              }
              choose(item);
            });
  }

  private Optional<TreeItem> first(Predicate<Entry<T>> wanted) {
    return shown.entrySet().stream()
        .filter(each -> wanted.test(each.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private TreeItem heading(String text) {
    TreeItem item = new TreeItem(tree, SWT.NONE);
    item.setText(text);
    item.setFont(Styles.heading());
    return item;
  }

  private void choose(TreeItem item) {
    Entry<T> entry = Objects.requireNonNull(shown.get(item));
    chosen = Optional.of(entry);
    listener.accept(entry.value());
  }

  private static boolean holds(String text, List<String> words) {
    return words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
  }
}
