package org.wearbench.parts.environments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadSensitive;
import org.wearbench.support.load.LoadedProcess;

/**
 * A load that switches between states at the steps of a process (Huynh 2011, equations 7.8 and
 * 7.9).
 */
public final class MarkovEnvironmentKind implements PartKind {
  private static final int MOST_STATES = 16;

  /** Rows typed with six digits, as in 0.333333, sum to 1 within this. */
  private static final double TYPED = 1e-5;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Markov environment",
        "A load that switches at random between states, such as calm and rough weather, and is observed at no cost. It needs a paris-erdogan process.",
        Parameter.of(
            Parameter.Type.LIST,
            "stresses",
            "Extra log-stresses",
            "One for each state, usually 0 for the first. A state multiplies the stress by exp(this), and so the growth by exp(exponent × this)."),
        Parameter.of(
                Parameter.Type.MATRIX,
                "transitions",
                "Transitions",
                "The chance, at each step of the process, of going from the row's state to the column's. Each row sums to 1.")
            .in(Domain.closed(0, 1)),
        Parameter.choice(
            "atReplacement",
            "At a replacement",
            "carry: the load runs on, as real weather does. reset: each new unit starts in the first state. chained: each starts in the state in which an unmaintained one would have failed, which serves only to reproduce Huynh (2011). The choice can double a cost rate.",
            "carry",
            "reset",
            "chained"));
  }

  @Override
  public Slot slot() {
    return Slot.ENVIRONMENT;
  }

  @Override
  public Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    Values values = settings.given();
    LoadChain loads = loads(values);
    LoadSensitive steady =
        subject
            .wear()
            .flatMap(wear -> wear.process().as(LoadSensitive.class))
            .orElseThrow(
                () ->
                    new Problem(
                        "An environment changes the stress on a crack, and this process has no stress. Use a paris-erdogan process; for other wear that changes its pace, use modulated-gamma."));
    Wear wear = subject.wear().orElseThrow();
    if (subject.as(DirectWear.class).isEmpty() || Double.isInfinite(wear.threshold())) {
      throw new Problem(
          "An environment needs a crack with a fixed threshold. Give the component a threshold, and no strength.");
    }
    LoadedProcess process = steady.loadedBy(loads, wear);
    String rule = values.text("atReplacement");
    if (rule.equals("chained")) {
      process = process.opening(chained(process, wear, result));
    } else {
      result.info(
          rule.equals("carry")
              ? "The life is that of a unit which starts in state 1. Under a policy the load runs on through each replacement."
              : "Every new unit starts in state 1, whatever the load on the last one.");
    }
    return new LoadedSubject(subject, process, rule.equals("carry"));
  }

  private static LoadChain loads(Values values) {
    double[] stresses = values.list("stresses");
    double[][] transitions = values.matrix("transitions");
    int states = stresses.length;
    if (states > MOST_STATES) {
      throw new Problem(
          "stresses",
          "There are "
              + states
              + " states, and at most "
              + MOST_STATES
              + " can be followed. Merge states of similar stress.");
    }
    if (transitions.length != states || transitions[0].length != states) {
      throw new Problem(
          "transitions",
          "transitions is "
              + transitions.length
              + " by "
              + transitions[0].length
              + ", but stresses lists "
              + states
              + ". Give one row and one column for each state.");
    }
    List<String> wrong = new ArrayList<>();
    for (int row = 0; row < states; row++) {
      double sum = Arrays.stream(transitions[row]).sum();
      if (Math.abs(sum - 1) > TYPED) {
        wrong.add("row " + (row + 1) + " sums to " + Digits.of(sum, 7));
      }
      transitions[row] = Grids.map(transitions[row], chance -> chance / sum);
    }
    if (!wrong.isEmpty()) {
      throw new Problem(
          "transitions",
          "In transitions, "
              + String.join(" and ", wrong)
              + ". Each row holds the chances of the next step's state, staying included, and must sum to 1.");
    }
    return new LoadChain(stresses, transitions);
  }

  /**
   * The long-run law, from state 1, of the chain that goes from the load on a new unit to the load
   * at its failure.
   */
  private static double[] chained(LoadedProcess process, Wear wear, ResultBuilder result) {
    List<Approximation> law = process.loadAtFailure(wear);
    for (int state = 0; state < law.size(); state++) {
      result.add(
          Quantity.of(
              "startsIn[" + (state + 1) + "]",
              "Chance of starting in state " + (state + 1),
              "",
              law.get(state)));
    }
    result.warn(
        "atReplacement = chained starts each unit in the state in which an unmaintained one would have failed. No real system does that: use it to reproduce Huynh (2011), and carry for a real study.");
    return law.stream().mapToDouble(Approximation::value).toArray();
  }
}
