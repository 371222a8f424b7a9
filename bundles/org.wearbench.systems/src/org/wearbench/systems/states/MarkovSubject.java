package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.law.FiniteMixtureLife;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.states.StateMove;
import org.wearbench.support.states.StateTransitions;

/** A component whose stays are exponential, up to the first time that it is down. */
final class MarkovSubject extends StateSubject implements StateTransitions {
  /**
   * A Poisson count of mean at most 1 is this far above a path's length with a negligible chance.
   */
  private static final int SPARE_TERMS = 19;

  private record Dynamics(MultiState states) implements StateDynamics {
    @Override
    public double[] scores() {
      return states.scores();
    }

    @Override
    public double leaves(int state, double entered, double age, RandomStream random) {
      return age + states.stay(state, random);
    }

    @Override
    public int next(int state, RandomStream random) {
      return states.next(state, random);
    }
  }

  private final Dynamics dynamics;
  private final RateMatrix stopped;

  /** The states in which it works, and the life from each. */
  private final int[] working;

  private final List<Lazy<LifeLaw>> lives;
  private final double[] stateLevels;

  MarkovSubject(Subject inner, MultiState states, List<String> names, Run run) {
    super(inner, new Dynamics(states), 1, names);
    dynamics = new Dynamics(states);
    double[] scores = states.scores();
    stopped = states.rates().orElseThrow().stoppedAt(state -> scores[state] >= 1);
    working = IntStream.range(0, scores.length).filter(state -> scores[state] < 1).toArray();
    stateLevels = Arrays.stream(working).mapToDouble(state -> scores[state]).toArray();
    lives =
        Arrays.stream(working).mapToObj(state -> new Lazy<>(() -> lifeFrom(state, run))).toList();
  }

  /** The life of the chain in which a state has changed places with the first. */
  private LifeLaw lifeFrom(int first, Run run) {
    IntUnaryOperator swapped = state -> state == first ? 0 : state == 0 ? first : state;
    RateMatrix.Builder rates = new RateMatrix.Builder();
    for (int state = 0; state < stopped.size(); state++) {
      stopped.exits(
          swapped.applyAsInt(state), (to, rate) -> rates.to(swapped.applyAsInt(to), rate));
      rates.endState();
    }
    return MultiStateSubject.firstDown(rates.build(), dynamics.scores(), run);
  }

  @Override
  protected Belief working(Readings history) {
    List<Message> remarks = new ArrayList<>();
    double[] chances = StateBelief.filter(this, history, remarks);
    int[] possible = IntStream.range(0, working.length).filter(i -> chances[i] > 0).toArray();
    double age = history.lastTime();
    return new StateBelief(
        age,
        stateLevels,
        chances,
        () ->
            possible.length == 1
                ? lives.get(possible[0]).get()
                : new FiniteMixtureLife(
                    Arrays.stream(possible).mapToDouble(i -> chances[i]).toArray(),
                    Arrays.stream(possible).mapToObj(i -> lives.get(i).get()).toList()),
        random ->
            new WearState(
                StatePath.in(dynamics, working[LoadChain.draw(chances, random)], age, age, random),
                1),
        remarks);
  }

  @Override
  public boolean ageless() {
    return levels().length == working.length;
  }

  @Override
  public double[] stateLevels() {
    return stateLevels;
  }

  @Override
  public double steadyAge() {
    return 0;
  }

  /** By uniformisation over a short time (Jensen 1953), and squaring beyond. */
  @Override
  public StateMove move(double age, double duration) {
    double rate = stopped.fastest() > 0 ? stopped.fastest() : 1 / duration;
    if (duration == 0) {
      return StateMove.none(working.length);
    }
    int squarings = Math.max(0, Math.getExponent(rate * duration) + 1);
    StateMove move = shortMove(rate, Math.scalb(duration, -squarings));
    for (int i = 0; i < squarings; i++) {
      move = move.then(move);
    }
    return move;
  }

  private StateMove shortMove(double rate, double duration) {
    int size = working.length;
    int terms = size + SPARE_TERMS;
    double[] exactly = new double[terms + 1];
    double[] more = new double[terms + 1];
    exactly[0] = Math.exp(-rate * duration);
    for (int jumps = 1; jumps <= terms; jumps++) {
      exactly[jumps] = exactly[jumps - 1] * rate * duration / jumps;
    }
    for (int jumps = terms; jumps > 0; jumps--) {
      more[jumps - 1] = more[jumps] + exactly[jumps];
    }
    StateMove move =
        new StateMove(
            duration, new double[size][size], new double[size], new double[size], new double[size]);
    for (int from = 0; from < size; from++) {
      double[] now = new double[stopped.size()];
      double[] next = new double[now.length];
      now[working[from]] = 1;
      for (int jumps = 0; jumps < terms; jumps++) {
        int place = 0;
        for (int state = 0; state < now.length; state++) {
          double time = now[state] * more[jumps] / rate;
          if (dynamics.scores()[state] < 1) {
            move.working()[from][place++] += now[state] * exactly[jumps];
            move.uptime()[from] += time;
          } else {
            move.failure()[from] += now[state] * exactly[jumps];
            move.downtime()[from] += time;
          }
        }
        stopped.step(now, rate, next);
        System.arraycopy(next, 0, now, 0, now.length);
      }
    }
    return move;
  }
}
