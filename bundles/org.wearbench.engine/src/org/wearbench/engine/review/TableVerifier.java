package org.wearbench.engine.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.engine.ranking.PolicyRanking;
import org.wearbench.support.study.RowText;

/** Holds a saved table against a fresh one: columns by their keys, and rows by their headings. */
final class TableVerifier {
  private static final int MOST_LISTED = 5;

  /** A cell of so few words is a name, a state or an action. A longer one is a sentence. */
  private static final int WORDS_OF_A_FACT = 3;

  /** Tables round shares to three digits, so a small move can change the last. */
  private static final MathContext ROUNDED = new MathContext(3);

  private final Table saved;
  private final Table fresh;
  private final InheritedError inherited;
  private final SeedSpread noise;
  private final boolean descriptive;
  private final DiscrepancyLog log;
  private final String item;
  private final Map<Agreement, List<String>> found = new EnumMap<>(Agreement.class);

  /**
   * A verifier of one table.
   *
   * @param descriptive whether it only tells how a file was read, which each release words anew
   */
  TableVerifier(
      Table saved,
      Table fresh,
      InheritedError inherited,
      SeedSpread noise,
      boolean descriptive,
      DiscrepancyLog log) {
    this.noise = noise;
    this.saved = saved;
    this.fresh = fresh;
    this.inherited = inherited;
    this.descriptive = descriptive;
    this.log = log;
    item = "The table " + saved.name();
  }

  void verify() {
    if (!saved.title().equals(fresh.title())) {
      log.changed(item + " is \"" + fresh.title() + "\", but was saved under another title.");
    }
    List<String> keys = keys(fresh);
    keys.stream()
        .filter(key -> !keys(saved).contains(key))
        .forEach(key -> log.added(item + ", column " + key + ","));
    int[] rows = matchRows();
    for (int column = 0; column < saved.columns().size(); column++) {
      Table.Column old = saved.columns().get(column);
      // Keys may repeat, as where they are the headers of a data file.
      int place =
          column < keys.size() && keys.get(column).equals(old.name())
              ? column
              : keys.indexOf(old.name());
      if (place < 0
          || Collections.frequency(keys(saved), old.name())
              > Collections.frequency(keys, old.name())) {
        unexplained(item + " has a column " + old.name() + " that is not computed now.");
      } else {
        column(column, place, rows);
      }
    }
    found.forEach(
        (agreement, texts) -> {
          int listed = agreement == Agreement.DIFFERS ? MOST_LISTED : 1;
          texts.stream().limit(listed).forEach(text -> log.add(agreement, text));
          if (texts.size() > listed) {
            log.add(
                agreement,
                item + ": likewise in " + (texts.size() - listed) + " more of its entries.");
          }
        });
  }

  /** For each saved row the place of its fresh one; no rows if they cannot be matched. */
  private int[] matchRows() {
    int count = saved.rows().size();
    List<Cell> old = headings(saved);
    List<Cell> now = headings(fresh);
    if (log.otherRelease()
        && !old.isEmpty()
        && !now.isEmpty()
        && new HashSet<>(now).containsAll(old)) {
      Map<Cell, Integer> places = new HashMap<>();
      now.forEach(heading -> places.put(heading, places.size()));
      int[] rows = old.stream().mapToInt(heading -> places.getOrDefault(heading, 0)).toArray();
      if (IntStream.range(1, count).anyMatch(row -> rows[row] < rows[row - 1])) {
        rearranged(
            item + " has its rows in another order, from " + RowText.of(now.get(0)) + " on.");
      } else if (now.size() > count) {
        log.changed(
            item
                + " now also has "
                + now.stream()
                    .filter(heading -> !old.contains(heading))
                    .limit(MOST_LISTED)
                    .map(RowText::of)
                    .collect(Collectors.joining(", "))
                + ".");
      }
      return rows;
    }
    if (count != fresh.rows().size()) {
      rearranged(
          item + ": saved with " + count + " rows, computed with " + fresh.rows().size() + ".");
      return new int[0];
    }
    return IntStream.range(0, count).toArray();
  }

  /** The first cell of each row, if these are texts that all differ. */
  private static List<Cell> headings(Table table) {
    List<Cell> first = table.rows().stream().flatMap(row -> row.stream().limit(1)).toList();
    return first.stream().allMatch(Cell.Text.class::isInstance)
            && new HashSet<>(first).size() == first.size()
        ? first
        : List.of();
  }

