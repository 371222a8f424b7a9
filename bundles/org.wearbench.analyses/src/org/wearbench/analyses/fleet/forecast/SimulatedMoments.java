package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.FURTHER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * The means and the variances by chance of a fleet's totals. Each asset is simulated in pairs of
 * futures, whose differences give its variance, so a large fleet need not be simulated many times.
 *
 * @param errors the standard errors of the means
 * @param events the mean number in one future of one unit
 */
record SimulatedMoments(PeriodTotals means, double[] variances, double[] errors, double events) {
  /** The work is cut into about so many pieces, whatever the number of threads. */
  private static final int PIECES = 32;

  /** Some pairs of futures of one asset, out of so many in all. */
  private record Batch(int row, long from, long to, long all) {}

  /**
   * Simulates about so many pairs, and at least one for each asset. The same register meets the
   * same random numbers under every model.
   */
  static SimulatedMoments of(
      FleetModel model, Register register, boolean resumable, double pairs, Run run) {
    List<Batch> batches = new ArrayList<>();
    double units = register.units();
    long longest = (long) Math.ceil(pairs / PIECES);
    for (int row = 0; row < register.assets().size(); row++) {
      double share = register.assets().get(row).count() / units;
      long all = Math.max(1, Math.round(pairs * (share + 1.0 / register.assets().size()) / 2));
      for (long from = 0; from < all; from += longest) {
        batches.add(new Batch(row, from, Math.min(all, from + longest), all));
      }
    }
    List<SimulatedMoments> pieces =
        run.parallel(
            PIECES,
            piece ->
                sums(
                    model,
                    register,
                    resumable,
                    batches.subList(
                        piece * batches.size() / PIECES, (piece + 1) * batches.size() / PIECES),
                    run));
    PeriodTotals means = model.newTotals();
    double[] variances = new double[means.sums().length];
    double[] squares = new double[variances.length];
    for (SimulatedMoments piece : pieces) {
      for (int i = 0; i < variances.length; i++) {
        means.sums()[i] += piece.means.sums()[i];
        variances[i] += piece.variances[i];
        squares[i] += piece.errors[i];
      }
    }
    return new SimulatedMoments(
        means,
        variances,
        Grids.map(squares, Math::sqrt),
        pieces.stream().mapToDouble(SimulatedMoments::events).sum() / units);
  }

  /** What some batches add to the whole; the errors are still squared, and the events summed. */
  private static SimulatedMoments sums(
      FleetModel model, Register register, boolean resumable, List<Batch> batches, Run run) {
    PeriodTotals means = model.newTotals();
    PeriodTotals one = model.newTotals();
    PeriodTotals other = model.newTotals();
    double[] variances = new double[means.sums().length];
    double[] squares = new double[variances.length];
    double events = 0;
    RandomStream random = new RandomStream(0);
    for (Batch batch : batches) {
      Asset asset = register.assets().get(batch.row());
      AssetSimulator simulator = new AssetSimulator(model, asset, resumable);
      long seed = RandomStream.derive(run.seed("forecast of units"), batch.row());
      double weight = asset.count() / (2 * batch.all());
      for (long pair = batch.from(); pair < batch.to(); pair++) {
        run.checkCancelled();
        random.restart(seed, 2 * pair);
        events += weight * simulator.simulate(one, random);
        random.restart(seed, 2 * pair + 1);
        events += weight * simulator.simulate(other, random);
        for (int i = 0; i < variances.length; i++) {
          double difference = one.sums()[i] - other.sums()[i];
          means.sums()[i] += weight * (one.sums()[i] + other.sums()[i]);
          variances[i] += weight * difference * difference;
          squares[i] += weight * weight * difference * difference;
        }
        one.clear();
        other.clear();
      }
    }
    return new SimulatedMoments(means, variances, squares, events);
  }

  /** The greatest relative standard error among the totals over the horizon. */
  double precision() {
    return IntStream.range(0, FURTHER)
        .filter(measure -> means.total(measure) > 0)
        .mapToDouble(measure -> errors[means.totalPlace(measure)] / means.total(measure))
        .max()
        .orElse(1);
  }
}
