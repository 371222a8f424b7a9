package org.wearbench.optimisers;

import java.util.Collections;
import java.util.List;

/**
 * A pattern search that also tries the least point of a quadratic model (Custódio, Rocha and
 * Vicente 2010). The model makes it quick where the cost is smooth; the pattern keeps it safe at
 * kinks, cliffs, edges and whole steps. Unlike the optimisers of Commons Math it asks for points in
 * batches, which share threads and simulated passes.
 *
 * @param tolerance it stops once the neighbours differ by less than this share of the cost
 * @param finest or once they are nearer than this share of a cell of the survey
 */
record PatternSearch(CostSurface costSurface, double tolerance, double finest) {
  private static final int MOST_MOVES = 80;
  private static final double WIDEST = 4;
  private static final double SHRINK = 0.25;
  private static final double FASTEST_SHRINK = 0.1;

  /**
   * The local minimum below a start.
   *
   * @param rival a merit already reached: a minimum that is plainly worse is not refined
   */
  CostedPoint from(CostedPoint start, List<SearchAxis> axes, double firstSize, double rival) {
    CostedPoint centre = start;
    double size = firstSize;
    for (int move = 0;
        move < MOST_MOVES && size >= finest && centre.evaluation().hasRate();
        move++) {
      Stencil stencil = new Stencil(axes, costSurface, centre, size);
      CostedPoint proposal = stencil.proposal();
      CostedPoint best =
          Collections.min(List.of(centre, proposal, stencil.best()), CostedPoint.BY_MERIT);
      double gain = centre.merit() - best.merit();
      double distance = stencil.distance(best);
      boolean travelling =
          gain > tolerance * SHRINK * SHRINK && (best != proposal || distance > 1 - SHRINK);
      centre = best;
      if (travelling) {
        size = Math.min(WIDEST, distance > 2 ? 2 * size : size);
      } else if (stencil.spread() < tolerance
          || centre.merit() - stencil.spread() - tolerance > rival) {
        break;
      } else {
        size *=
            best == proposal && gain > 0
                ? Math.max(FASTEST_SHRINK, Math.min(2 * SHRINK, distance))
                : SHRINK;
      }
    }
    return centre;
  }
}
