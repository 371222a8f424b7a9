package org.wearbench.optimisers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Variable;
import org.wearbench.support.work.Pace;

/**
 * One search: a survey, rough descents from its promising points, and a fine descent from the best
 * of those.
 */
final class Search {
  /**
   * A point of the survey may lie this far, in the logarithm of the cost, above the minimum next to
   * it.
   */
  private static final double PROMISING = 0.35;

  private static final int MOST_STARTS = 8;
  private static final int MOST_FINALISTS = 3;
  private static final double ROUGH = 3e-3;
  private static final double FINE = 1e-6;

  /** Edges are preferred to inner points that gain less than this, or than their error. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double NEGLIGIBLE_ERROR = 1e-5;

  /** The range grows by a stretch that doubles each time, at most this often. */
  private static final int MOST_EXTENSIONS = 6;

  private static final double FIRST_EXTENSION = 6;

  /**
   * Costing a rule takes work in proportion to its inspections, so the range does not grow towards
   * more than this many in a cycle.
   */
  private static final double MOST_INSPECTIONS = 500;

  private static final int SCAN_POINTS = 10;
  private static final int STAGES = MOST_STARTS + MOST_FINALISTS + 1;

  private final SearchTask task;
  private final Run run;
  private final Pace pace;
  private final Landscape coarse;
  private final Survey survey;
  private final boolean noisy;
  private final List<Line> lines;
  private final Set<String> stillFalling = new TreeSet<>();

  Search(SearchTask task, double density, Run run) {
    this.task = task;
    this.run = run;
    pace = new Pace("Searching for the best settings", STAGES, run);
    coarse = new Landscape(task, task.evaluator(), Evaluator.Effort.SCREEN, run);
    survey = new Survey(task.variables(), density, coarse);
    lines = new ArrayList<>(survey.lines());
    noisy = coarse.trials().stream().anyMatch(Trial::noisy);
    pace.step();
  }

  Optimum optimum() {
    List<Trial> rough = roughMinima();
    Trial leader = rough.get(0);
    if (!leader.evaluation().hasRate()) {
      return new Optimum(task.decision(leader.point()), List.of());
    }
    Trial sampled = rough.stream().filter(Trial::noisy).findFirst().orElse(leader);
    Landscape fine =
        new Landscape(
            task,
            task.evaluator().near(task.decision(sampled.point()), run),
            Evaluator.Effort.REFINE,
            run);
    List<Trial> finalists =
        fine
            .at(
                rough.stream()
                    .filter(
                        trial ->
                            trial.merit()
                                <= leader.merit()
                                    + 2 * ROUGH
                                    + 2 * (trial.error() + leader.error()))
                    .limit(MOST_FINALISTS)
                    .map(Trial::point)
                    .toList())
            .stream()
            .sorted(Trial.BY_MERIT)
            .toList();
    Trial best = finalists.get(0);
    for (Trial start : finalists) {
      if (start == finalists.get(0) || start.merit() < best.merit() + ROUGH + start.error()) {
        Descent descent =
            noisy
                ? new Descent(fine, Math.max(FINE, start.error()), 0.1)
                : new Descent(fine, lines.size() == 1 ? FINE / 10 : FINE, 1e-9);
        Trial reached =
            onwards(descent, descent.from(start, lines, noisy ? 1 : 0.1, Double.POSITIVE_INFINITY));
        best = reached.merit() < best.merit() ? reached : best;
      }
      pace.step();
    }
    Trial onEdge = toEdges(best, fine);
    // A move along a plateau to its end may leave the kink that held the other variables.
    best =
        onEdge == best || noisy || lines.size() == 1
            ? onEdge
            : toEdges(
                new Descent(fine, FINE, 1e-9).from(onEdge, lines, 0.1, Double.POSITIVE_INFINITY),
                fine);
    return new Optimum(
        task.decision(best.point()),
        new Remarks(task, lines, best).on(rough, coarse, fine, stillFalling),
        survey.surface());
  }

