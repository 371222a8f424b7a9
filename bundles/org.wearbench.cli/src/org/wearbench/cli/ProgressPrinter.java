package org.wearbench.cli;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.report.TextPage;
import org.wearbench.report.TimeLeft;

/** Shows on standard error what long work is doing, and nothing for short work. */
final class ProgressPrinter implements Monitor {
  private static final long PAUSE = TimeUnit.SECONDS.toNanos(2);

  private final Terminal terminal;
  private final boolean charts;
  private final TimeLeft left = new TimeLeft(System::nanoTime);
  private long lastShown = System.nanoTime();
  private String element = "";
  private String best = "";

  ProgressPrinter(Terminal terminal) {
    this(terminal, true);
  }

  private ProgressPrinter(Terminal terminal, boolean charts) {
    this.terminal = terminal;
    this.charts = charts;
  }

  /** For a run whose results are only printed as text, and so need no charts. */
  static ProgressPrinter forText(Terminal terminal) {
    return new ProgressPrinter(terminal, false);
  }

  @Override
  public boolean showsCharts() {
    return charts;
  }

  @Override
  public void planned(List<ElementInfo> elements) {
    left.plan(elements);
  }

  @Override
  public synchronized void starting(String id, int done, int total) {
    element = "[" + (done + 1) + "/" + total + "] " + id;
    left.start(id);
    best = "";
    if (due()) {
      show(left.clause());
    }
  }

  @Override
  public synchronized void progress(String stage, double share) {
    left.advance(stage, share);
    if (due()) {
      show(": " + stage + ", " + Math.round(100 * share) + " %" + left.clause() + best);
    }
  }

  @Override
  public synchronized boolean accepts(String bestSoFar) {
    best = ". " + bestSoFar;
    return false;
  }

  private boolean due() {
    return System.nanoTime() - lastShown >= PAUSE;
  }

  private void show(String detail) {
    lastShown = System.nanoTime();
    terminal.err().println(TextPage.plain(element + detail));
  }
}
