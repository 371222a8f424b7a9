package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.SampledLife;

/**
 * A semi-Markov component. Its future depends on how long it has been in its state, which readings
 * tell only roughly, so a belief is a sample of the paths that agree with them.
 */
final class SemiMarkovSubject extends StateSubject {
  private static final int PATHS = 10_000;

  /** A reading must be met by enough paths within so many tries. */
  private static final int MOST_TRIES = 200 * PATHS;

  private static final int LEAST_PATHS = PATHS / 50;

  /** A path that outlasts the time scale doubled so many times is taken as never failing. */
  private static final int MOST_DOUBLINGS = 10;

  private final SemiMarkovChain chain;
  private final long seed;

  SemiMarkovSubject(Subject inner, SemiMarkovChain chain, long seed) {
    super(inner, chain, 1, chain.names());
    this.chain = chain;
    this.seed = seed;
  }

  @Override
  public boolean ageless() {
    return false;
  }

  @Override
  protected Belief working(Readings history) {
    RandomStream random = new RandomStream(seed);
    List<StatePath> paths = List.of(StatePath.in(chain, 0, 0, 0, random));
    for (int i = 0; i < history.size(); i++) {
      paths = agreeing(paths, history, i, random);
    }
    List<StatePath> sample = paths;
    double age = history.lastTime();
    double[] chances =
        Grids.map(
            levels(),
            level ->
                sample.stream().filter(path -> path.level() == level).count()
                    / (double) sample.size());
    return new StateBelief(
        age,
        levels(),
        chances,
        new Lazy<>(
            () ->
                age == 0 || Arrays.stream(history.levels()).allMatch(Double::isNaN)
                    ? life().after(age)
                    : lifeOf(sample)),
        numbers -> new WearState(sample.get(numbers.nextInt(sample.size())).redrawn(numbers), 1),
        List.of());
  }

  /** Moves paths on to a reading until enough of them show it (Del Moral and others 2015). */
  private List<StatePath> agreeing(
      List<StatePath> paths, Readings history, int index, RandomStream random) {
    double seen = history.levels()[index];
    List<StatePath> kept = new ArrayList<>();
    for (int tries = 0; tries < MOST_TRIES && kept.size() < PATHS; tries++) {
      StatePath path = paths.get(tries % paths.size()).redrawn(random);
      if (!path.advance(history.times()[index], 1, random)
          && (Double.isNaN(seen) || path.level() == seen)) {
        kept.add(path);
      }
    }
    if (kept.size() < LEAST_PATHS) {
      throw new Problem(
          "dataset",
          "The state of "
              + history.where(index)
              + " is too unlikely under this model to follow. Check the reading and its age.");
    }
    return kept;
  }

  private LifeLaw lifeOf(List<StatePath> sample) {
    RandomStream random = new RandomStream(~seed);
    double scale = life().timeScale();
    double[] lives = new double[sample.size()];
    for (int i = 0; i < lives.length; i++) {
      StatePath path = sample.get(i).redrawn(random);
      double age = path.age();
      lives[i] =
          path.advanceUntil(age + Math.scalb(scale, MOST_DOUBLINGS), 1, random)
              ? path.age() - age
              : Double.POSITIVE_INFINITY;
    }
    return new SampledLife(lives, scale);
  }
}
