package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.FAILURES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * Shows a forecast: its totals, a table by period, and a chart of each measure.
 *
 * @param discounted whether its costs are present values
 */
record ForecastReport(PeriodForecast forecast, double confidence, boolean discounted) {
  void describe(ResultBuilder result) {
    List<Table.Column> measures =
        new ArrayList<>(
            List.of(
                new Table.Column("failures", "Failures", ""),
                new Table.Column("replacements", "Replacements", ""),
                new Table.Column(
                    "cost", discounted ? "Cost at present value" : "Cost", "{money}")));
    measures.addAll(forecast.further());
    PeriodTotals means = forecast.expected().means();
    List<Integer> shown = new ArrayList<>();
    for (int measure = 0; measure < measures.size(); measure++) {
      Table.Column column = measures.get(measure);
      Quantity total =
          Quantity.of(
              column.name(), column.label(), column.unit(), forecast.expected().total(measure));
      int place = means.totalPlace(measure);
      if (measure == FAILURES || total.value() > 0) {
        shown.add(measure);
        total =
            total.withInterval(
                forecast.limits().lower()[place], forecast.limits().upper()[place], limitsName());
        result.add(chart(measure, column));
      }
      result.add(total);
    }
    result
        .add(table(measures, shown))
        .info(
            forecast.expected().method()
                + " The "
                + limitsName()
                + " come from "
                + forecast.limits().method()
                + ". Those of the periods do not add up to those of the total.");
  }

  private String limitsName() {
    return Digits.percent(confidence) + " prediction limits";
  }

  private Table table(List<Table.Column> measures, List<Integer> shown) {
    Table.Builder table =
        Table.builder("periods", "By period, with " + limitsName())
            .column("from", "From", "{time}")
            .column("to", "To", "{time}");
    for (int measure : shown) {
      Table.Column column = measures.get(measure);
      table
          .column(column.name(), column.label(), column.unit())
          .column(column.name() + "Lower", "at least", column.unit())
          .column(column.name() + "Upper", "at most", column.unit());
    }
    PeriodTotals means = forecast.expected().means();
    for (int period = 0; period < means.periods().count(); period++) {
      DoubleStream.Builder row =
          DoubleStream.builder()
              .add(means.periods().start(period))
              .add(means.periods().end(period));
      for (int measure : shown) {
        int place = means.place(measure, period);
        row.add(means.sums()[place])
            .add(forecast.limits().lower()[place])
            .add(forecast.limits().upper()[place]);
      }
      table.row(row.build().toArray());
    }
    return table.build();
  }

  private Chart chart(int measure, Table.Column column) {
    PeriodTotals means = forecast.expected().means();
    ForecastPeriods periods = means.periods();
    double[] times =
        IntStream.range(0, 2 * periods.count())
            .mapToDouble(i -> i % 2 == 0 ? periods.start(i / 2) : periods.end(i / 2))
            .toArray();
    UnaryOperator<double[]> steps =
        sums ->
            IntStream.range(0, times.length)
                .mapToDouble(i -> sums[means.place(measure, i / 2)])
                .toArray();
    return Chart.of(
        column.name() + "ByPeriod",
        column.label() + " in each period",
        Axis.of("Time from now", "{time}"),
        Axis.of(column.label(), column.unit()),
        new Layer.Band(
            limitsName(),
            times,
            steps.apply(forecast.limits().lower()),
            steps.apply(forecast.limits().upper())),
        Layer.line("Expected", times, steps.apply(means.sums())));
  }
}
