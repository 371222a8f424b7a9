package org.wearbench.systems.structure.gates;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.support.logic.DecisionDiagram;
import org.wearbench.support.logic.Formula;

/** Any Boolean rule, on a decision diagram that is built when it is first needed. */
public final class LogicGate implements Gate {
  private final Lazy<Formula> formula;
  private final Lazy<DecisionDiagram> diagram;
  private final boolean coherent;

  private LogicGate(Supplier<Formula> source, boolean coherent, Run run) {
    this.coherent = coherent;
    formula = new Lazy<>(source);
    diagram = new Lazy<>(() -> DecisionDiagram.of(formula.get(), run));
  }

  /** The rule of a formula, whose variable i says that the member at position i is down. */
  public static LogicGate of(Formula formula, Run run) {
    return new LogicGate(
        () -> formula, !formula.hasNegations() && formula.top() != Formula.TRUE, run);
  }

  /** The same for a formula without negations that is costly to write. */
  public static LogicGate coherent(Supplier<Formula> formula, Run run) {
    return new LogicGate(formula, true, run);
  }

  @Override
  public double logUp(List<ScoreDistribution> conditions, int[] counts) {
    double[] down = new double[Arrays.stream(counts).sum()];
    double[] up = new double[down.length];
    for (int i = 0, from = 0; i < counts.length; from += counts[i++]) {
      Arrays.fill(down, from, from + counts[i], conditions.get(i).down());
      Arrays.fill(up, from, from + counts[i], conditions.get(i).up());
    }
    DecisionDiagram.Chances chances = diagram.get().chances(down, up);
    return ScoreDistribution.logOf(chances.up(), chances.down());
  }

  @Override
  public double failureTime(double[] lives) {
    return diagram.get().firstTime(lives);
  }

  @Override
  public Tracker tracker(int positions) {
    boolean[] down = new boolean[positions];
    DecisionDiagram built = diagram.get();
    return (position, from, to) -> {
      down[position] = to >= ScoreDistribution.WHOLE;
      return built.holds(down);
    };
  }

  @Override
  public int write(Formula.Builder target, int[] failures) {
    return formula.get().write(target, position -> failures[position]);
  }

  @Override
  public boolean series() {
    return false;
  }

  @Override
  public boolean ordered() {
    return true;
  }

  @Override
  public boolean coherent() {
    return coherent;
  }
}
