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
import org.wearbench.support.work.ProgressReporter;

/**
 * One search: a survey, rough descents from its promising points, and a fine descent from the best
 * of those.
 */
final class MultistartSearch {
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

  /** The shortest steps, in cells, that are worth taking under noise; and the like near cliffs. */
  private static final double NOISY_STEP = 0.1;

  private static final double STEEP_STEP = 0.005;

  private static final int SCAN_POINTS = 10;
  private static final int STAGES = MOST_STARTS + MOST_FINALISTS + 1;

  private final SearchTask task;
  private final Run run;
  private final ProgressReporter pace;
  private final CostSurface coarse;
  private final GridSurvey survey;
  private final boolean noisy;
  private final boolean steep;
  private final double noisyStep;
  private final List<SearchAxis> axes;
  private final Set<String> stillFalling = new TreeSet<>();

  MultistartSearch(SearchTask task, double density, Run run) {
    this.task = task;
    this.run = run;
    pace = new ProgressReporter("Searching for the best settings", STAGES, run);
    coarse = new CostSurface(task, task.evaluator(), Evaluator.Effort.SCREEN, run);
    survey = new GridSurvey(task.variables(), density, coarse);
    axes = new ArrayList<>(survey.axes());
    noisy = coarse.trials().stream().anyMatch(CostedPoint::noisy);
    steep = task.variables().stream().anyMatch(variable -> !variable.cliffs().isEmpty());
    noisyStep = steep ? STEEP_STEP : NOISY_STEP;
    pace.step();
  }

