package org.wearbench.core.data;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.result.Cell;

/** One row of some named columns, as an immutable map that copies no cell and ignores case. */
@NonNullByDefault({}) // The annotations of Map rule out the null that get must return.
final class CovariateRow extends AbstractMap<String, Cell> {
  private final List<String> names;
  private final List<IntFunction<Cell>> columns;
  private final int row;

  CovariateRow(List<String> names, List<IntFunction<Cell>> columns, int row) {
    this.names = names;
    this.columns = columns;
    this.row = row;
  }

  @Override
  public boolean containsKey(Object name) {
    return place(name) >= 0;
  }

  @Override
  public Cell get(Object name) {
    int place = place(name);
    return place < 0 ? null : columns.get(place).apply(row);
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public Set<Entry<String, Cell>> entrySet() {
    Set<Entry<String, Cell>> entries = new LinkedHashSet<>();
    for (int i = 0; i < names.size(); i++) {
      entries.add(Map.entry(names.get(i), columns.get(i).apply(row)));
    }
    return Collections.unmodifiableSet(entries);
  }

  private int place(Object name) {
    for (int i = 0; i < names.size(); i++) {
      if (name instanceof String text && text.equalsIgnoreCase(names.get(i))) {
        return i;
      }
    }
    return -1;
  }
}
