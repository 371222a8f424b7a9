package org.wearbench.core.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.LifetimeData;

/**
 * Finds the hazard in each of the innermost intervals, the only places where the estimate can fall
 * (Turnbull 1976; Frydman 1994 for late entry). Undated failures are shared out by expectation and
 * maximisation; without them one pass gives the Kaplan–Meier estimate.
 */
final class ProductLimit {
  private static final double TOLERANCE = 1e-10;
  private static final double MOST_WORK = 3e7;

  /** A cell that has been left with less than this share of a failure is on its way to none. */
  private static final double VANISHING = 1e-6;

  /** A failure in one of the cells from {@code first} up to, but without, {@code end}. */
  private record Span(int first, int end, double count) {}

  private final double[] lefts;
  private final double[] rights;
  private final double[] known;
  private final double[] arrivals;
  private final List<Span> spans = new ArrayList<>();
  private final boolean dated;
  private final double last;

  ProductLimit(LifetimeData data) {
    List<LifetimeData.Life> lives = data.lives();
    DoubleUnaryOperator tied =
        TiedAges.merging(
            lives.stream()
                .flatMapToDouble(
                    life -> DoubleStream.of(life.lower(), life.upper(), life.entry())));
    // A life begins after its lower end, unless that is the date of its failure; entry at that date
    // comes before it.
    ToDoubleFunction<LifetimeData.Life> after =
        life -> {
          double lower = tied.applyAsDouble(Math.max(life.lower(), life.entry()));
          return lower == tied.applyAsDouble(life.upper()) ? Math.nextDown(lower) : lower;
        };
    double[] opens = lives.stream().mapToDouble(after).sorted().toArray();
    double[] closes =
        lives.stream()
            .flatMapToDouble(life -> DoubleStream.of(life.upper(), life.entry()))
            .filter(Double::isFinite)
            .map(tied)
            .sorted()
            .toArray();
    DoubleStream.Builder from = DoubleStream.builder();
    DoubleStream.Builder to = DoubleStream.builder();
    int open = 0;
    for (double close : closes) {
      int before = open;
      while (open < opens.length && opens[open] < close) {
        open++;
      }
      if (open > before) {
        from.add(opens[open - 1]);
        to.add(close);
      }
    }
    lefts = from.build().toArray();
    rights = to.build().toArray();
    known = new double[rights.length];
    arrivals = new double[rights.length + 1];
    for (LifetimeData.Life life : lives) {
      int first = cellsUpTo(after.applyAsDouble(life));
      int end = life.failed() ? cellsUpTo(tied.applyAsDouble(life.upper())) : first;
      arrivals[Math.min(first, cellsUpTo(tied.applyAsDouble(life.entry())))] += life.count();
      if (end == first) {
        arrivals[first] -= life.count();
      } else if (end == first + 1) {
        known[first] += life.count();
      } else {
        spans.add(new Span(first, end, life.count()));
      }
    }
    dated = lives.stream().allMatch(life -> life.exact() || !life.failed());
    last =
        lives.stream()
            .mapToDouble(life -> life.failed() ? life.upper() : life.lower())
            .max()
            .orElse(0);
  }

  private int cellsUpTo(double age) {
    int place = Arrays.binarySearch(rights, age);
    return place < 0 ? -place - 1 : place + 1;
  }

  SurvivalEstimate estimate(Run run) {
    int cells = rights.length;
    double[] mass = new double[cells];
    Arrays.fill(mass, 1.0 / cells);
    for (long work = 0; ; work += cells + spans.size()) {
      run.checkCancelled();
      double[] failures = sharedOut(mass);
      double change = 0;
      double atRisk = 0;
      double alive = 1;
      for (int j = 0; j < cells; j++) {
        atRisk += arrivals[j];
        double next = failures[j] > 0 ? alive * Math.min(1, failures[j] / atRisk) : 0;
        change = Math.max(change, Math.abs(next - mass[j]));
        mass[j] = next;
        // Past a gap in the risk set, later failures are still shared out by their own hazards.
        alive = next < alive ? alive - next : 1;
        atRisk -= failures[j];
      }
      boolean settled = spans.isEmpty() || change < TOLERANCE;
      if (settled || work > MOST_WORK) {
        return new SurvivalEstimate(steps(failures), dated, settled, last);
      }
    }
  }

  private double[] sharedOut(double[] mass) {
    double[] later = new double[mass.length + 1];
    for (int j = mass.length - 1; j >= 0; j--) {
      later[j] = later[j + 1] + mass[j];
    }
    double[] rises = new double[mass.length + 1];
    for (Span span : spans) {
      double weight = span.count() / (later[span.first()] - later[span.end()]);
      rises[span.first()] += weight;
      rises[span.end()] -= weight;
    }
    double[] failures = new double[mass.length];
    double weight = 0;
    for (int j = 0; j < mass.length; j++) {
      weight += rises[j];
      failures[j] = known[j] + weight * mass[j];
    }
    return failures;
  }

  private List<SurvivalEstimate.Step> steps(double[] failures) {
    List<SurvivalEstimate.Step> steps = new ArrayList<>();
    double atRisk = 0;
    double reliability = 1;
    double variance = 0;
    for (int j = 0; j < failures.length && reliability > 0; j++) {
      atRisk += arrivals[j];
      if (failures[j] > VANISHING) {
        double left = atRisk - failures[j] > VANISHING ? atRisk - failures[j] : 0;
        double before = reliability;
        reliability *= left / atRisk;
        variance += failures[j] / (atRisk * left);
        steps.add(
            new SurvivalEstimate.Step(
                Math.nextUp(lefts[j]) == rights[j] ? rights[j] : lefts[j],
                rights[j],
                atRisk,
                failures[j],
                before,
                reliability,
                variance));
      }
      atRisk -= failures[j];
    }
    return steps;
  }
}