  private void column(int column, int place, int[] rows) {
    Table.Column old = saved.columns().get(column);
    Table.Column now = fresh.columns().get(place);
    if (!old.unit().equals(now.unit()) && !old.unit().isEmpty()
        || !old.label().equals(now.label())
            && fresh.columns().stream().anyMatch(other -> other.label().equals(old.label()))) {
      unexplained(item + ", column " + now.name() + ", was saved with another heading or unit.");
    } else if (!old.equals(now)) {
      log.changed(
          item
              + ", column "
              + now.name()
              + ", is now headed \""
              + Axis.of(now.label(), now.unit()).caption()
              + "\".");
    }
    double scale =
        fresh.rows().stream()
            .map(row -> row.get(place))
            .filter(Cell.Figure.class::isInstance)
            .mapToDouble(cell -> Math.abs(((Cell.Figure) cell).value()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    Lazy<double[]> margins =
        new Lazy<>(() -> noise.ofColumn(fresh.name(), place, fresh.rows().size()));
    for (int row = 0; row < rows.length; row++) {
      Cell before = saved.rows().get(row).get(column);
      Cell after = fresh.rows().get(rows[row]).get(place);
      Agreement agreement = cell(before, after, now.name(), scale);
      if (agreement == Agreement.DIFFERS
          && isNoise(before, rows[row], place, margins.get()[rows[row]])) {
        agreement = Agreement.SUPERSEDED;
      }
      if (agreement != Agreement.AGREES) {
        boolean reworded = agreement == Agreement.SUPERSEDED && before instanceof Cell.Text;
        found
            .computeIfAbsent(agreement, key -> new ArrayList<>())
            .add(
                item
                    + ", row "
                    + (row + 1)
                    + ", "
                    + now.name()
                    + ": "
                    + (reworded ? "now " : "saved " + RowText.of(before) + ", computed ")
                    + RowText.of(after)
                    + ".");
      }
    }
  }

  private Agreement cell(Cell before, Cell after, String column, double scale) {
    if (before.equals(after)
        || before instanceof Cell.Figure old
            && after instanceof Cell.Figure now
            && Tolerances.same(old.value(), now.value())) {
      return Agreement.AGREES;
    }
    if (!log.otherRelease()) {
      return Agreement.DIFFERS;
    }
    if (before instanceof Cell.Figure old && after instanceof Cell.Figure now) {
      if (!inherited.isNone()
          && Tolerances.within(
              old.value(), now.value(), inherited.share(column) * scale + lastDigit(now.value()))) {
        return Agreement.WITHIN_ERROR;
      }
      // An error is itself an estimate, and changes with the method. A ranking repeats those of
      // its policies, which can change where the costs do not.
      return column.toLowerCase(Locale.ROOT).endsWith("error")
              && (!inherited.isNone() || fresh.name().equals(PolicyRanking.TABLE))
          ? Agreement.SUPERSEDED
          : Agreement.DIFFERS;
    }
    return descriptive
            || !inherited.isNone()
            || before.equals(Cell.EMPTY)
            || before instanceof Cell.Text old
                && after instanceof Cell.Text now
                && isReworded(old.text(), now.text())
        ? Agreement.SUPERSEDED
        : Agreement.DIFFERS;
  }

  private boolean isNoise(Cell before, int row, int column, double margin) {
    return before instanceof Cell.Figure old
            && fresh.rows().get(row).get(column) instanceof Cell.Figure now
        ? Tolerances.within(old.value(), now.value(), margin)
        : varies(
            table ->
                table.rows().stream()
                    .skip(row)
                    .limit(1)
                    .flatMap(cells -> cells.stream().skip(column).limit(1))
                    .toList());
  }

  private <T> boolean varies(Function<Table, T> part) {
    return noise.varies(result -> result.table(fresh.name()).map(part));
  }

  private static boolean isReworded(String old, String now) {
    return Math.max(old.split("\\s+").length, now.split("\\s+").length) > WORDS_OF_A_FACT
        && !SentenceFacts.of(old).contradicts(SentenceFacts.of(now));
  }

  private static double lastDigit(double value) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return 0;
    }
    BigDecimal rounded = new BigDecimal(value).round(ROUNDED);
    return rounded.doubleValue() == value ? rounded.ulp().doubleValue() : 0;
  }

  private void rearranged(String text) {
    if (inherited.isNone()
        && !descriptive
        && !varies(table -> List.of(table.rows().size(), headings(table)))) {
      unexplained(text);
    } else {
      log.changed(text);
    }
  }

  private void unexplained(String text) {
    if (descriptive) {
      log.changed(text);
    } else {
      log.differs(text);
    }
  }

  private static List<String> keys(Table table) {
    return table.columns().stream().map(Table.Column::name).toList();
  }
}
