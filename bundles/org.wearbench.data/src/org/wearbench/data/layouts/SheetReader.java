package org.wearbench.data.layouts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Embedding;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.Interpretation;
import org.wearbench.core.data.Interpretation.Instructions;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.SourceRows;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.DataTotals;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.formats.RowSource;
import org.wearbench.data.sheet.Sheet;

/** What the built-in kinds of dataset share: they read a {@link Sheet} in one of their layouts. */
public abstract class SheetReader implements DatasetKind {
  /** The weight of a table that is taken as it stands, which any other reading must beat. */
  public static final double PLAIN_TABLE = -3;

  /** The layouts of this kind. */
  protected abstract List<TableLayout> layouts();

  /**
   * The layout of a dataset that names none. The sheet is a copy, which may be changed.
   *
   * @throws Problem if that is in doubt
   */
  protected TableLayout usual(Sheet sheet) {
    return layouts().get(0);
  }

  /** Whether a dataset that names no layout may be read in another than the usual one. */
  protected boolean detectsLayout() {
    return false;
  }

  /** Whether every row of data holds a number. */
  protected boolean needsNumbers() {
    return true;
  }

  /** The attribute that names a layout. */
  protected final Parameter layoutParameter() {
    return ReadOptions.choice(
        ReadOptions.LAYOUT,
        "Layout",
        layouts().stream()
            .map(layout -> layout.word() + ": " + layout.meaning())
            .collect(Collectors.joining("; ", "How the table is laid out. ", ".")),
        layouts().stream().map(TableLayout::word).toArray(String[]::new));
  }

  @Override
  public final Dataset read(DataSource source, Run run, ResultBuilder result) {
    try (Sheet sheet = Sheet.open(source, run, needsNumbers())) {
      TableLayout layout = given(sheet).orElseGet(() -> usual(sheet.trial(Instructions.NONE)));
      return given(sheet).isEmpty() && detectsLayout()
          ? detectAndRead(sheet, layout, run, result)
          : layout.read(layout.roles(sheet), run, result);
    }
  }

  /**
   * A run cannot ask. It keeps the usual layout unless another clearly wins, and warns of a close
   * one.
   */
  private Dataset detectAndRead(Sheet sheet, TableLayout usual, Run run, ResultBuilder result) {
    Map<TableLayout, Double> weights = new LinkedHashMap<>();
    layouts()
        .forEach(
            layout ->
                Interpretations.weight(sheet, layout)
                    .ifPresent(weight -> weights.put(layout, weight)));
    double best = weights.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
    List<TableLayout> close =
        weights.entrySet().stream()
            .filter(each -> each.getValue() > Math.max(0, best - Interpretation.MARGIN))
            .map(Map.Entry::getKey)
            .toList();
    List<TableLayout> rivals = close.stream().filter(layout -> layout != usual).toList();
    String others =
        rivals.stream()
            .map(layout -> "layout=\"" + layout.word() + "\" for " + layout.meaning())
            .collect(Collectors.joining("; or "));
    if (!rivals.isEmpty() && !close.contains(usual)) {
      if (rivals.size() > 1) {
        throw new Problem(
            ReadOptions.LAYOUT, "The table can be read in several ways. Set " + others + ".");
      }
      return rivals.get(0).read(rivals.get(0).roles(sheet), run, result);
    }
    if (!rivals.isEmpty()) {
      result.add(
          new Message(
              Message.Severity.WARNING,
              "The table was read as "
                  + usual.meaning()
                  + ". If that is right, set layout=\""
                  + usual.word()
                  + "\"; if not, "
                  + others
                  + ".",
              ReadOptions.LAYOUT));
    }
    try {
      return usual.read(usual.roles(sheet), run, result);
    } catch (Problem problem) {
      throw rivals.isEmpty()
          ? problem
          : new Problem(problem.field(), problem.text() + " Or set " + others + ".");
    }
  }

  private Optional<TableLayout> given(Sheet sheet) {
    return sheet
        .options()
        .optionalText(ReadOptions.LAYOUT)
        .flatMap(word -> layouts().stream().filter(layout -> layout.word().equals(word)).findAny());
  }

  @Override
  public final Optional<Glance> glance(DataSource source, Run run) {
    try (Sheet sheet = Sheet.open(source, run, needsNumbers())) {
      List<Interpretation> found =
          new Interpretations(sheet, usualOrNone(sheet), run)
              .of(given(sheet).map(List::of).orElseGet(this::layouts));
      Optional<Interpretation> best = found.stream().findFirst();
      return Optional.of(
          new Glance(
              best.map(SheetReader::likeness).orElse(Glance.Likeness.NONE),
              sheet.firstRows(),
              sheet.rows().sheets(),
              best.map(Interpretation::timeUnit).orElse(""),
              found));
    }
  }

  private Optional<TableLayout> usualOrNone(Sheet sheet) {
    try {
      return Optional.of(usual(sheet.trial(Instructions.NONE)));
    } catch (Problem doubt) {
      return Optional.empty();
    }
  }

  private static Glance.Likeness likeness(Interpretation best) {
    if (best.weight() <= PLAIN_TABLE) {
      return best.weight() < PLAIN_TABLE ? Glance.Likeness.NONE : Glance.Likeness.POSSIBLE;
    }
    return best.weight() > Interpretation.MARGIN ? Glance.Likeness.CLEAR : Glance.Likeness.LIKELY;
  }

  @Override
  public final String embed(DataSource source, Run run) {
    try (RowSource rows = RowSource.open(source, run)) {
      return rows.remainingText();
    }
  }

  @Override
  public final Embedding embedding(
      DataSource source, Units units, Predicate<String> wanted, Run run) {
    return new SheetEmbedding(this, source, units, run).without(wanted.negate());
  }

  @Override
  public final Optional<SourceRows> cells(DataSource source, Run run) {
    return Optional.of(SheetLines.of(source, run, needsNumbers()));
  }

  @Override
  public final void summarise(Dataset kept, ResultBuilder result) {
    kept.as(DegradationData.class).ifPresent(data -> DataTotals.add(data, result));
    kept.as(LifetimeData.class).ifPresent(data -> DataTotals.add(data.lives(), result));
    kept.as(EventData.class).ifPresent(data -> DataTotals.add(data, result));
  }
}
