package org.wearbench.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shares numbered pieces of work between the calling thread and helpers.
 *
 * @since 1.1
 */
public final class Workers {
  private static final ThreadLocal<Boolean> BUSY = ThreadLocal.withInitial(() -> Boolean.FALSE);
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Wearbench worker");
            thread.setDaemon(true);
            return thread;
          });

  private Workers() {}

  /** Whether this thread is at work on one of several pieces. */
  public static boolean busy() {
    return BUSY.get();
  }

  public static <T> List<T> map(int threads, int count, IntFunction<T> piece) {
    if (count <= 1 || busy()) {
      return IntStream.range(0, count).mapToObj(piece).toList();
    }
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    SortedMap<Integer, Throwable> faults = Collections.synchronizedSortedMap(new TreeMap<>());
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          BUSY.set(Boolean.TRUE);
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              results.set(i, piece.apply(i));
            } catch (RuntimeException | Error fault) {
              faults.put(i, fault);
              next.set(count);
            }
          }
          BUSY.remove();
        };
    List<CompletableFuture<?>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(CompletableFuture.runAsync(work, POOL));
    }
    work.run();
    helpers.forEach(CompletableFuture::join);
    // The first piece's fault, as on one thread.
    for (Throwable fault : faults.values()) {
      if (fault instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) fault;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
