package org.wearbench.analyses.smallsamples.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;

/**
 * A one-sided chart for shorter lives: its design, its power, and the batches that signal
 * (Paroissin 2015, 5.2).
 */
abstract class ControlChart implements AnalysisKind {
  static final String FALSE_ALARM_RATE = "falseAlarmRate";
  static final String RUN_LENGTH = "runLength";
  static final String LIMIT = "limit";
  private static final double USUAL_FALSE_ALARM_RATE = 0.01;

  /** The design that meets the aim which the values state. */
  abstract ChartDesign design(SampleSizes sizes, Values values, Run run);

  /** The rank of the reference life at which a test may stop, if it may. */
  OptionalInt lastRank(SampleSizes sizes, Values values) {
    return OptionalInt.empty();
  }

  static double falseAlarmRate(Values values) {
    return values.optionalNumber(FALSE_ALARM_RATE).orElse(USUAL_FALSE_ALARM_RATE);
  }

  static Declaration declare(String label, String description, Parameter... own) {
    Domain size = Domain.closed(1, BatchLives.MOST_LIVES);
    return Declaration.of(
            label,
            description
                + " Its dataset is a table with the columns batch and lifetime; without data, the chart is only designed.",
            own)
        .plus(
            List.of(
                Parameter.of(
                        Parameter.Type.REFERENCE,
                        "reference",
                        "Reference sample",
                        "The lives of good units.",
                        "dataset")
                    .optional(),
                Parameter.integer(
                        "referenceSize",
                        "Reference size",
                        "The number of reference lives, when there are no data.")
                    .in(size)
                    .optional(),
                Parameter.integer(
                        "batchSize",
                        "Batch size",
                        "The number of lives in a batch, when there are no data.")
                    .in(size)
                    .optional(),
                Parameter.number(
                        FALSE_ALARM_RATE,
                        "False-alarm rate",
                        "Design for at most this chance that a good batch signals. It is 0.01 when neither runLength nor limit is given.")
                    .in(Domain.open(0, 1))
                    .optional(),
                Parameter.number(
                        RUN_LENGTH,
                        "Run length",
                        "Design for at least this mean number of good batches up to a false alarm.")
                    .in(Domain.open(1, Double.POSITIVE_INFINITY))
                    .optional(),
                Parameter.number(LIMIT, "Limit", "A control limit to assess, in place of a design.")
                    .positive()
                    .optional(),
                Parameter.number(
                        "earlyExponent",
                        "Early failures",
                        "The power is given for batches whose failure law is the reference law to this exponent.")
                    .in(Domain.open(0, 1))
                    .byDefault("0.5"),
                Parameter.number(
                        "hazardRatio",
                        "Hazard ratio",
                        "The power is also given for batches whose hazard is multiplied by this.")
                    .in(Domain.open(1, Double.POSITIVE_INFINITY))
                    .byDefault("3")));
  }

  @Override
  public final void validate(AnalysisTask task) {
    List<String> aims =
        Stream.of(FALSE_ALARM_RATE, RUN_LENGTH, LIMIT).filter(task.values()::has).toList();
    if (aims.size() > 1) {
      throw new Problem(aims.get(1), String.join(" and ", aims) + " each set the limit. Keep one.");
    }
    BatchLives batches = BatchLives.of(task);
    batches.requireKnownUpTo(lastRank(batches.sizes(task.values()), task.values()));
  }

