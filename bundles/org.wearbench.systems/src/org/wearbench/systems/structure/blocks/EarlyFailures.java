package org.wearbench.systems.structure.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * The lower tail of a life that is a function of independent normal scores, by subset simulation
 * (Au and Beck 2001). Each level keeps the shortest tenth of the lives, and makes up their number
 * by Markov chains that stay as short. The error is the scatter of independent repeats.
 */
public final class EarlyFailures {
  private static final int REPEATS = 12;
  private static final int SEEDS = 30;
  private static final int CHAIN = 10;
  private static final int LEVELS = 20;

  /** The chains' steps are tuned until this share of them is taken. */
  private static final double TAKEN = 0.4;

  private record History(double[] scores, double life) {}

  /** For each repeat, the falling times by which 1/10, 1/100 and so on have failed. */
  private final List<double[]> levels;

  /** The tail of a life that depends on so many scores. */
  public EarlyFailures(int scores, ToDoubleFunction<double[]> life, Run run) {
    levels = run.parallel(REPEATS, i -> descend(scores, life, run.stream("early failures", i)));
  }

  /** The chance of a failure by one time, given one by a later time. */
  Approximation share(double time, double later) {
    double[] shares =
        levels.stream()
            .mapToDouble(times -> Math.pow(CHAIN, depth(times, later) - depth(times, time)))
            .toArray();
    double mean = Arrays.stream(shares).average().orElseThrow();
    double scatter = Arrays.stream(shares).map(each -> Math.pow(each / mean - 1, 2)).sum();
    return Approximation.sampled(
        mean, mean > 0 ? mean * Math.sqrt(scatter / (REPEATS - 1) / REPEATS) : 0);
  }

  /**
   * The level of a time. It is straight in the logarithm of time between the levels and beyond
   * them, and constant where the next is 0, since those lives end at once.
   */
  private static double depth(double[] times, double time) {
    int upper = 0;
    while (upper < times.length - 2 && times[upper + 1] > time) {
      upper++;
    }
    return upper + 1 < times.length && times[upper + 1] > 0
        ? upper + Math.log(times[upper] / time) / Math.log(times[upper] / times[upper + 1])
        : upper;
  }

  private static double[] descend(int size, ToDoubleFunction<double[]> life, RandomStream random) {
    List<History> histories =
        Stream.generate(() -> DoubleStream.generate(random::normal).limit(size).toArray())
            .limit(SEEDS * CHAIN)
            .map(scores -> new History(scores, life.applyAsDouble(scores)))
            .toList();
    double[] times = new double[LEVELS];
    double step = 0.6;
    int level = 0;
    while (level < LEVELS) {
      List<History> sorted =
          histories.stream().sorted(Comparator.comparingDouble(History::life)).toList();
      double limit = sorted.get(SEEDS).life();
      if (level > 0 && limit >= times[level - 1]) {
        break;
      }
      times[level++] = limit;
      histories = new ArrayList<>();
      int taken = 0;
      for (History seed : sorted.subList(0, SEEDS)) {
        History at = seed;
        for (int link = 0; link < CHAIN; link++) {
          double[] scores = near(at.scores(), step, random);
          History next = new History(scores, life.applyAsDouble(scores));
          if (next.life() <= limit) {
            at = next;
            taken++;
          }
          histories.add(at);
        }
      }
      step = Math.min(1, step * Math.exp((double) taken / histories.size() - TAKEN));
    }
    return Arrays.copyOf(times, level);
  }

  /** A move that leaves the scores standard normal. */
  private static double[] near(double[] scores, double step, RandomStream random) {
    double kept = Math.sqrt(1 - step * step);
    return IntStream.range(0, scores.length)
        .mapToDouble(i -> kept * scores[i] + step * random.normal())
        .toArray();
  }
}
