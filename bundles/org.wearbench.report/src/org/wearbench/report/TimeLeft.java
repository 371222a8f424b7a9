package org.wearbench.report;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.wearbench.core.Digits;

/**
 * Estimates how long a stage of work will still take, from the pace at which it has advanced.
 * Thread-safe.
 */
public final class TimeLeft {
  /** A shorter stretch tells too little of the pace. */
  private static final long LEAST_WATCHED = TimeUnit.SECONDS.toNanos(1);

  private static final int MINUTE = 60;
  private static final int HOUR = 3600;

  private final LongSupplier clock;
  private String stage = "";
  private long start;
  private double first;
  private double share;

  /** An estimate by a clock that counts nanoseconds. */
  public TimeLeft(LongSupplier clock) {
    this.clock = clock;
    start = clock.getAsLong();
  }

  /**
   * Notes the share of a stage that is done. Another stage, or one that starts again, is timed
   * afresh.
   */
  public synchronized void advance(String now, double done) {
    // Parallel pieces report a little out of order.
    if (!now.equals(stage) || done < share / 2) {
      stage = now;
      start = clock.getAsLong();
      first = done;
      share = done;
    }
    share = Math.max(share, done);
  }

  /** ", about 40 s left in this step", or the empty text while that cannot be told. */
  public synchronized String clause() {
    long watched = clock.getAsLong() - start;
    if (watched < LEAST_WATCHED || share <= first || share >= 1) {
      return "";
    }
    double seconds = watched / 1e9 * (1 - share) / (share - first);
    String time =
        seconds < 1.5 * MINUTE
            ? (long) Math.ceil(seconds) + " s"
            : seconds < 1.5 * HOUR
                ? Math.round(seconds / MINUTE) + " min"
                : Digits.of(seconds / HOUR, 2) + " h";
    return ", about " + time + " left in this step";
  }
}
