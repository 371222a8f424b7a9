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

/** A load that switches between states at equal steps (Huynh 2011, equations 7.8 and 7.9). */
public final class MarkovEnvironmentKind implements PartKind {
  private static final String STEP = "step";
  private static final int MOST_STATES = 16;

  /** Rows typed with six digits, as in 0.333333, sum to 1 within this. */
  private static final double TYPED = 1e-5;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Markov environment",
        "A load that switches at random between states, such as calm and rough weather, and is observed at no cost. It raises the stress on a crack, and speeds up the clock of any other wear.",
        Parameter.of(
            Parameter.Type.LIST,
            "stresses",
            "Extra log-stresses",
            "One for each state, usually 0 for the first. For a crack, a state multiplies the stress by exp(this), and so the growth by exp(exponent × this). Other wear runs exp(this) times as fast."),
        Parameter.of(
                Parameter.Type.MATRIX,
                "transitions",
                "Transitions",
                "The chance, at each step, of going from the row's state to the column's. Each row sums to 1.")
            .in(Domain.closed(0, 1)),
        Parameter.choice(
            "atReplacement",
            "At a replacement",
            "carry: the load runs on, as real weather does. reset: each new unit starts in the first state. chained: each starts in the state in which an unmaintained one would have failed, which serves only to reproduce Huynh (2011). The choice can double a cost rate.",
            "carry",
            "reset",
            "chained"),
        Parameter.number(
                STEP,
                "Step",
                "The time for which a state holds before the next is drawn. A crack has the step of its process; any other wear needs this one.")
            .positive()
            .unit("{time}")
            .optional());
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
    Wear wear =
        subject
            .wear()
            .orElseThrow(
                () ->
                    new Problem(
                        "An environment drives wear, and this process has no level of wear. Remove it, or use covariates."));
    if (subject.as(DirectWear.class).isEmpty() || Double.isInfinite(wear.threshold())) {
      throw new Problem(
          "An environment needs wear with a fixed threshold. Give the component a threshold, and no strength.");
    }
    LoadedProcess process = driven(wear, loads, values);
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

  private static LoadedProcess driven(Wear wear, LoadChain loads, Values values) {
    double own = wear.process().timeStep();
    Optional<LoadSensitive> sensitive = wear.process().as(LoadSensitive.class);
    if (sensitive.isPresent()) {
      if (values.optionalNumber(STEP).orElse(own) != own) {
        throw new Problem(
            STEP,
            "The load on a crack changes at the steps of its process, "
                + Digits.of(own)
                + " apart. Remove this step.");
      }
      return sensitive.get().loadedBy(loads, wear);
    }
    if (own > 0) {
      throw new Problem(
          "This process moves in whole steps, so its clock cannot run faster. Remove the environment.");
    }
    if (!values.has(STEP)) {
      throw new Problem(
          STEP,
          "The transitions are chances per step, and this process has no step. Give the environment its own step.");
    }
    return AcceleratedProcess.of(wear, loads, values.number(STEP));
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
