package org.wearbench.systems.states;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.FieldVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.law.LaplaceInversion;

/**
 * The Markov renewal equations of a semi-Markov chain, solved in Laplace transforms for one age.
 * With φ the transforms of the stays, the entries into each state have v = e₀(I − diag(φ)·P)⁻¹, and
 * the chance of being in it v·(1 − φ)/s (Limnios and Oprişan 2001). No time step is needed, so
 * short repairs may stand beside long lives.
 *
 * @param transforms of the chance of each state, at each point of the inversion
 */
record MarkovRenewal(LaplaceInversion inversion, Complex[][] transforms) {
  /** The absolute error that is aimed at, over an age of a few stays. */
  static final double TOLERANCE = 1e-8;

  private static final double DAMPING = 20;

  /** Rounding grows with the number of stays in the age, and doubles the tolerance at so many. */
  private static final double MANY_STAYS = 100;

  /** Integrands are followed until they have fallen by e to this power. */
  private static final double DEPTH = 38;

  private static final GaussRule RULE = GaussRule.of(12);

  static MarkovRenewal at(SemiMarkovChain chain, double age) {
    double longest =
        chain.stays().stream()
            .flatMap(Optional::stream)
            .mapToDouble(WeibullLife::scale)
            .max()
            .orElse(age);
    double tolerance = TOLERANCE * (1 + age / (MANY_STAYS * longest));
    LaplaceInversion inversion = LaplaceInversion.coarse(age, DAMPING);
    while (true) {
      MarkovRenewal solved = solve(chain, inversion);
      boolean settled =
          IntStream.range(0, chain.scores().length)
              .allMatch(state -> solved.chance(other -> other == state).error() <= tolerance);
      if (settled || inversion.finer().isEmpty()) {
        return solved;
      }
      inversion = inversion.finer().orElseThrow();
    }
  }

  /** The chance of being in some states at the age. */
  Approximation chance(IntPredicate states) {
    return inversion.sum(k -> sum(k, states).getReal());
  }

  /** The mean time spent in them up to the age. */
  Approximation time(IntPredicate states) {
    return inversion.sum(k -> sum(k, states).divide(inversion.point(k)).getReal());
  }

  private Complex sum(int point, IntPredicate states) {
    return IntStream.range(0, transforms[point].length)
        .filter(states)
        .mapToObj(state -> transforms[point][state])
        .reduce(Complex.ZERO, Complex::add);
  }

  private static MarkovRenewal solve(SemiMarkovChain chain, LaplaceInversion inversion) {
    int size = chain.scores().length;
    List<Optional<Stay>> stays =
        chain.stays().stream().map(stay -> stay.map(law -> Stay.of(law, inversion))).toList();
    Complex[][] transforms = new Complex[inversion.size()][size];
    for (int k = 0; k < transforms.length; k++) {
      int point = k;
      FieldMatrix<Complex> balance =
          MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), size);
      for (int from = 0; from < size; from++) {
        Complex ended = stays.get(from).map(stay -> stay.ended[point]).orElse(Complex.ZERO);
        for (int to = 0; to < size; to++) {
          balance.addToEntry(to, from, ended.multiply(-chain.jumps()[from][to]));
        }
      }
      FieldVector<Complex> fresh = new ArrayFieldVector<>(size, Complex.ZERO);
      fresh.setEntry(0, Complex.ONE);
      // The columns are diagonally dominant, so no pivots need be chosen.
      FieldVector<Complex> entries = new FieldLUDecomposition<>(balance).getSolver().solve(fresh);
      Complex forever = inversion.point(k).reciprocal();
      Arrays.setAll(
          transforms[k],
          state ->
              entries
                  .getEntry(state)
                  .multiply(stays.get(state).map(stay -> stay.lasting[point]).orElse(forever)));
    }
    return new MarkovRenewal(inversion, transforms);
  }

  /**
   * The transforms of the density of a stay and of its reliability. Each keeps its digits when
   * small.
   */
  private record Stay(Complex[] ended, Complex[] lasting) {
    static Stay of(WeibullLife law, LaplaceInversion inversion) {
      double decay = inversion.point(0).getReal();
      double end = Math.min(DEPTH / decay, law.timeToHazard(0, DEPTH));
      double[] cuts = cuts(law, inversion, end);
      int size = inversion.size();
      double[][] sums = new double[4][size];
      for (int node = 0; node < (cuts.length - 1) * RULE.size(); node++) {
        int panel = node / RULE.size();
        double width = cuts[panel + 1] - cuts[panel];
        double time = cuts[panel] + width * RULE.node(node % RULE.size());
        double failure = law.failure(time);
        double reliability = law.reliability(time);
        double cosine = Math.cos(Math.PI * time / inversion.at());
        double sine = -Math.sin(Math.PI * time / inversion.at());
        double real = width * RULE.weight(node % RULE.size()) * Math.exp(-decay * time);
        double imaginary = 0;
        for (int k = 0; k < size; k++) {
          sums[0][k] += failure * real;
          sums[1][k] += failure * imaginary;
          sums[2][k] += reliability * real;
          sums[3][k] += reliability * imaginary;
          double turned = real * cosine - imaginary * sine;
          imaginary = real * sine + imaginary * cosine;
          real = turned;
        }
      }
      Stay stay = new Stay(new Complex[size], new Complex[size]);
      for (int k = 0; k < size; k++) {
        Complex s = inversion.point(k);
        stay.lasting[k] = new Complex(sums[2][k], sums[3][k]);
        Complex ended =
            s.multiply(new Complex(sums[0][k], sums[1][k]))
                .add(s.multiply(-end).exp().multiply(law.failure(end)));
        stay.ended[k] =
            ended.abs() < 0.5 ? ended : Complex.ONE.subtract(s.multiply(stay.lasting[k]));
      }
      return stay;
    }

    /**
     * No panel is longer than one wave, nor lets the time or the cumulative hazard grow by much.
     */
    private static double[] cuts(WeibullLife law, LaplaceInversion inversion, double end) {
      double wave = 2 * inversion.at() / inversion.size();
      double ratio = Math.exp(Math.min(1, 1 / law.shape()));
      double least = Math.min(law.scale(), inversion.at()) * Math.exp(-DEPTH / (1 + law.shape()));
      return DoubleStream.concat(
              DoubleStream.iterate(0, time -> time < end, time -> time + wave),
              DoubleStream.iterate(end, time -> time > least, time -> time / ratio))
          .sorted()
          .toArray();
    }
  }
}
