package org.wearbench.systems.states;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RateMatrix;

/**
 * States with damage scores, and the rates between them.
 *
 * @param stages how many exponential stages make up a stay in the last state; infinite for a stay
 *     of fixed length
 */
record StateDiagram(List<String> names, double[][] rates, double[] scores, double stages)
    implements ProcessModel {
  static StateDiagram of(List<String> names, double[] scores, double[]... rates) {
    return new StateDiagram(names, rates, scores, 1);
  }

  double total(int state) {
    return IntStream.range(0, scores.length)
        .filter(to -> to != state)
        .mapToDouble(to -> rates[state][to])
        .sum();
  }

  double stagesOf(int state) {
    return state == scores.length - 1 ? stages : 1;
  }

  @Override
  public Subject mount(Mounting mounting) {
    MultiState states = states();
    Subject plain =
        new MultiStateSubject(
            states,
            () -> MultiStateSubject.firstDown(RateMatrix.of(rates), scores, mounting.run()),
            mounting);
    return stages == 1 ? new MarkovSubject(plain, states, names, mounting.run()).ifGraded() : plain;
  }

  private MultiState states() {
    int last = scores.length - 1;
    if (Double.isInfinite(stages)) {
      return new FixedRepair(total(0), 1 / total(last));
    }
    int size = last + (int) stages;
    double[][] expanded = new double[size][size];
    for (int state = 0; state < size; state++) {
      if (state < last || state == size - 1) {
        int named = Math.min(state, last);
        for (int to = 0; to <= last; to++) {
          expanded[state][to] = to == named ? 0 : stagesOf(named) * rates[named][to];
        }
      } else {
        expanded[state][state + 1] = stages * total(last);
      }
    }
    return MultiState.of(
        RateMatrix.of(expanded),
        IntStream.range(0, size).mapToDouble(state -> scores[Math.min(state, last)]).toArray());
  }

  /** The long-run shares depend on the mean stays alone, so stages make no difference to them. */
  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    double[] shares = new Occupancy(RateMatrix.of(rates)).at(Double.POSITIVE_INFINITY);
    Table.Builder table =
        Table.builder("states", "States")
            .column("state", "State", "")
            .column("score", "Damage score", "")
            .column("meanStay", "Mean stay", "{time}")
            .column("share", "Long-run share of time", "");
    for (int state = 0; state < scores.length; state++) {
      table.row(names.get(state), scores[state], 1 / total(state), shares[state]);
    }
    result.add(table.build());
  }
}
