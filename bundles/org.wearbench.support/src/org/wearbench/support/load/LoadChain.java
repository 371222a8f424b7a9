package org.wearbench.support.load;

import org.apache.commons.math3.linear.MatrixUtils;
import org.wearbench.numerics.RandomStream;

/**
 * A Markov chain of loads.
 *
 * @param stresses the extra log-stress of each state
 * @param transitions the chances per step; each row sums to 1
 */
public record LoadChain(double[] stresses, double[][] transitions) {
  /** One state, with no extra stress. */
  public static final LoadChain STEADY = new LoadChain(new double[1], new double[][] {{1}});

  /** The number of states. */
  public int states() {
    return stresses.length;
  }

  /** The law that is sure of one state. */
  public double[] only(int state) {
    double[] law = new double[states()];
    law[state] = 1;
    return law;
  }

  /** The law of the state after so many steps. */
  public double[] after(double[] law, long steps) {
    return states() == 1
        ? law
        : MatrixUtils.createRealMatrix(transitions)
            .power((int) Math.min(steps, Integer.MAX_VALUE))
            .preMultiply(law);
  }

  /** Draws the number of further steps that stay in a state. */
  public long stay(int state, RandomStream random) {
    double same = transitions[state][state];
    return same >= 1 ? Long.MAX_VALUE : (long) (random.exponential() / -Math.log(same));
  }

  /** Draws the state that follows another. */
  public int leave(int state, RandomStream random) {
    double[] others = transitions[state].clone();
    others[state] = 0;
    return draw(others, random);
  }

  /** Draws a state in proportion to its weight. */
  public static int draw(double[] weights, RandomStream random) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double mark = random.uniform() * total;
    int drawn = 0;
    for (int state = 0; state < weights.length && mark > 0; state++) {
      if (weights[state] > 0) {
        drawn = state;
        mark -= weights[state];
      }
    }
    return drawn;
  }
}
