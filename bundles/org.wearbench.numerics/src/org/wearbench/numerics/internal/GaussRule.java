package org.wearbench.numerics.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1]. */
public final class GaussRule {
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();
  private final double[] nodes;
  private final double[] weights;

  private GaussRule(int size) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(size, 0, 1);
    nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
    weights = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
  }

  /** The rule with this many nodes. */
  public static GaussRule of(int size) {
    GaussRule known = RULES.get(size);
    return known != null ? known : RULES.computeIfAbsent(size, GaussRule::new);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** A node; they rise with the index. */
  public double node(int index) {
    return nodes[index];
  }

  /** A weight; they sum to 1. */
  public double weight(int index) {
    return weights[index];
  }

  /** The rule applied once to an interval. */
  public double integrate(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * function.applyAsDouble(from + (to - from) * nodes[i]);
    }
    return sum * (to - from);
  }
}