  Optimum optimum() {
    List<CostedPoint> rough = roughMinima();
    CostedPoint leader = rough.get(0);
    if (!leader.evaluation().hasRate()) {
      return new Optimum(task.decision(leader.point()), List.of());
    }
    CostedPoint sampled = rough.stream().filter(CostedPoint::noisy).findFirst().orElse(leader);
    CostSurface fine =
        new CostSurface(
            task,
            task.evaluator().near(task.decision(sampled.point()), run),
            Evaluator.Effort.REFINE,
            run);
    List<CostedPoint> finalists =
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
                    .map(CostedPoint::point)
                    .toList())
            .stream()
            .sorted(CostedPoint.BY_MERIT)
            .toList();
    CostedPoint best = finalists.get(0);
    for (CostedPoint start : finalists) {
      // A short simulation misses the first failures on a cliff, so its minimum may lie far up it.
      if (start == finalists.get(0)
          || noisy && steep
          || start.merit() < best.merit() + ROUGH + start.error()) {
        PatternSearch descent =
            noisy
                ? new PatternSearch(fine, Math.max(FINE, start.error()), noisyStep)
                : new PatternSearch(fine, axes.size() == 1 ? FINE / 10 : FINE, 1e-9);
        CostedPoint reached =
            onwards(descent, descent.from(start, axes, noisy ? 1 : 0.1, Double.POSITIVE_INFINITY));
        best = reached.merit() < best.merit() ? reached : best;
      }
      pace.step();
    }
    CostedPoint onEdge = toEdges(best, fine);
    // A move along a plateau to its end may leave the kink that held the other variables.
    best =
        onEdge == best || noisy || axes.size() == 1
            ? onEdge
            : toEdges(
                new PatternSearch(fine, FINE, 1e-9)
                    .from(onEdge, axes, 0.1, Double.POSITIVE_INFINITY),
                fine);
    return new Optimum(
        task.decision(best.point()),
        new SearchMessages(task, axes, best).on(rough, coarse, fine, stillFalling),
        survey.surface());
  }

  /** The distinct local minima, best first. */
  private List<CostedPoint> roughMinima() {
    List<CostedPoint> starts = survey.starts();
    List<CostedPoint> minima = new ArrayList<>();
    double record = Double.POSITIVE_INFINITY;
    for (CostedPoint start : starts.subList(0, Math.min(MOST_STARTS, starts.size()))) {
      // Beyond the end of the range the cost may fall by any amount, and the survey knows nothing
      // of it.
      if (start.merit() <= starts.get(0).merit() + PROMISING || axes.size() == 1) {
        PatternSearch descent =
            noisy
                ? new PatternSearch(coarse, Math.max(ROUGH, start.error() / 2), 2 * noisyStep)
                : new PatternSearch(coarse, ROUGH, 1e-3);
        CostedPoint reached = onwards(descent, descent.from(start, axes, 0.5, record));
        if (minima.isEmpty()) {
          reached = entryByEntry(descent, reached);
        }
        minima.add(reached);
        record = Math.min(record, reached.merit());
      }
      pace.step();
    }
    minima.sort(CostedPoint.BY_MERIT);
    List<CostedPoint> distinct = new ArrayList<>();
    for (CostedPoint minimum : minima) {
      if (distinct.stream().noneMatch(other -> together(minimum, other))) {
        distinct.add(minimum);
      }
    }
    return distinct;
  }

  private boolean together(CostedPoint one, CostedPoint other) {
    return Math.abs(one.merit() - other.merit()) < NEGLIGIBLE
        || IntStream.range(0, axes.size())
            .allMatch(i -> axes.get(i).near(one.point()[i], other.point()[i]));
  }

  /** Lets each entry of a list range over all its values, since the survey moved them together. */
  private CostedPoint entryByEntry(PatternSearch descent, CostedPoint start) {
    CostedPoint best = start;
    for (int i = 0; i < axes.size(); i++) {
      SearchAxis searchAxis = axes.get(i);
      if (axes.size() > 2 || searchAxis.variable().name().contains("[")) {
        int index = i;
        CostedPoint centre = best;
        CostedPoint scanned =
            Collections.min(
                coarse.at(
                    Arrays.stream(searchAxis.nodes(SCAN_POINTS))
                        .mapToObj(value -> centre.with(index, value))
                        .toList()),
                CostedPoint.BY_MERIT);
        best = scanned.merit() < best.merit() ? scanned : best;
      }
    }
    return best == start
        ? start
        : onwards(descent, descent.from(best, axes, 0.5, Double.POSITIVE_INFINITY));
  }

  /**
   * Carries the range on, and descends again, while a minimum lies at its end and the cost falls.
   */
  private CostedPoint onwards(PatternSearch descent, CostedPoint start) {
    CostedPoint best = start;
    for (int extension = 0; ; extension++) {
      boolean extended = false;
      for (int i = 0; i < axes.size(); i++) {
        SearchAxis searchAxis = axes.get(i);
        double value = best.point()[i];
        SearchAxis longer = searchAxis.beyond(value, FIRST_EXTENSION);
        if (longer.equals(searchAxis)
            || !falls(descent, best, i)
            || extension > 0 && neverIsBetter(descent, best, i)) {
          continue;
        }
        boolean busy =
            searchAxis.side(value) < 0
                && searchAxis.variable().spacing() == Variable.Spacing.LOGARITHMIC
                && best.evaluation().inspections().value() > MOST_INSPECTIONS;
        if (busy || extension == MOST_EXTENSIONS) {
          stillFalling.add(searchAxis.variable().name());
          continue;
        }
        axes.set(
            i,
            best.evaluation().inspections().value() > 1
                ? longer
                : searchAxis.beyond(value, FIRST_EXTENSION * (1 << extension)));
        extended = true;
      }
      if (!extended) {
        return best;
      }
      best = descent.from(best, axes, 2, Double.POSITIVE_INFINITY);
    }
  }

  private boolean falls(PatternSearch descent, CostedPoint at, int i) {
    SearchAxis searchAxis = axes.get(i);
    double value = at.point()[i];
    return descent
            .costSurface()
            .at(at.with(i, searchAxis.neighbour(value, -searchAxis.side(value))))
            .merit()
        > at.merit() + NEGLIGIBLE;
  }

  /**
   * Whether the cost only creeps down towards that of an infinite value, which is a candidate of
   * its own.
   */
  private boolean neverIsBetter(PatternSearch descent, CostedPoint at, int i) {
    SearchAxis searchAxis = axes.get(i);
    return searchAxis.side(at.point()[i]) > 0
        && searchAxis.variable().allowed().contains(Double.POSITIVE_INFINITY)
        && descent.costSurface().at(at.with(i, Double.POSITIVE_INFINITY)).merit() <= at.merit();
  }

  /** Of settings that cost the same, one at an end is the plainest: "never", or "at any level". */
  private CostedPoint toEdges(CostedPoint found, CostSurface fine) {
    double acceptable =
        found.merit()
            + Math.max(
                NEGLIGIBLE, noisy ? found.error() / 2 : Math.min(found.error(), NEGLIGIBLE_ERROR));
    CostedPoint best = found;
    for (int i = 0; i < axes.size(); i++) {
      for (double end : axes.get(i).ends()) {
        double[] point = best.with(i, end);
        CostedPoint rough = coarse.at(point);
        if (rough.merit() < acceptable + 2 * ROUGH + 3 * rough.error()
            && fine.at(point).merit() <= acceptable) {
          best = fine.at(point);
        }
      }
    }
    return best;
  }
}
