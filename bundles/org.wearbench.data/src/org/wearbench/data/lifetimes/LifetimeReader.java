package org.wearbench.data.lifetimes;

import java.util.List;
import java.util.Map;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Result;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.layouts.SheetReader;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.layouts.TableLayout;
import org.wearbench.data.sheet.Sheet;

/** Reads ages at failure or removal. */
public final class LifetimeReader extends SheetReader {
  static final String UNITS = "units";
  static final String MEASURE = "measure";
  static final String STRENGTH = "strength";

  private static final TableLayout LONG = new LifeRows();
  private static final TableLayout BESIDE = new FailuresBesideSurvivors();
  private static final List<TableLayout> LAYOUTS =
      List.of(
          LONG,
          BESIDE,
          new SamplesSideBySide(),
          new AgeRanges(),
          new InspectedGroups(),
          new Readouts(false),
          new Readouts(true),
          new ExposureTotals(),
          new WarrantyTable(false),
          new WarrantyTable(true));

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Lifetimes",
            "The age of each unit at its failure, or when it was last seen working; or the interval"
                + " in which it failed. Counts, ages at entry, failure modes and covariates may be"
                + " added.",
            layoutParameter(),
            ReadOptions.FAILURE,
            CumulativeReturns.PARAMETER,
            Parameter.choice(
                MEASURE,
                "What is measured",
                "With strength, the results speak of strengths and loads in place of lives and ages.",
                "age",
                STRENGTH),
            Parameter.integer(
                    UNITS,
                    "Units on test",
                    "How many units were put on test, in each group, where a table of readouts counts only their failures.")
                .in(Domain.closed(1, Integer.MAX_VALUE))
                .optional(),
            ReadOptions.text(
                ReadOptions.END_DATE,
                "End date",
                "The date on which the records end, as in 2024-12-31. A unit without a date of"
                    + " failure was still running then."))
        .plus(ReadOptions.COMMON);
  }

  @Override
  public Starter starter(Dataset data) {
    return starter(new Starter.Request(data, Result.of(List.of()), Map.of()));
  }

  @Override
  public Starter starter(Starter.Request request) {
    return request.data() instanceof ExposureData
        ? LifetimeStarter.ofTotals()
        : LifetimeStarter.of(request);
  }

  @Override
  protected List<TableLayout> layouts() {
    return LAYOUTS;
  }

  @Override
  protected TableLayout usual(Sheet sheet) {
    return !SideBySide.isSettled(sheet) && FailuresBesideSurvivors.areIn(sheet) ? BESIDE : LONG;
  }

  @Override
  protected boolean detectsLayout() {
    return true;
  }

  @Override
  public List<String> usualHeaders() {
    return List.of("Age", "Status");
  }

  @Override
  public List<String> usualRow() {
    return List.of("", "failed");
  }
}
