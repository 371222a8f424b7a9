package org.wearbench.analyses.smallsamples.charts;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.numbers.gamma.LogBeta;
import org.wearbench.core.Run;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Quadrature;

/**
 * P, the number of batch lives up to the reference life of rank b. Given the share U ~ Beta(b, m −
 * b + 1) of the reference law below that life, P is binomial.
 */
final class PlainPrecedence extends PrecedenceStatistic {
  private static final double ACCURACY = 1e-9;

  PlainPrecedence(SampleSizes sizes, int rank, Run run) {
    super(sizes, rank, run);
  }

  @Override
  int score(int below) {
    return 1;
  }

  @Override
  String name() {
    return "the number of its lives up to reference life number " + rank;
  }

  @Override
  SignalChance signalChance(int limit, double share, LehmannAlternative shift) {
    double others = sizes.reference() - rank + 1;
    double centre = Math.log(rank / others);
    double width = Math.sqrt(1.0 / rank + 1 / others);
    double logNorm = LogBeta.value(rank, others);
    return logFunction -> {
      // In the log-odds of U, the singularity at 0 becomes an exponential tail.
      DoubleUnaryOperator integrand =
          odds -> {
            double logU = -Logs.add(0, -odds);
            return Math.exp(
                rank * logU
                    - others * Logs.add(0, odds)
                    - logNorm
                    + logFunction.applyAsDouble(logChance(limit, share, shift.logShare(logU))));
          };
      DoubleUnaryOperator folded =
          x -> integrand.applyAsDouble(centre + x) + integrand.applyAsDouble(centre - x);
      return Quadrature.withTail(
          Quadrature.integrate(folded, ACCURACY, 0, width, 3 * width, 8 * width),
          folded,
          8 * width,
          ACCURACY);
    };
  }

  private double logChance(int limit, double share, double logBelow) {
    int n = sizes.batch();
    double logAbove = Logs.complement(logBelow);
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = limit - 1; k <= n; k++) {
      sum =
          Logs.add(
              sum,
              LogBinomialCoefficient.value(n, k)
                  + k * logBelow
                  + (k < n ? (n - k) * logAbove : 0)
                  + (k < limit ? Math.log(share) : 0));
    }
    return Math.min(0, sum);
  }
}
