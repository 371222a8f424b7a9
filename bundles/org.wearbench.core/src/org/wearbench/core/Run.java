package org.wearbench.core;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.numerics.RandomStream;

/**
 * What a computation may use: the study's seed, threads, the installed kinds, and a monitor.
 *
 * @since 1.0
 */
public final class Run {
  private final long seed;
  private final int threads;
  private final Catalogue catalogue;
  private final Monitor monitor;
  private volatile boolean searchStopped;

  /** A run on at most so many threads. */
  public Run(long seed, int threads, Catalogue catalogue, Monitor monitor) {
    this.seed = seed;
    this.threads = threads;
    this.catalogue = catalogue;
    this.monitor = monitor;
  }

  /** The installed kinds. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** The study's seed. */
  public long seed() {
    return seed;
  }

  /** A seed for one purpose. It does not depend on ids, so alternatives face the same histories. */
  public long seed(String purpose) {
    return RandomStream.derive(seed, purpose.hashCode());
  }

  /** The stream of one piece of work. Give each parallel piece its own index. */
  public RandomStream stream(String purpose, long index) {
    return new RandomStream(RandomStream.derive(seed(purpose), index));
  }

  /**
   * Call several times a second during long work.
   *
   * @throws CancellationException if the user has asked to stop; let it pass
   */
  public void checkCancelled() {
    if (monitor.cancelled()) {
      throw new CancellationException();
    }
  }

  /**
   * Whether anyone will see the charts. If not, costly ones may be left out.
   *
   * @since 1.1
   */
  public boolean showsCharts() {
    return monitor.showsCharts();
  }

  /** Reports that an element is about to be computed, and checks for cancellation. */
  public void starting(String id, int done, int total) {
    checkCancelled();
    monitor.starting(id, done, total);
  }

  /** Reports a stage and the share of it that is done, and checks for cancellation. */
  public void progress(String stage, double share) {
    checkCancelled();
    monitor.progress(stage, share);
  }

  /**
   * Shows the best plan that a long search has so far.
   *
   * @return whether the search is to stop there
   * @since 1.1
   */
  public boolean offer(String bestSoFar) {
    boolean accepted = monitor.accepts(bestSoFar);
    searchStopped |= accepted;
    return accepted;
  }

  /**
   * Whether a search has been stopped early, so that another run may give other results.
   *
   * @since 1.1
   */
  public boolean searchStopped() {
    return searchStopped;
  }

  /**
   * Computes {@code count} independent pieces on the run's threads and returns them in order. Cut
   * the work without regard to the number of threads, and the answer will not depend on it. A call
   * from within a piece runs on that piece's thread.
   */
  public <T> List<T> parallel(int count, IntFunction<T> piece) {
    return Workers.map(
        threads,
        count,
        index -> {
          checkCancelled();
          return piece.apply(index);
        });
  }
}
