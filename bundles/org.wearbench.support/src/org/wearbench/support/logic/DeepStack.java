package org.wearbench.support.logic;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive work on a thread whose stack holds the deepest formula within the limits. */
final class DeepStack {
  /** Only reserved: a page is taken when it is first used. */
  private static final long BYTES = 1L << 29;

  /** Work on a formula of so many nodes fits any stack, and takes less than starting a thread. */
  private static final int SHALLOW = 100;

  private DeepStack() {}

  /** Runs work on a formula of so many nodes, on this thread if they are few. */
  static <T> T call(int nodes, Supplier<T> work) {
    return nodes <= SHALLOW ? work.get() : call(work);
  }

  static <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, DeepStack::start).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
    }
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(null, task, "Wearbench decision diagram", BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
