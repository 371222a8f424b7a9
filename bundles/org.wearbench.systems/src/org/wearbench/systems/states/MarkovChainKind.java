package org.wearbench.systems.states;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;

/** Any small Markov chain with damage scores (Paroissin 2015, section 2.1). */
public final class MarkovChainKind extends StateDiagramKind implements Variants {
  private static final int MOST_STATES = 100;
  private static final Parameter RATES =
      Parameter.of(
              Parameter.Type.MATRIX,
              "rates",
              "Rate",
              "The rate from each row's state to each column's. The diagonal is ignored.")
          .unit("1/{time}")
          .findable();

  static final Parameter SCORES =
      Parameter.of(
              Parameter.Type.LIST,
              "scores",
              "Damage score",
              "For each state, how many failed parts it counts as in a system: 0 when sound, 1 when failed, and between when impaired.")
          .in(Domain.closed(0, 1e6));
  static final Parameter STATES =
      Parameter.of(
              Parameter.Type.TEXT,
              "states",
              "State names",
              "As the log writes them, separated by spaces or commas. Left out, they are 0, 1, 2 and so on.")
          .optional();

  @Override
  public Declaration declaration() {
    return declare(
        "Markov component",
        "A part that moves between any states at constant rates. It is new in the first, and down in those whose damage score is 1 or more.",
        RATES,
        SCORES,
        STATES);
  }

  /**
   * A generator may be typed with its negative diagonal, but an estimated rate is never negative.
   */
  @Override
  public Settings complete(Settings written) {
    return written
        .unknown("rates")
        .map(
            open ->
                written.finding(new Unknown(RATES.in(Domain.NON_NEGATIVE), open.min(), open.max())))
        .orElse(written);
  }

  @Override
  public StateDiagram create(Values values) {
    List<String> names = names(values);
    double[][] rates = values.matrix("rates");
    if (rates.length != names.size() || rates[0].length != names.size()) {
      throw new Problem(
          "rates",
          "rates must have "
              + names.size()
              + " rows of "
              + names.size()
              + " numbers, one for each score.");
    }
    for (int from = 0; from < rates.length; from++) {
      rates[from][from] = 0;
      if (StatUtils.min(rates[from]) < 0) {
        throw new Problem(
            "rates",
            "A rate out of the state \""
                + names.get(from)
                + "\" is negative. Only the diagonal may be.");
      }
    }
    return StateDiagram.of(names, values.list("scores"), rates);
  }

  @Override
  List<String> names(Values given) {
    return stateNames(given);
  }

  /** The name of each state that has a score. */
  static List<String> stateNames(Values given) {
    double[] scores = given.list("scores");
    if (scores.length < 2 || scores.length > MOST_STATES || scores[0] != 0) {
      throw new Problem(
          "scores",
          "Give a score for each of 2 to "
              + MOST_STATES
              + " states, beginning with 0 for a new part.");
    }
    List<String> names =
        given
            .optionalText("states")
            .map(text -> List.of(text.split(text.contains(",") ? "\\s*,\\s*" : "\\s+")))
            .orElse(IntStream.range(0, scores.length).mapToObj(Integer::toString).toList());
    if (names.size() != scores.length || Set.copyOf(names).size() != names.size()) {
      throw new Problem(
          "states", "Give " + scores.length + " different names, one for each score.");
    }
    return names;
  }

  @Override
  List<TransitionRate> arrows(Values given) {
    int size = names(given).size();
    return IntStream.range(0, size * size)
        .filter(cell -> cell / size != cell % size)
        .mapToObj(
            cell ->
                new TransitionRate(
                    "rates[" + (cell / size + 1) + "," + (cell % size + 1) + "]",
                    cell / size,
                    cell % size))
        .toList();
  }

  @Override
  boolean allows(Values given, int from, int to) {
    return true;
  }

  @Override
  Values otherEstimates(TransitionLog log, Values given) {
    return Values.NONE
        .with("rates", Value.Numbers.of(new double[log.names().size()][log.names().size()]))
        .with(given);
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    return context.has("scores")
        ? List.of(
            new Variant(
                "",
                complete(
                    Settings.defaults(declaration())
                        .fixing(
                            Stream.of("rates", "jumps", "shapes", "scales", "remainder")
                                .reduce(context, Values::without, (first, second) -> second)))))
        : List.of();
  }
}
