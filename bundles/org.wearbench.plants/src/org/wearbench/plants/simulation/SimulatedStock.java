package org.wearbench.plants.simulation;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.plants.plan.JobTime;

/**
 * A stock in one history. Deliveries are entered only when a job or the accounts next look at the
 * shelf, so one needs an event only while a job waits for it.
 */
final class SimulatedStock {
  /** Its place among the plan's stocks, or -1 for the spares of tasks that name none. */
  final int index;

  final JobQueue queue;
  final JobTime leadTime;

  /** The time of the delivery that is in the calendar; infinite if none is. */
  double awaited = Double.POSITIVE_INFINITY;

  private final PlantClock clock;
  private final TimeIntegral shelf = new TimeIntegral();

  /** Orders that may overtake each other; null if the lead time is fixed. */
  private final @Nullable EventHeap scattered;

  /** Otherwise a ring of their arrivals, in order. Its length is a power of two. */
  private double[] arrivals = new double[2];

  private int oldest;
  private int onOrder;

  SimulatedStock(int index, JobQueue queue, JobTime leadTime, PlantClock clock) {
    this.index = index;
    this.queue = queue;
    this.leadTime = leadTime;
    this.clock = clock;
    scattered = leadTime.law() == null ? null : new EventHeap();
    shelf.set(queue.free, 0);
  }

  void order(double arrival) {
    EventHeap heap = scattered;
    if (heap != null) {
      heap.add(arrival, 0);
      return;
    }
    if (onOrder == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, 2 * onOrder);
      System.arraycopy(arrivals, 0, arrivals, onOrder, onOrder);
    }
    arrivals[oldest + onOrder++ & arrivals.length - 1] = arrival;
  }

  /** When the next spare comes; infinite if none is on order. */
  double nextArrival() {
    EventHeap heap = scattered;
    return heap != null ? heap.first() : onOrder > 0 ? arrivals[oldest] : Double.POSITIVE_INFINITY;
  }

  /** Puts on the shelf what has come by now. */
  void receive() {
    double limit = clock.now * (1 + PlantClock.ROUNDING);
    for (double arrival = nextArrival(); arrival <= limit; arrival = nextArrival()) {
      EventHeap heap = scattered;
      if (heap != null) {
        heap.poll();
      } else {
        oldest = oldest + 1 & arrivals.length - 1;
        onOrder--;
      }
      shelf.set(++queue.free, clock.worthAt(arrival));
    }
  }

  /** Notes that spares have left the shelf. */
  void issued() {
    shelf.set(queue.free, clock.worth);
  }

  /** The integral of the spares on the shelf since it was last taken, at present value. */
  double takeShelf() {
    receive();
    return shelf.take(clock.worth);
  }
}
