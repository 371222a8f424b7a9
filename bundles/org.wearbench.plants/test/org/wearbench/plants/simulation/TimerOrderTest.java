package org.wearbench.plants.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.numerics.RandomStream;

/** Both queues of events give what sorting gives. */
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