  @Override
  public final void analyse(AnalysisTask task, ResultBuilder result) {
    Values values = task.values();
    BatchLives batches = BatchLives.of(task);
    SampleSizes sizes = batches.sizes(values);
    ChartDesign design = design(sizes, values, task.run());
    List<LehmannAlternative> shifts =
        List.of(
            LehmannAlternative.NONE,
            new LehmannAlternative(true, values.number("earlyExponent")),
            new LehmannAlternative(false, values.number("hazardRatio")));
    result
        .add(Quantity.of(LIMIT, "Control limit", "", design.limit()))
        .info(
            "With "
                + sizes.reference()
                + " reference lives, a batch of "
                + sizes.batch()
                + " signals when "
                + design.rule()
                + ".");
    Table.Builder table =
        Table.builder("performance", "What the chart detects")
            .column("batches", "Batches", "")
            .column("alarmRate", "Chance of a signal", "")
            .column("alarmRateError", "Its error", "")
            .column(RUN_LENGTH, "Mean run length", "")
            .column("runLengthError", "Its error", "")
            .column("medianRunLength", "Median run length", "");
    for (LehmannAlternative shift : shifts) {
      Approximation rate = design.alarmRate(shift);
      ChartDesign.RunLength length = design.runLength(shift, result);
      table.row(
          shift.label(),
          rate.value(),
          rate.error(),
          length.mean().value(),
          length.mean().error(),
          length.median());
      if (shift.equals(LehmannAlternative.NONE)) {
        result
            .add(Quantity.of(FALSE_ALARM_RATE, "False-alarm rate", "", rate))
            .add(
                Quantity.of(
                    RUN_LENGTH, "Mean run length to a false alarm", "batches", length.mean()))
            .add(
                Quantity.of(
                    "medianRunLength",
                    "Median run length to a false alarm",
                    "batches",
                    length.median()));
      }
      if (Double.isInfinite(length.mean().value())) {
        result.warn(
            "Under \""
                + shift.label()
                + "\" the mean run length is infinite: a rare reference sample makes a signal all but impossible. Go by the median.");
      }
    }
    result.add(table.build());
    design.describe(shifts, result);
    if (!batches.byName().isEmpty()) {
      apply(design, batches, result);
    }
  }

  private void apply(ChartDesign design, BatchLives batches, ResultBuilder result) {
    Map<String, int[]> ranked = batches.ranked();
    Table.Builder table =
        Table.builder("batches", "Batches")
            .column("batch", "Batch", "")
            .column("statistic", "Statistic", "")
            .column("pValue", "p-value", "")
            .column("signal", "Signal", "");
    ranked.forEach(
        (name, below) ->
            table.row(
                Cell.of(name),
                Cell.of(design.statistic(below)),
                Cell.of(design.pValue(below).value()),
                Cell.of(design.signals(below) ? "yes" : "no")));
    List<int[]> all = List.copyOf(ranked.values());
    int[] alarms = IntStream.range(0, all.size()).filter(i -> design.signals(all.get(i))).toArray();
    List<String> names = List.copyOf(ranked.keySet());
    String label = declaration().label();
    result
        .add(Quantity.of("signals", "Batches that signal", "", alarms.length))
        .add(table.build())
        .add(
            Chart.of(
                "control",
                label,
                Axis.of("Batch number", ""),
                Axis.of("Statistic", ""),
                Layer.line(
                    "Batches",
                    IntStream.rangeClosed(1, all.size()).asDoubleStream().toArray(),
                    all.stream().mapToDouble(design::statistic).toArray()),
                new Layer.Series(
                    "Signals",
                    Layer.Style.MARKER,
                    Arrays.stream(alarms).mapToDouble(i -> i + 1).toArray(),
                    Arrays.stream(alarms).mapToDouble(i -> design.statistic(all.get(i))).toArray()),
                Layer.level("Limit", 1, all.size(), design.limit())))
        .finding(
            label
                + ": "
                + (alarms.length == 0
                    ? "no batch signals shorter lives."
                    : alarms.length
                        + " of "
                        + all.size()
                        + " batches signal shorter lives; the first is \""
                        + names.get(alarms[0])
                        + "\"."));
    if (batches.ties() > 0) {
      result.warn(
          "Lives in the batches that equal a reference life: "
              + batches.ties()
              + ". They count as shorter, which raises the false-alarm rate. Record lives more finely.");
    }
  }
}
