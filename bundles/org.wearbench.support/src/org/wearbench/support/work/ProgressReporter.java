package org.wearbench.support.work;

import java.util.concurrent.atomic.AtomicInteger;
import org.wearbench.core.Run;
import org.wearbench.core.Workers;

/**
 * Reports the progress of work that turns out to be long, and stays silent about the rest, and
 * about work that is only one piece of a larger task. Thread-safe.
 */
public final class ProgressReporter {
  private static final long QUIET_NANOSECONDS = 300_000_000;
  private final String stage;
  private final int steps;
  private final Run run;
  private final long begun = System.nanoTime();
  private final boolean piece = Workers.busy();
  private final AtomicInteger done = new AtomicInteger();

  /** Work of so many steps, which begins now. */
  public ProgressReporter(String stage, int steps, Run run) {
    this.stage = stage;
    this.steps = steps;
    this.run = run;
  }

  /** Notes that a step is done, and checks for cancellation. */
  public void step() {
    double share = Math.min(1, done.incrementAndGet() / (double) steps);
    if (!piece && System.nanoTime() - begun > QUIET_NANOSECONDS) {
      run.progress(stage, share);
    } else {
      run.checkCancelled();
    }
  }
}
