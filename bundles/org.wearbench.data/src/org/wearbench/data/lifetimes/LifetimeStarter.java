package org.wearbench.data.lifetimes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.data.conditions.PhysicalQuantities;
import org.wearbench.data.conditions.Stresses;

/** The first study of lifetimes: a law for each failure mode, at the conditions in use. */
final class LifetimeStarter {
  private static final Starter.Model EXPONENTIAL = Starter.Model.of("exponential");
  private static final List<Starter.Model> LAWS =
      List.of(Starter.Model.of("weibull"), Starter.Model.of("lognormal"), EXPONENTIAL);

  /** A lead of 6 in BIC makes a model about twenty times as likely. */
  private static final double STRONG_LEAD = 6;

  /** These extrapolate less safely, so the data must clearly call for them. */
  private static final List<Starter.Model> RESERVES =
      List.of(
          reserve("log-logistic", "log-logistic"),
          reserve("gompertz", "gompertz"),
          reserve("normal", "normal-life"),
          reserve("gumbel", "gumbel-life"),
          reserve("weibull-location", "weibull", "location"),
          reserve("weibull-defective", "weibull", "defective"),
          reserve("weibull-mixture", "weibull-mixture"));

  private static final int MOST_GROUPS = 8;
  private static final int FORECAST_PERIODS = 6;

  /** More names than this are remarks rather than modes, and a system gets no intervals. */
  private static final int MOST_MODES = 12;

  private LifetimeStarter() {}

  private static Starter.Model reserve(String id, String kind, String... found) {
    return new Starter.Model(id, kind, Values.NONE, List.of(), true, List.of(found), STRONG_LEAD);
  }

  static Starter ofTotals() {
    return new Starter(
        Values.NONE,
        List.of(EXPONENTIAL),
        false,
        List.of("run-to-failure"),
        List.of(
            "Totals of running time give only a constant failure rate, here one for all rows. They cannot show wear, so no age of replacement follows from them."));
  }

  static Starter of(Starter.Request request) {
    List<LifetimeData.Life> lives = request.data().require(LifetimeData.class, "lifetimes").lives();
    Stresses stresses = new Stresses(lives, LifetimeData.Life::covariates, request.use());
    Values regression = stresses.regression();
    List<String> cautions = new ArrayList<>(stresses.cautions());
    SortedMap<String, Long> failures = new TreeMap<>();
    lives.stream()
        .filter(LifetimeData.Life::failed)
        .forEach(
            life ->
                failures.merge(
                    life.mode().isEmpty() ? FailureModes.UNNAMED : life.mode(),
                    life.count(),
                    Long::sum));
    List<Starter.Mode> series = new ArrayList<>();
    if (failures.size() > MOST_MODES) {
      cautions.add(
          "The data name "
              + failures.size()
              + " failure modes, which these models pool; that can hide wear-out. Group them into at most "
              + MOST_MODES
              + " and start again, to get a law for each.");
    } else if (failures.size() > 1) {
      // One failure says nothing of a shape.
      failures.forEach(
          (mode, count) ->
              series.add(
                  new Starter.Mode(
                      mode,
                      (count > 1 ? LAWS : List.of(EXPONENTIAL))
                          .stream().map(law -> law.with(regression.with("mode", mode))).toList())));
    }
    Optional<String> strength = strength(request.reading());
    strength.ifPresent(
        header ->
            cautions.add(
                "\""
                    + header
                    + "\" is the load at which units failed, not an age, so there is no age of replacement."));
    return new Starter(
        strength.isPresent()
            ? Values.NONE.with(LifetimeReader.MEASURE, LifetimeReader.STRENGTH)
            : Values.NONE,
        Stream.concat(LAWS.stream(), RESERVES.stream()).map(law -> law.with(regression)).toList(),
        false,
        strength.isPresent()
            ? List.of()
            : List.of("run-to-failure", "age-replacement", "block-replacement"),
        cautions,
        series,
        stresses.conditions(),
        Stream.concat(
                comparisons(stresses),
                strength.isPresent() || regression.has("covariates")
                    ? Stream.empty()
                    : forecast(lives).stream())
            .toList());
  }

  /** A comparison for each column of a few words that the models pool. */
  private static Stream<Starter.Analysis> comparisons(Stresses stresses) {
    return stresses.conditions().stream()
        .filter(
            each ->
                each.value().isEmpty()
                    && !each.groups().isEmpty()
                    && each.groups().size() <= MOST_GROUPS)
        .map(
            each ->
                new Starter.Analysis(
                    "compare-groups", Values.NONE.with("by", each.column()), true));
  }

  /**
   * Units that still run at different ages are in service, and not on a test. A period is the power
   * of ten that keeps the horizon within the greatest age, and at least 1 where ages are whole
   * numbers.
   */
  private static Optional<Starter.Analysis> forecast(List<LifetimeData.Life> lives) {
    DoubleSummaryStatistics ages =
        lives.stream()
            .filter(life -> !life.failed())
            .mapToDouble(LifetimeData.Life::lower)
            .summaryStatistics();
    if (!(ages.getMax() > ages.getMin())) {
      return Optional.empty();
    }
    int power = (int) Math.floor(Math.log10(ages.getMax() / FORECAST_PERIODS));
    boolean whole = lives.stream().allMatch(life -> life.lower() == Math.rint(life.lower()));
    BigDecimal period = BigDecimal.ONE.scaleByPowerOfTen(whole ? Math.max(0, power) : power);
    return Optional.of(
        new Starter.Analysis(
            "fleet-forecast",
            Values.of(
                    "horizon", period.multiply(BigDecimal.valueOf(FORECAST_PERIODS)).doubleValue())
                .with("period", period.doubleValue()),
            true));
  }

  /** The header of the ages, if it names a strength. */
  private static Optional<String> strength(Result reading) {
    return reading.table("columns").stream()
        .flatMap(
            table ->
                IntStream.range(0, table.rows().size())
                    .filter(
                        row -> List.of("time", "lower", "upper").contains(text(table, row, "role")))
                    .mapToObj(
                        row -> withUnit(text(table, row, "header"), text(table, row, "unit"))))
        .filter(PhysicalQuantities::isStrength)
        .findFirst();
  }

  private static String withUnit(String header, String unit) {
    return header.contains(unit) ? header : header + " (" + unit + ")";
  }

  private static String text(Table table, int row, String column) {
    return table.cell(row, column) instanceof Cell.Text text ? text.text() : "";
  }
}
