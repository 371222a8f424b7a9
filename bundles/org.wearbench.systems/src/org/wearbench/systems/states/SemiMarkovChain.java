package org.wearbench.systems.states;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.load.LoadChain;

/**
 * States with damage scores, the chances of the jumps between them, and the law of a stay in each.
 *
 * @param stays empty for a state that is never left
 */
record SemiMarkovChain(
    List<String> names, double[][] jumps, List<Optional<WeibullLife>> stays, double[] scores)
    implements ProcessModel, MultiState, StateDynamics {
  /**
   * The Markov chain with the same jumps and mean stays, and so the same mean life and long run.
   */
  StateDiagram withExponentialStays() {
    double[][] rates = new double[scores.length][];
    Arrays.setAll(rates, from -> Grids.map(jumps[from], chance -> chance / meanStay(from)));
    return StateDiagram.of(names, scores, rates);
  }

  double meanStay(int state) {
    return stays.get(state).map(stay -> stay.mean().value()).orElse(Double.POSITIVE_INFINITY);
  }

  /** This chain, stopped when it is first down. */
  SemiMarkovChain stopped() {
    return new SemiMarkovChain(
        names,
        jumps,
        IntStream.range(0, scores.length)
            .mapToObj(state -> stays.get(state).filter(any -> scores[state] < 1))
            .toList(),
        scores);
  }

  @Override
  public Subject mount(Mounting mounting) {
    Subject plain =
        new MultiStateSubject(this, () -> SemiMarkovLife.of(this, mounting.run()), mounting);
    return new SemiMarkovSubject(plain, this, mounting.run().seed("semi-markov belief")).ifGraded();
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    withExponentialStays().describe(data, run, result);
  }

  @Override
  public double[] chances(double age) {
    if (age == 0 || Double.isInfinite(age)) {
      return new Occupancy(RateMatrix.of(withExponentialStays().rates())).at(age);
    }
    MarkovRenewal solved = MarkovRenewal.at(this, age);
    return MathArrays.normalizeArray(
        IntStream.range(0, scores.length)
            .mapToDouble(state -> Math.max(0, solved.chance(other -> other == state).value()))
            .toArray(),
        1);
  }

  @Override
  public boolean recovers() {
    return MultiState.of(RateMatrix.of(jumps), scores).recovers();
  }

  @Override
  public double stay(int state, RandomStream random) {
    return leaves(state, 0, 0, random);
  }

  @Override
  public double leaves(int state, double entered, double age, RandomStream random) {
    Optional<WeibullLife> stay = stays.get(state);
    return stay.isPresent()
        ? age + stay.get().timeToHazard(age - entered, random.exponential())
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int next(int state, RandomStream random) {
    return LoadChain.draw(jumps[state], random);
  }
}
