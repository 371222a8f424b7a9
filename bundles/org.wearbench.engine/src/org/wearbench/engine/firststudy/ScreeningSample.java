package org.wearbench.engine.firststudy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.numerics.RandomStream;

/**
 * An even sample of large data, on which the richer models are tried first. What so many units do
 * not show is too slight to move a decision.
 *
 * @param units how many it holds
 */
record ScreeningSample(Dataset data, int units) {
  private static final int LEAST_STEPS = 30_000;
  private static final int LEAST_PATHS = 2000;
  private static final int LEAST_LIVES = 5000;
  private static final int LEAST_FAILURES = 2000;

  /** A sample is worth taking if it leaves out at least two units in three. */
  private static final int LEAST_STRIDE = 3;

  /** The sample, if the data are large and of a kind that can be thinned. */
  static Optional<ScreeningSample> of(Dataset all) {
    if (all instanceof DegradationData wear) {
      int stride = Math.min(wear.increments() / LEAST_STEPS, wear.units().size() / LEAST_PATHS);
      return thinned(wear.units(), stride)
          .map(units -> new ScreeningSample(wear.with(units), units.size()));
    }
    // A row that stands for many units cannot be left out.
    if (all instanceof LifetimeData lifetimes
        && lifetimes.lives().stream().allMatch(life -> life.count() == 1)) {
      List<LifetimeData.Life> lives = lifetimes.lives();
      int failures = (int) lives.stream().filter(LifetimeData.Life::failed).count();
      return thinned(lives, Math.min(lives.size() / LEAST_LIVES, failures / LEAST_FAILURES))
          .map(kept -> new ScreeningSample(new LifetimeData(kept), kept.size()));
    }
    return Optional.empty();
  }

  /** One from each stretch, at a place that varies so as to miss no group that comes in turns. */
  private static <T> Optional<List<T>> thinned(List<T> items, int stride) {
    if (stride < LEAST_STRIDE) {
      return Optional.empty();
    }
    RandomStream random = new RandomStream(1);
    return Optional.of(
        IntStream.range(0, items.size() / stride)
            .mapToObj(i -> items.get(i * stride + (int) (stride * random.uniform())))
            .toList());
  }
}
