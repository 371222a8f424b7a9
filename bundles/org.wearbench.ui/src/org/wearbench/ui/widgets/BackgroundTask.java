package org.wearbench.ui.widgets;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.report.TimeLeft;

/** Work off the UI thread, as a job that can be cancelled. Its end is reported on the UI thread. */
public final class BackgroundTask {
  /** The family of these jobs. */
  public static final Object FAMILY = BackgroundTask.class;

  /** The least time between two reports of one stage to Eclipse. */
  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(200);

  /** What a task does. */
  public interface Work<T> {
    /** Runs on another thread. The monitor may be asked from any thread. */
    T run(Monitor monitor) throws IOException, CoreException;
  }

  private final Display display = Display.getCurrent();

  private final String name;
  private final Job job;
  private final TimeLeft left = new TimeLeft(System::nanoTime);
  private volatile boolean cancelled;
  private volatile String element = "";
  private volatile String stage = "";
  private volatile double share;
  private volatile String best = "";
  private volatile boolean accepted;
  private boolean ended;

  /** Starts work. Neither callback is called once the task has been cancelled. */
  public <T> BackgroundTask(
      String name, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    this.name = name;
    job =
        new Job(name) {
          @Override
          protected IStatus run(@Nullable IProgressMonitor progress) {
            try {
              T answer = work.run(new Listener(Objects.requireNonNull(progress)));
              end(() -> done.accept(answer));
            } catch (CancellationException stopped) {
              end(() -> failed.accept(stopped));
              return Status.CANCEL_STATUS;
            } catch (IOException
                | CoreException
                | RuntimeException
                | LinkageError
                | OutOfMemoryError fault) {
              end(() -> failed.accept(fault));
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(@Nullable Object family) {
            return FAMILY.equals(family);
          }
        };
    job.setPriority(Job.SHORT);
    job.schedule();
  }

  /** Stops the work, and drops whatever it still reports. */
  public void cancel() {
    cancelled = true;
    job.cancel();
  }

  /** Whether a search is under way, and has a best plan so far. */
  public boolean hasBest() {
    return !best.isEmpty();
  }

  /** Has that search stop, and the work go on with its best plan. */
  public void acceptBest() {
    accepted = hasBest();
  }

  /** Whether it has neither ended nor been cancelled. */
  public boolean running() {
    return !ended && !cancelled;
  }

  /** What it is doing, in words. */
  public String activity() {
    if (hasBest()) {
      return "Best so far for " + element + left.clause() + ". " + best;
    }
    return name
        + (element.isEmpty() ? "" : " " + element)
        + (stage.isEmpty() ? "" : ": " + stage)
        + left.clause()
        + "…";
  }

  /** The share of the present stage that is done. */
  public double share() {
    return share;
  }

  private void end(Runnable report) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            ended = true;
            if (!cancelled) {
              report.run();
            }
          });
    }
  }

  private final class Listener implements Monitor {
    private final IProgressMonitor progress;
    private volatile long reported = System.nanoTime();

    Listener(IProgressMonitor progress) {
      this.progress = progress;
      progress.beginTask(name, IProgressMonitor.UNKNOWN);
    }

    @Override
    public boolean cancelled() {
      return cancelled || progress.isCanceled();
    }

    @Override
    public void planned(List<ElementInfo> elements) {
      left.plan(elements);
    }

    @Override
    public void starting(String id, int done, int total) {
      element = id;
      left.start(id);
      stage = "";
      share = 0;
      best = "";
      accepted = false;
      progress.subTask(id);
    }

    @Override
    public void progress(String now, double done) {
      boolean fresh = !now.equals(stage);
      best = fresh ? "" : best;
      stage = now;
      share = done;
      left.advance(now, done);
      long time = System.nanoTime();
      if (fresh || time - reported > PAUSE) {
        reported = time;
        progress.subTask((element + " " + now).strip() + left.clause());
      }
    }

    @Override
    public boolean accepts(String bestSoFar) {
      best = accepted ? "" : bestSoFar;
      return accepted;
    }
  }
}
