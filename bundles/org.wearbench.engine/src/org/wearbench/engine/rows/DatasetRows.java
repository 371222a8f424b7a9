package org.wearbench.engine.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.SourceRows;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.elements.DatasetHandler;
import org.wearbench.model.Attributes;

/**
 * All that a grid or a chart needs of one dataset, as far as it can be read.
 *
 * @param grid its cells, if its kind has any
 * @param finder its rows before any is excluded, if they make sense
 * @param excluded for each line with an excluded row, the places of those exclusions among the
 *     dataset's
 */
public record DatasetRows(
    Optional<CellGrid> grid,
    Optional<RowFinder> finder,
    List<Exclusion> exclusions,
    Map<Integer, Set<Integer>> excluded) {
  /** Nothing that can be read. */
  public static final DatasetRows NONE =
      new DatasetRows(Optional.empty(), Optional.empty(), List.of(), Map.of());

  /** Reads a dataset. Its problems are those of its element, and are not repeated here. */
  public static DatasetRows read(Spec dataset, StudySpec study, Run run) {
    DatasetRows known = NONE;
    try {
      ValidatedTag element = new ValidatedTag(dataset, ElementTypes.DATASET, run.catalogue());
      DatasetKind kind = element.kind(ExtensionPoint.DATASETS).kind();
      boolean empty = dataset.attribute(Attributes.SOURCE).isEmpty() && dataset.text().isBlank();
      DataSource source =
          empty
              ? new DataSource(
                  Optional.empty(),
                  String.join("\t", kind.usualHeaders()),
                  element.attributes(),
                  List.of())
              : DatasetHandler.source(element, study);
      Optional<SourceRows> cells = kind.cells(source, run);
      known =
          new DatasetRows(
              cells.map(lines -> new CellGrid(lines, kind)), Optional.empty(), List.of(), Map.of());
      ResultBuilder reading = new ResultBuilder(study.units());
      RowFinder finder =
          new RowFinder(kind.read(source, run, reading), reading.build(), () -> cells);
      List<Exclusion> exclusions = Exclusion.of(element);
      return new DatasetRows(
          known.grid, Optional.of(finder), exclusions, lines(finder, exclusions));
    } catch (Problem unreadable) {
      return known;
    }
  }

  /**
   * The ways to exclude some rows: each alone, then with its unit. They are keyed by their words.
   */
  public Map<String, Exclusion> offers(int... rows) {
    Map<String, Exclusion> offers = new LinkedHashMap<>();
    finder.ifPresent(
        found -> {
          Arrays.stream(rows)
              .forEach(row -> offers.putIfAbsent(found.words(row), found.ofRow(row)));
          Arrays.stream(rows)
              .forEach(
                  row ->
                      found
                          .ofUnit(row)
                          .ifPresent(unit -> offers.put("The whole of " + unit.words(), unit)));
        });
    return offers;
  }

  private static Map<Integer, Set<Integer>> lines(RowFinder finder, List<Exclusion> exclusions) {
    Map<Integer, Set<Integer>> lines = new HashMap<>();
    BitSet taken = new BitSet();
    for (int place = 0; place < exclusions.size(); place++) {
      for (int row : rowsOrNone(finder, exclusions.get(place), taken)) {
        taken.set(row);
        lines.computeIfAbsent(finder.data().lineOf(row), line -> new TreeSet<>()).add(place);
      }
    }
    lines.remove(0);
    return lines;
  }

  private static int[] rowsOrNone(RowFinder finder, Exclusion exclusion, BitSet taken) {
    try {
      return finder.rowsOf(exclusion, taken);
    } catch (Problem namesNoRow) {
      return new int[0];
    }
  }
}
