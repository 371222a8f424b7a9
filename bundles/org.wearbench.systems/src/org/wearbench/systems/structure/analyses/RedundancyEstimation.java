package org.wearbench.systems.structure.analyses;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;

/**
 * Estimates the k of a k-out-of-n system from the lives of such systems (Paroissin 2015, section
 * 6.1.1).
 */
public final class RedundancyEstimation implements AnalysisKind {
  /** Half the 95 % point of chi-squared with one degree of freedom. */
  private static final double PLAUSIBLE = 1.920729410347062;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Estimate the redundancy",
        "From the lifetimes of systems of n identical parts without repair, finds how many must work. Say what is known of a part in one of three ways: a subject with its life, its family, or its mean life.",
        Parameter.integer("parts", "Parts", "The number n of parts in each system.")
            .in(Domain.closed(1, 1000)),
        Parameter.of(
                Parameter.Type.TEXT,
                "family",
                "Family of a part's life",
                "A life law, such as weibull, whose parameters are fitted for each k.")
            .optional(),
        Parameter.number(
                "partMeanLife",
                "Mean life of a part",
                "Used when nothing else is known. It needs the failure of every system.")
            .positive()
            .unit("{time}")
            .optional());
  }

  @Override
  public void validate(AnalysisTask task) {
    task.data().require(LifetimeData.class, "lifetimes");
    if (Stream.of(
                task.subject().isPresent(),
                task.values().has("family"),
                task.values().has("partMeanLife"))
            .filter(given -> given)
            .count()
        != 1) {
      throw new Problem(
          "Say what is known of a part in exactly one way: name it as the subject, or give family, or give partMeanLife.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    LifetimeData data = task.data().require(LifetimeData.class, "lifetimes");
    if (data.lives().stream().noneMatch(LifetimeData.Life::failed)) {
      throw new Problem(
          "dataset", "No estimate exists: no system has failed. Add the lives of some that have.");
    }
    int size = task.values().integer("parts");
    boolean byMean = task.values().has("partMeanLife");
    IntToDoubleFunction measure =
        byMean
            ? partMean(data, size)
            : task.values().has("family") ? profile(task, data, size) : known(task, data, size);
    double[] values =
        IntStream.rangeClosed(1, size)
            .mapToDouble(
                rank -> {
                  task.run().progress("Trying each k", (rank - 1.0) / size);
                  return measure.applyAsDouble(rank);
                })
            .toArray();
    describe(values, task, result);
  }

  private static void describe(double[] values, AnalysisTask task, ResultBuilder result) {
    int size = values.length;
    boolean byMean = task.values().has("partMeanLife");
    double[] merits =
        byMean
            ? Grids.map(values, mean -> -Math.abs(mean - task.values().number("partMeanLife")))
            : values;
    int best =
        1
            + IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(i -> merits[i]))
                .orElseThrow();
    if (Double.isInfinite(merits[best - 1])) {
      throw new Problem(
          "No k can give these lives. Check that they are in the same unit as the life of a part, and that they differ.");
    }
    Table.Column column =
        byMean
            ? new Table.Column("partMeanLife", "Mean life of a part that it implies", "{time}")
            : new Table.Column("logLikelihood", "Log-likelihood", "");
    Table.Builder table =
        Table.builder("profile", "Each possible redundancy")
            .column("failures", "Failures that stop it (k)", "")
            .column("required", "Parts required", "")
            .column(column.name(), column.label(), column.unit());
    IntStream.rangeClosed(1, size)
        .forEach(rank -> table.row(rank, size - rank + 1, values[rank - 1]));
    result
        .add(Quantity.of("failures", "Failures that stop it (k)", "", best))
        .add(Quantity.of("required", "Parts required", "", size - best + 1))
        .add(table.build())
        .add(
            Chart.of(
                "profile",
                "Each possible redundancy",
                Axis.of("Failures that stop it (k)", ""),
                Axis.of(column.label(), column.unit()),
                new Layer.Series(
                    column.label(),
                    Layer.Style.POINTS,
                    IntStream.rangeClosed(1, size).asDoubleStream().toArray(),
                    values),
                Layer.marker("Estimate", best, values[best - 1])));
    IntSummaryStatistics plausible =
        IntStream.rangeClosed(1, size)
            .filter(rank -> !byMean && values[rank - 1] >= values[best - 1] - PLAUSIBLE)
            .summaryStatistics();
    String doubt =
        plausible.getCount() > 1
            ? "; but the data cannot tell apart any number from "
                + (size - plausible.getMax() + 1)
                + " to "
                + (size - plausible.getMin() + 1)
            : "";
    result.finding(
        "The systems most likely need "
            + (size - best + 1)
            + " of their "
            + size
            + " parts to work"
            + doubt
            + ".");
    if (byMean) {
      result.warn(
          "This method has no interval, and it misses the lives of parts beyond the last system failure, most of all for small k.");
    }
  }

  private static IntToDoubleFunction known(AnalysisTask task, LifetimeData data, int size) {
    String id = task.subjectId();
    LifeLaw part =
        task.study().element(id).type().equals("process")
            ? law(task.study().model(id, Fit.class).model(), "subject")
            : task.study().model(id, Subject.class).life();
    return rank -> new OrderStatistic(part, rank, size).logLikelihood(data);
  }

  private static LifeLaw law(ProcessModel model, String field) {
    return model
        .as(LifeLaw.class)
        .orElseThrow(
            () ->
                new Problem(
                    field,
                    "That is not a life law. Use one such as weibull, or name a component as the subject."));
  }

  private static IntToDoubleFunction profile(AnalysisTask task, LifetimeData data, int size) {
    ProcessKind family =
        task.run().catalogue().get(ExtensionPoint.PROCESSES, task.values().text("family")).kind();
    if (!family.describes(data)) {
      throw new Problem(
          "family",
          "\""
              + task.values().text("family")
              + "\" is not a life law. Use weibull, lognormal, exponential or gamma-life.");
    }
    Settings settings = family.complete(Settings.defaults(family.declaration()));
    Values start = MostLikely.of(new FitTask(family, settings, data), task.run()).values();
    return rank ->
        MostLikely.of(
                new FitTask(new OrderStatisticKind(family, start, rank, size), settings, data),
                task.run())
            .logLikelihood();
  }

  /** A family of life laws, seen through the lives of systems. */
  private record OrderStatisticKind(ProcessKind family, Values guess, int rank, int size)
      implements ProcessKind {
    @Override
    public Declaration declaration() {
      return family.declaration();
    }

    @Override
    public ProcessModel create(Values values) {
      return family.create(values);
    }

    @Override
    public Likelihood likelihood(Dataset dataset, Settings settings) {
      LifetimeData data = dataset.require(LifetimeData.class, "lifetimes");
      return new Likelihood() {
        @Override
        public double logAt(Values values) {
          return new OrderStatistic(law(create(values), "family"), rank, size).logLikelihood(data);
        }

        @Override
        public Values start() {
          return guess;
        }

        @Override
        public long observations() {
          return data.lives().stream().mapToLong(LifetimeData.Life::count).sum();
        }
      };
    }
  }

  /** The integral of the part's reliability that the systems' empirical law implies. */
  private static IntToDoubleFunction partMean(LifetimeData data, int size) {
    if (data.lives().stream().anyMatch(life -> !life.exact() || life.entry() > 0)) {
      throw new Problem(
          "partMeanLife",
          "This method needs the exact life of every system, observed from new. With censored lives, give family or a subject instead.");
    }
    double total = data.lives().stream().mapToLong(LifetimeData.Life::count).sum();
    return rank -> {
      BetaDistribution share = BetaDistribution.of(rank, size + 1 - rank);
      double mean = 0;
      double previous = 0;
      double failed = 0;
      for (LifetimeData.Life life : data.lives()) {
        mean +=
            (life.lower() - previous) * (1 - share.inverseCumulativeProbability(failed / total));
        previous = life.lower();
        failed += life.count();
      }
      return mean;
    };
  }
}
