package org.wearbench.support.states;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Grids;

/**
 * A visit at the end of a move: an inspection, or a replacement. A replacement after no time at all
 * is one made now.
 */
public record StateVisit(StateMove move, boolean inspects) {
  /** Replaces at once. */
  public static StateVisit replaceNow(int states) {
    return new StateVisit(StateMove.none(states), false);
  }

  /**
   * What follows on average, up to the end of the cycle, once this visit is planned in a state.
   *
   * @param found what follows an inspection that finds each state
   */
  public Tally tally(int state, Detection detection, Tally[] found) {
    Tally sum = upToVisit(state, detection);
    for (int next = 0; inspects && next < found.length; next++) {
      sum = plus(sum, move.working()[state][next], found[next]);
    }
    return sum;
  }

  private Tally upToVisit(int state, Detection detection) {
    double survival = move.survival(state);
    boolean evident = detection == Detection.EVIDENT;
    return new Tally(
        evident ? move.uptime()[state] : move.duration(),
        !inspects ? 0 : detection == Detection.HIDDEN ? 1 : survival,
        inspects ? 0 : survival,
        move.failure()[state],
        evident ? 0 : move.downtime()[state],
        0);
  }

  /**
   * What follows an inspection that finds each state, when each state has its own visit at any age.
   * The elimination never subtracts (Grassmann, Taksar and Heyman 1985).
   */
  public static Tally[] steady(List<StateVisit> visits, Detection detection) {
    int size = visits.size();
    double[][] onward = new double[size][];
    double[] ending = new double[size];
    Tally[] sums =
        IntStream.range(0, size)
            .mapToObj(state -> visits.get(state).upToVisit(state, detection))
            .toArray(Tally[]::new);
    for (int state = 0; state < size; state++) {
      StateVisit visit = visits.get(state);
      onward[state] = visit.inspects ? visit.move.working()[state].clone() : new double[size];
      ending[state] = visit.inspects ? visit.move.failure()[state] : 1;
    }
    for (int last = size - 1; last >= 0; last--) {
      // Only a state that is never reached can have no way out.
      double leaving =
          Math.max(Double.MIN_NORMAL, ending[last] + Arrays.stream(onward[last], 0, last).sum());
      onward[last] = Grids.map(onward[last], chance -> chance / leaving);
      ending[last] /= leaving;
      sums[last] = plus(new Tally(0, 0, 0, 0, 0, 0), 1 / leaving, sums[last]);
      for (int from = 0; from < last; from++) {
        double chance = onward[from][last];
        for (int to = 0; to < last; to++) {
          onward[from][to] += chance * onward[last][to];
        }
        ending[from] += chance * ending[last];
        sums[from] = plus(sums[from], chance, sums[last]);
      }
    }
    for (int from = 1; from < size; from++) {
      for (int to = 0; to < from; to++) {
        sums[from] = plus(sums[from], onward[from][to], sums[to]);
      }
    }
    return sums;
  }

  private static Tally plus(Tally sum, double weight, Tally term) {
    return weight == 0
        ? sum
        : new Tally(
            sum.length() + weight * term.length(),
            sum.inspections() + weight * term.inspections(),
            sum.preventives() + weight * term.preventives(),
            sum.correctives() + weight * term.correctives(),
            sum.downtime() + weight * term.downtime(),
            0);
  }
}
