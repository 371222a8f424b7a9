package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;

/** States with a Weibull stay in each (Limnios and Oprişan 2001). */
public final class SemiMarkovKind implements ProcessKind, Variants {
  private static final int MOST_STATES = 20;

  /** Rows typed with six digits, as in 0.333333, sum to 1 within this. */
  private static final double TYPED = 1e-5;

  static final String JUMPS = "jumps";
  static final String REMAINDER = "remainder";
  static final Parameter SHAPES =
      Parameter.of(
              Parameter.Type.LIST,
              "shapes",
              "Shape",
              "For each state, the Weibull shape of a stay: above 1 if leaving grows likelier with the time in it.")
          .in(Domain.NON_NEGATIVE)
          .findable();
  static final Parameter SCALES =
      Parameter.of(
              Parameter.Type.LIST,
              "scales",
              "Scale",
              "For each state, the Weibull scale of a stay.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .findable();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Semi-Markov component",
        "A part that stays in each state for a Weibull time, and then jumps to another. It is new in the first, and down in those whose damage score is 1 or more. It is fitted to the same table of stays as markov.",
        Parameter.of(
                Parameter.Type.MATRIX,
                JUMPS,
                "Chance of the jump",
                "The chance that each column's state follows each row's. A row sums to 1, or is all 0 for a state that is never left, whose stay is ignored.")
            .in(Domain.closed(0, 1))
            .findable(),
        SHAPES,
        SCALES,
        MarkovChainKind.SCORES,
        MarkovChainKind.STATES,
        Parameter.of(
                Parameter.Type.LIST,
                REMAINDER,
                "Remainder",
                "For each row of jumps, the column (from 1) that takes what the others leave, or 0 for none. A fit sets it to the commonest jump.")
            .in(Domain.closed(0, MOST_STATES))
            .optional());
  }

  /** An ignored stay may be typed as 0, but an estimated one is positive. */
  @Override
  public Settings complete(Settings written) {
    Settings settings = written;
    for (Parameter stay : List.of(SHAPES, SCALES)) {
      Optional<Unknown> open = written.unknown(stay.name());
      if (open.isPresent()) {
        settings =
            settings.finding(new Unknown(stay.positive(), open.get().min(), open.get().max()));
      }
    }
    return settings;
  }

  @Override
  public Settings settle(Settings written, Dataset data, ResultBuilder notes) {
    return written.unknown(JUMPS).isPresent()
        ? written.fixing(
            Values.NONE.with(REMAINDER, SemiMarkovLikelihood.commonest(log(data, written))))
        : written;
  }

  @Override
  public ProcessModel create(Values values) {
    return chain(values);
  }

  static SemiMarkovChain chain(Values values) {
    List<String> names = MarkovChainKind.stateNames(values);
    if (names.size() > MOST_STATES) {
      throw new Problem(
          "scores",
          "At most " + MOST_STATES + " states can be followed. Merge some, or use markov.");
    }
    double[][] jumps = jumps(values, names);
    List<Optional<WeibullLife>> stays = new ArrayList<>();
    for (int state = 0; state < jumps.length; state++) {
      stays.add(
          StatUtils.sum(jumps[state]) == 0
              ? Optional.empty()
              : Optional.of(
                  new WeibullLife(ofStay(values, SHAPES, state), ofStay(values, SCALES, state))));
    }
    return new SemiMarkovChain(names, jumps, stays, values.list("scores"));
  }

  static double ofStay(Values values, Parameter parameter, int state) {
    double[] list = values.list(parameter.name());
    int size = values.list("scores").length;
    if (list.length != size || list[state] == 0) {
      throw new Problem(
          parameter.name(),
          "Give "
              + size
              + " "
              + parameter.name()
              + ", one for each score, and above 0 for each state that can be left.");
    }
    return list[state];
  }

  /** The jumps, with each remainder filled in. */
  static double[][] jumps(Values values, List<String> names) {
    double[][] jumps = values.matrix(JUMPS);
    int size = names.size();
    if (jumps.length != size || jumps[0].length != size) {
      throw new Problem(
          JUMPS, "jumps must have " + size + " rows of " + size + " numbers, one for each score.");
    }
    double[] remainder = values.has(REMAINDER) ? values.list(REMAINDER) : new double[size];
    if (remainder.length != size
        || Arrays.stream(remainder).anyMatch(to -> to > size || to != (int) to)) {
      throw new Problem(
          REMAINDER,
          "Give " + size + " whole numbers from 0 to " + size + ", or leave remainder out.");
    }
    for (int from = 0; from < size; from++) {
      double[] row = jumps[from];
      int last = (int) remainder[from] - 1;
      if (last >= 0) {
        row[last] = 0;
        row[last] = Math.max(0, 1 - StatUtils.sum(row));
      }
      double sum = StatUtils.sum(row);
      if (sum > 0 && Math.abs(sum - 1) > TYPED) {
        throw new Problem(
            JUMPS,
            "The chances of the jumps from \""
                + names.get(from)
                + "\" sum to "
                + Digits.of(sum, 7)
                + ". Make them sum to 1, or all 0 if it is never left.");
      }
      jumps[from] = sum > 0 ? MathArrays.normalizeArray(row, 1) : row;
    }
    return jumps;
  }

  @Override
  public boolean describes(Dataset data) {
    return TransitionLog.isIn(data);
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new SemiMarkovLikelihood(log(data, settings), settings.given());
  }

  private static TransitionLog log(Dataset data, Settings settings) {
    return new TransitionLog(
        data.require(TableData.class, "table"), MarkovChainKind.stateNames(settings.given()));
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    if (!context.has("scores")) {
      return List.of();
    }
    Values states = Values.NONE.with("scores", context.get("scores"));
    return List.of(
        new Variant(
            "",
            complete(
                Settings.defaults(declaration())
                    .fixing(
                        context.has("states")
                            ? states.with("states", context.get("states"))
                            : states))));
  }
}
