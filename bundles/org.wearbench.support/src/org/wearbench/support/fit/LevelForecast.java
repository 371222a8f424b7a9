package org.wearbench.support.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.result.Layer;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;

/**
 * What the gauge will show of one unit at some later times, on the model's scale. It is exact for a
 * Markov process that is read exactly, and otherwise simulated.
 */
public final class LevelForecast {
  private final double[] times;
  private final List<Law> laws;
  private final double[][] samples;

  /** A process, whose gauge takes the readings, and draws of one unit's present state. */
  public record State(Degradation process, Function<RandomStream, Trajectory> draw) {}

  private LevelForecast(double[] times, List<Law> laws, double[][] samples) {
    this.times = times;
    this.laws = laws;
    this.samples = samples;
  }

  /**
   * The forecast from a known level.
   *
   * @param times rising, and all after {@code age}
   * @param paths how many to simulate, if need be
   */
  public static LevelForecast of(
      Degradation process,
      double age,
      double level,
      double[] times,
      int paths,
      RandomStream random) {
    Optional<List<Law>> exact =
        process
            .as(MarkovDegradation.class)
            .filter(markov -> readExactly(process, age, level, times[times.length - 1]))
            .map(
                markov ->
                    Arrays.stream(times)
                        .mapToObj(time -> markov.transition(age, level, time))
                        .toList());
    return exact
        .map(found -> new LevelForecast(times, found, new double[0][]))
        .orElseGet(
            () -> {
              Trajectory path = process.newTrajectory();
              State state =
                  new State(
                      process,
                      numbers -> {
                        path.restart(age, level, numbers);
                        return path;
                      });
              return simulated(List.of(state), times, paths, random);
            });
  }

  /** The forecast from paths that start in each of some equally likely states in turn. */
  public static LevelForecast simulated(
      List<State> states, double[] times, int paths, RandomStream random) {
    double[][] samples = new double[times.length][paths];

    for (int path = 0; path < paths; path++) {
      State state = states.get(path % states.size());
      Trajectory trajectory = state.draw().apply(random);
      for (int i = 0; i < times.length; i++) {
        trajectory.advance(times[i], Double.POSITIVE_INFINITY, random);
        samples[i][path] = state.process().reading(trajectory.level(), random);
      }
    }
    Arrays.stream(samples).forEach(Arrays::sort);
    return new LevelForecast(times, List.of(), samples);
  }

  /**
   * Whether the gauge of a process shows the true level, judged on one move from an age and a
   * level.
   */
  public static boolean readExactly(
      Degradation process, double age, double level, double laterAge) {
    RandomStream random = new RandomStream(0);
    Trajectory path = process.newTrajectory();
    path.restart(age, level, random);
    path.advance(laterAge, Double.POSITIVE_INFINITY, random);
    return process.reading(level, random) == level
        && process.reading(path.level(), random) == path.level();
  }

  /**
   * So many even times after an age and up to an end, on the steps of a process that has them.
   * There may be fewer, but there is at least one.
   */
  public static double[] times(Degradation process, double age, double end, int count) {
    double step = process.timeStep();
    return Arrays.stream(Grids.linear(age, end, count + 1))
        .skip(1)
        .map(time -> step > 0 ? age + step * Math.max(1, Math.rint((time - age) / step)) : time)
        .distinct()
        .toArray();
  }

  /** The times. */
  public double[] times() {
    return times.clone();
  }

  /** The reading below which lies a probability, at the time with an index. */
  public double quantile(int index, double probability) {
    return laws.isEmpty()
        ? samples[index][
            (int) Math.min(samples[index].length - 1, probability * samples[index].length)]
        : laws.get(index).quantile(probability);
  }

  /** The quantile at every time. */
  public double[] quantiles(double probability) {
    return IntStream.range(0, times.length).mapToDouble(i -> quantile(i, probability)).toArray();
  }

  /** The chance of a smaller reading at the time with an index, with half that of an equal one. */
  public double rank(int index, double reading) {
    return laws.isEmpty()
        ? Arrays.stream(samples[index])
            .map(each -> each < reading ? 1 : each == reading ? 0.5 : 0)
            .average()
            .orElseThrow()
        : laws.get(index).below(reading);
  }

  /** The band that holds a share of the readings, on the data's scale. */
  public Layer band(String name, double share, Direction direction) {
    double tail = direction == Direction.RISING ? (1 - share) / 2 : (1 + share) / 2;
    return new Layer.Band(
        name,
        times,
        Grids.map(quantiles(tail), direction::orient),
        Grids.map(quantiles(1 - tail), direction::orient));
  }

  /** The median, on the data's scale. */
  public Layer median(String name, Direction direction) {
    return Layer.line(name, times, Grids.map(quantiles(0.5), direction::orient));
  }
}
