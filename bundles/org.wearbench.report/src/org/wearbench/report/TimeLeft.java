package org.wearbench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.ElementInfo;

/**
 * Estimates how long a run will still take: the present step by its pace, and each element to come
 * by those of its kind, or else its type, that have been timed. Thread-safe.
 */
public final class TimeLeft {
  /** A shorter stretch tells too little of the pace. */
  private static final long LEAST_WATCHED = TimeUnit.SECONDS.toNanos(1);

  private static final int MINUTE = 60;
  private static final int HOUR = 3600;

  /** Only the latest timings are kept, so that an estimate stays cheap in a huge study. */
  private static final int MOST_TIMED = 50;

  private record Timing(ElementInfo element, double seconds) {}

  private final LongSupplier clock;
  private final Map<String, ElementInfo> waiting = new LinkedHashMap<>();
  private final List<Timing> timed = new ArrayList<>();
  private Optional<ElementInfo> present = Optional.empty();
  private long elementStart;
  private String stage = "";
  private long stageStart;
  private double first;
  private double share;

  /** An estimate by a clock that counts nanoseconds. */
  public TimeLeft(LongSupplier clock) {
    this.clock = clock;
    stageStart = clock.getAsLong();
  }

  /** Notes the elements that a run has to compute. */
  public synchronized void plan(List<ElementInfo> elements) {
    waiting.clear();
    present = Optional.empty();
    elements.forEach(element -> waiting.put(element.id(), element));
  }

  /** Notes that an element is begun, and so that the one before it is done. */
  public synchronized void start(String id) {
    present.ifPresent(done -> timed.add(new Timing(done, since(elementStart))));
    if (timed.size() > MOST_TIMED) {
      timed.remove(0);
    }
    ElementInfo next = waiting.remove(id);
    present = next == null ? Optional.empty() : Optional.of(next);
    elementStart = clock.getAsLong();
    restart("", 0);
  }

  /**
   * Notes the share of a stage that is done. Another stage, or one that starts again, is timed
   * afresh.
   */
  public synchronized void advance(String now, double done) {
    // Parallel pieces report a little out of order.
    if (!now.equals(stage) || done < share / 2) {
      restart(now, done);
    }
    share = Math.max(share, done);
  }

  /**
   * ", about 3 min left (40 s in this step)", or the empty text while that cannot be told. Elements
   * unlike any so far are counted apart: ", about 40 s left, plus 2 elements not yet timed".
   */
  public synchronized String clause() {
    OptionalDouble step = stepLeft();
    List<Timing> known = new ArrayList<>(timed);
    double spent = since(elementStart);
    double usual = present.map(element -> expected(element, timed).orElse(0)).orElse(0.0);
    double own = Math.max(step.orElse(0), usual - spent);
    if (own <= 0) {
      return "";
    }
    present.ifPresent(element -> known.add(new Timing(element, spent + own)));
    List<OptionalDouble> later =
        waiting.values().stream().map(element -> expected(element, known)).toList();
    double all = own + later.stream().flatMapToDouble(OptionalDouble::stream).sum();
    long untimed = later.stream().filter(OptionalDouble::isEmpty).count();
    return ", about "
        + words(all)
        + " left"
        + (step.isPresent() && !words(step.getAsDouble()).equals(words(all))
            ? " (" + words(step.getAsDouble()) + " in this step)"
            : "")
        + (untimed == 0
            ? ""
            : ", plus "
                + Digits.of(untimed)
                + (untimed == 1 ? " element" : " elements")
                + " not yet timed");
  }

  private void restart(String now, double done) {
    stage = now;
    stageStart = clock.getAsLong();
    first = done;
    share = done;
  }

  private OptionalDouble stepLeft() {
    return clock.getAsLong() - stageStart < LEAST_WATCHED || share <= first || share >= 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(since(stageStart) * (1 - share) / (share - first));
  }

  private double since(long start) {
    return (clock.getAsLong() - start) / 1e9;
  }

  private static OptionalDouble expected(ElementInfo element, List<Timing> known) {
    Predicate<Timing> sameType = each -> each.element.type().equals(element.type());
    OptionalDouble byKind =
        mean(known, sameType.and(each -> each.element.kind().equals(element.kind())));
    return byKind.isPresent() ? byKind : mean(known, sameType);
  }

  private static OptionalDouble mean(List<Timing> known, Predicate<Timing> alike) {
    return known.stream().filter(alike).mapToDouble(Timing::seconds).average();
  }

  private static String words(double seconds) {
    return seconds < 1.5 * MINUTE
        ? (long) Math.ceil(seconds) + " s"
        : seconds < 1.5 * HOUR
            ? Math.round(seconds / MINUTE) + " min"
            : Digits.of(seconds / HOUR, 2) + " h";
  }
}
