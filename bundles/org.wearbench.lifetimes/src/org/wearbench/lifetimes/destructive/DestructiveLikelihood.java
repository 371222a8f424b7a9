package org.wearbench.lifetimes.destructive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/** The likelihood of the values of a destructive test, on their own scale. */
final class DestructiveLikelihood implements Likelihood {
  /** Scatter below this share of the values is their rounding. */
  private static final double ROUNDING = 1e-7;

  private final Specimens specimens;
  private final Values given;
  private final Lazy<Values> start = new Lazy<>(this::leastSquares);

  DestructiveLikelihood(Dataset data, Settings settings) {
    given = settings.given();
    specimens = new Specimens(data, given);
  }

  /** The sum of the squares of some values about a mean. */
  static double squares(StatisticalSummary values, double mean) {
    return values.getN() == 0
        ? 0
        : (values.getN() - 1) * values.getVariance()
            + values.getN() * Math.pow(values.getMean() - mean, 2);
  }

  @Override
  public double logAt(Values values) {
    MeanPath path = MeanPath.of(values, specimens.acceleration());
    double sd = values.number("sd");
    double sum = 0;
    for (Specimens.Batch batch : specimens.batches()) {
      double mean = path.at(batch.time(), batch.terms());
      StatisticalSummary exact = batch.exact();
      sum +=
          exact.getN() * (Normal.logDensity(0) - Math.log(sd))
              - squares(exact, mean) / (2 * sd * sd);
      sum -= given.flag("logValue") ? exact.getSum() : 0;
      if (exact.getN() < batch.all().getN()) {
        for (Specimens.Measurement each : batch.measurements()) {
          sum +=
              switch (each.censoring()) {
                case EXACT -> 0;
                case RIGHT -> Normal.logCdf((mean - each.value()) / sd);
                case LEFT -> Normal.logCdf((each.value() - mean) / sd);
              };
        }
      }
    }
    return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Values start() {
    return start.get();
  }

  private Values leastSquares() {
    long open =
        Stream.of("start", "slope", "exponent").filter(name -> !given.has(name)).count()
            + (given.has("effects") ? 0 : specimens.acceleration().size());
    if (specimens.batches().size() < open) {
      throw new Problem(
          "dataset",
          "No estimate exists: the mean has "
              + open
              + " parameters to find, and specimens were measured at only "
              + specimens.batches().size()
              + " combinations of age and conditions. Give the exponent a value, or add other ages.");
    }
    Values found = new MeanPathSearch(specimens, given).best();
    double spread =
        specimens.batches().stream()
            .mapToDouble(batch -> Math.abs(batch.all().getMean() - found.number("start")))
            .max()
            .orElse(0);
    if (!given.has("sd") && !(found.number("sd") > ROUNDING * spread)) {
      throw new Problem(
          "sd",
          "No estimate exists: the path meets every value, so the data say nothing of the scatter. Add specimens, or give sd a value.");
    }
    return found;
  }

  @Override
  public String basis() {
    return "values of the column "
        + given.text("value")
        + given.optionalText("event").map(column -> ", censored by " + column).orElse("");
  }

  @Override
  public long observations() {
    return specimens.count();
  }

  @Override
  public double cost() {
    return specimens.batches().stream()
        .mapToDouble(batch -> 3 * (1 + batch.all().getN() - batch.exact().getN()))
        .sum();
  }

  /** Why a value was censored is not known, so such data cannot be drawn afresh. */
  @Override
  public Optional<Dataset> simulate(Values values, RandomStream random) {
    if (specimens.batches().stream().anyMatch(batch -> batch.exact().getN() < batch.all().getN())) {
      return Optional.empty();
    }
    MeanPath path = MeanPath.of(values, specimens.acceleration());
    return Optional.of(
        specimens.with(
            batch -> {
              double level =
                  path.at(batch.time(), batch.terms()) + values.number("sd") * random.normal();
              return given.flag("logValue") ? Math.exp(level) : level;
            }));
  }

  @Override
  public List<Residual> residuals(Values values) {
    MeanPath path = MeanPath.of(values, specimens.acceleration());
    List<Residual> residuals = new ArrayList<>();
    for (Specimens.Batch batch : specimens.batches()) {
      for (Specimens.Measurement each : batch.measurements()) {
        double below =
            Normal.cdf((each.value() - path.at(batch.time(), batch.terms())) / values.number("sd"));
        residuals.add(
            new Residual(
                "",
                batch.time(),
                each.censoring() == Specimens.Censoring.LEFT ? 0 : below,
                each.censoring() == Specimens.Censoring.RIGHT ? 1 : below,
                1));
      }
    }
    return residuals;
  }
}
