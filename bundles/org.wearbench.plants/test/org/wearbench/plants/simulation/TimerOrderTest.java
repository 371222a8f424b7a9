package org.wearbench.plants.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.numerics.RandomStream;

/** The queues of events give what sorting gives. */
class TimerOrderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100})
  void theTreeKnowsItsEarliestTimer(int size) {
    RandomStream random = new RandomStream(size);
    TimerTree tree = new TimerTree(size);
    double[] times = new double[size];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    for (int change = 0; change < 2000; change++) {
      int timer = random.nextInt(size);
      times[timer] = change % 5 == 4 ? Double.POSITIVE_INFINITY : random.nextInt(50);
      tree.set(timer, times[timer]);
      assertEquals(Arrays.stream(times).min().orElseThrow(), tree.first());
      assertEquals(tree.first(), times[tree.owner()]);
    }
  }

  /** Stretches from far too short to far too long, with ties, and timers that are set anew. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-3, 0.3, 7, 1e6})
  void theBucketsKnowTheirEarliestTimer(double stretch) {
    RandomStream random = new RandomStream(3);
    double[] times = new double[60];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    BucketQueue queue = new BucketQueue(times.length, stretch, (due, count) -> {});
    double now = 0;
    for (int change = 0; change < 4000; change++) {
      double first = Arrays.stream(times).min().orElseThrow();
      assertEquals(first, queue.first());
      int timer = random.nextInt(times.length);
      if (Double.isFinite(first) && random.nextBoolean()) {
        timer = queue.owner();
        assertEquals(first, times[timer]);
        now = first;
      }
      times[timer] =
          change % 5 == 4 || change / 500 == 3
              ? Double.POSITIVE_INFINITY
              : now + random.nextInt(change % 7 == 0 ? 5000 : 50);
      queue.set(timer, times[timer]);
    }
  }

  @Test
  void theHeapGivesItsEventsInOrder() {
    RandomStream random = new RandomStream(1);
    EventHeap heap = new EventHeap();
    PriorityQueue<Integer> sorted = new PriorityQueue<>();
    for (int step = 0; step < 5000; step++) {
      if (sorted.isEmpty() || random.nextBoolean()) {
        int time = random.nextInt(100);
        heap.add(time, time);
        sorted.add(time);
      } else {
        assertEquals(sorted.remove(), heap.poll());
      }
      assertEquals(sorted.isEmpty() ? Double.POSITIVE_INFINITY : sorted.element(), heap.first());
    }
  }
}
