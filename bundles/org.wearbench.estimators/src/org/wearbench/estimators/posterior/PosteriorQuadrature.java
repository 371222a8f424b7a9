package org.wearbench.estimators.posterior;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.RandomStream;

/**
 * The posterior of one or two parameters by the trapezoid rule, whose error falls exponentially
 * with the spacing (Trefethen and Weideman 2014). The lattice grows from the mode until its edge
 * carries no weight. It is turned by the angle of the golden ratio, so that no two points share a
 * value of any parameter and quantiles are smooth.
 */
public final class PosteriorQuadrature implements PosteriorSample {
  /** The most parameters for which a lattice is affordable. */
  public static final int MOST_PARAMETERS = 2;

  private static final double ANGLE = Math.atan((Math.sqrt(5) - 1) / 2);

  /** The lattice ends where the density has fallen by e to this power. */
  private static final double DEPTH = 15;

  private static final int MOST_POINTS = 20_000;
  private static final double ACCURACY = 0.01;

  private record Node(int across, int up) {
    boolean on(int stride) {
      return across % stride == 0 && up % stride == 0;
    }
  }

  private final PosteriorDensity density;
  private final double spacing;
  private final Map<Node, Double> heights = new LinkedHashMap<>();
  private final boolean complete;

  /** Fills the lattice. */
  public PosteriorQuadrature(PosteriorDensity density, Run run) {
    this.density = density;
    spacing = density.size() == 1 ? 0.02 : 0.25;
    List<Node> front = List.of(new Node(0, 0));
    while (!front.isEmpty() && heights.size() < MOST_POINTS) {
      List<Node> present = front;
      List<Double> found =
          run.parallel(
              present.size(),
              i -> density.logAt(place(present.get(i).across(), present.get(i).up())));
      IntStream.range(0, present.size()).forEach(i -> heights.put(present.get(i), found.get(i)));
      front =
          IntStream.range(0, present.size())
              .filter(i -> found.get(i) > -DEPTH)
              .mapToObj(present::get)
              .flatMap(this::neighbours)
              .filter(node -> !heights.containsKey(node))
              .distinct()
              .toList();
    }
    complete = front.isEmpty();
    heights.values().removeIf(height -> height < -DEPTH);
  }

  @Override
  public List<Uncertainty.Weighted> rule(int most) {
    int stride =
        IntStream.iterate(1, each -> each + 1)
            .filter(each -> heights.keySet().stream().filter(node -> node.on(each)).count() <= most)
            .findFirst()
            .orElseThrow();
    double total = mass(stride);
    return heights.entrySet().stream()
        .filter(entry -> entry.getKey().on(stride))
        .map(
            entry ->
                new Uncertainty.Weighted(
                    density.mode().at(place(entry.getKey().across(), entry.getKey().up())),
                    Math.exp(entry.getValue()) / total))
        .toList();
  }

  /**
   * Systematic sampling along a zigzag through the lattice, which is steadier than independent
   * draws.
   */
  @Override
  public List<Values> draws(int count, RandomStream random) {
    List<Node> nodes =
        heights.keySet().stream()
            .sorted(
                Comparator.comparingInt(Node::across)
                    .thenComparingInt(node -> node.across() % 2 == 0 ? node.up() : -node.up()))
            .toList();
    List<Values> draws = new ArrayList<>();
    double total = mass(1);
    double reached = random.uniform();
    for (Node node : nodes) {
      reached += count * Math.exp(heights.getOrDefault(node, Double.NEGATIVE_INFINITY)) / total;
      while (draws.size() < Math.min(count, Math.floor(reached))) {
        Values within =
            density
                .mode()
                .at(
                    place(
                        node.across() + random.uniform() - 0.5,
                        node.up() + random.uniform() - 0.5));
        draws.add(
            density.mode().space().allows(within)
                ? within
                : density.mode().at(place(node.across(), node.up())));
      }
    }
    Collections.shuffle(draws, new java.util.Random(random.nextLong()));
    return draws;
  }

  @Override
  public boolean converged() {
    return complete && error() < ACCURACY;
  }

  @Override
  public void describe(ResultBuilder result) {
    result
        .add(Quantity.of("quadraturePoints", "Points of the quadrature", "", heights.size()))
        .add(Quantity.of("quadratureError", "Relative error of the quadrature", "", error()));
    if (!converged()) {
      result.warn(
          "The quadrature of the posterior did not converge. Set the estimator's method to chains, or give firmer priors.");
    }
  }

  /**
   * The change in the total when the spacing is doubled, with the order of what lies beyond the
   * edge.
   */
  private double error() {
    return Math.abs(mass(2) * Math.pow(2, density.size()) / mass(1) - 1) + Math.exp(-DEPTH);
  }

  private double mass(int stride) {
    return heights.entrySet().stream()
        .filter(entry -> entry.getKey().on(stride))
        .mapToDouble(entry -> Math.exp(entry.getValue()))
        .sum();
  }

  private Stream<Node> neighbours(Node node) {
    int rows = density.size() - 1;
    return IntStream.rangeClosed(-1, 1)
        .boxed()
        .flatMap(
            across ->
                IntStream.rangeClosed(-rows, rows)
                    .mapToObj(up -> new Node(node.across() + across, node.up() + up)));
  }

  private double[] place(double across, double up) {
    return density.size() == 1
        ? new double[] {spacing * across}
        : new double[] {
          spacing * (across * Math.cos(ANGLE) - up * Math.sin(ANGLE)),
          spacing * (across * Math.sin(ANGLE) + up * Math.cos(ANGLE))
        };
  }
}