  /** The distinct local minima, best first. */
  private List<Trial> roughMinima() {
    List<Trial> starts = survey.starts();
    List<Trial> minima = new ArrayList<>();
    double record = Double.POSITIVE_INFINITY;
    for (Trial start : starts.subList(0, Math.min(MOST_STARTS, starts.size()))) {
      // Beyond the end of the range the cost may fall by any amount, and the survey knows nothing
      // of it.
      if (start.merit() <= starts.get(0).merit() + PROMISING || lines.size() == 1) {
        Descent descent =
            noisy
                ? new Descent(coarse, Math.max(ROUGH, start.error() / 2), 0.2)
                : new Descent(coarse, ROUGH, 1e-3);
        Trial reached = onwards(descent, descent.from(start, lines, 0.5, record));
        if (minima.isEmpty()) {
          reached = entryByEntry(descent, reached);
        }
        minima.add(reached);
        record = Math.min(record, reached.merit());
      }
      pace.step();
    }
    minima.sort(Trial.BY_MERIT);
    List<Trial> distinct = new ArrayList<>();
    for (Trial minimum : minima) {
      if (distinct.stream().noneMatch(other -> together(minimum, other))) {
        distinct.add(minimum);
      }
    }
    return distinct;
  }

  private boolean together(Trial one, Trial other) {
    return Math.abs(one.merit() - other.merit()) < NEGLIGIBLE
        || IntStream.range(0, lines.size())
            .allMatch(i -> lines.get(i).near(one.point()[i], other.point()[i]));
  }

  /** Lets each entry of a list range over all its values, since the survey moved them together. */
  private Trial entryByEntry(Descent descent, Trial start) {
    Trial best = start;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (lines.size() > 2 || line.variable().name().contains("[")) {
        int index = i;
        Trial centre = best;
        Trial scanned =
            Collections.min(
                coarse.at(
                    Arrays.stream(line.nodes(SCAN_POINTS))
                        .mapToObj(value -> centre.with(index, value))
                        .toList()),
                Trial.BY_MERIT);
        best = scanned.merit() < best.merit() ? scanned : best;
      }
    }
    return best == start
        ? start
        : onwards(descent, descent.from(best, lines, 0.5, Double.POSITIVE_INFINITY));
  }

  /**
   * Carries the range on, and descends again, while a minimum lies at its end and the cost falls.
   */
  private Trial onwards(Descent descent, Trial start) {
    Trial best = start;
    for (int extension = 0; ; extension++) {
      boolean extended = false;
      for (int i = 0; i < lines.size(); i++) {
        Line line = lines.get(i);
        double value = best.point()[i];
        Line longer = line.beyond(value, FIRST_EXTENSION);
        if (longer.equals(line)
            || !falls(descent, best, i)
            || extension > 0 && neverIsBetter(descent, best, i)) {
          continue;
        }
        boolean busy =
            line.side(value) < 0
                && line.variable().spacing() == Variable.Spacing.LOGARITHMIC
                && best.evaluation().inspections().value() > MOST_INSPECTIONS;
        if (busy || extension == MOST_EXTENSIONS) {
          stillFalling.add(line.variable().name());
          continue;
        }
        lines.set(
            i,
            best.evaluation().inspections().value() > 1
                ? longer
                : line.beyond(value, FIRST_EXTENSION * (1 << extension)));
        extended = true;
      }
      if (!extended) {
        return best;
      }
      best = descent.from(best, lines, 2, Double.POSITIVE_INFINITY);
    }
  }

  private boolean falls(Descent descent, Trial at, int i) {
    Line line = lines.get(i);
    double value = at.point()[i];
    return descent.landscape().at(at.with(i, line.neighbour(value, -line.side(value)))).merit()
        > at.merit() + NEGLIGIBLE;
  }

  /**
   * Whether the cost only creeps down towards that of an infinite value, which is a candidate of
   * its own.
   */
  private boolean neverIsBetter(Descent descent, Trial at, int i) {
    Line line = lines.get(i);
    return line.side(at.point()[i]) > 0
        && line.variable().allowed().contains(Double.POSITIVE_INFINITY)
        && descent.landscape().at(at.with(i, Double.POSITIVE_INFINITY)).merit() <= at.merit();
  }

  /** Of settings that cost the same, one at an end is the plainest: "never", or "at any level". */
  private Trial toEdges(Trial found, Landscape fine) {
    double acceptable =
        found.merit()
            + Math.max(
                NEGLIGIBLE, noisy ? found.error() / 2 : Math.min(found.error(), NEGLIGIBLE_ERROR));
    Trial best = found;
    for (int i = 0; i < lines.size(); i++) {
      for (double end : lines.get(i).ends()) {
        double[] point = best.with(i, end);
        Trial rough = coarse.at(point);
        if (rough.merit() < acceptable + 2 * ROUGH + 3 * rough.error()
            && fine.at(point).merit() <= acceptable) {
          best = fine.at(point);
        }
      }
    }
    return best;
  }
}
