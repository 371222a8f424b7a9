package org.wearbench.systems.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.numerics.IncompleteGamma;

/**
 * Logged stays, summed by state. A stay that ends in no other state was still going on when the log
 * ended.
 */
final class TransitionLog {
  static final String[] FROM = {"from_state", "from", "from state", "fromState", "origin"};
  static final String[] TO = {"to_state", "to", "to state", "toState", "destination"};
  private static final Map<String, String> SYNONYMS =
      Map.of("working", "up", "ok", "up", "good", "up", "failed", "down");
  private final List<String> names;
  private final long[][] counts;
  private final double[] times;

  /**
   * For each state, the lengths of its stays with their numbers: those that ended, and those that
   * did not.
   */
  private final List<SortedMap<Double, Long>> ended = new ArrayList<>();

  private final List<SortedMap<Double, Long>> open = new ArrayList<>();
  private long stays;

  TransitionLog(TableData table, List<String> names) {
    this.names = names;
    counts = new long[names.size()][names.size()];
    names.forEach(
        name -> {
          ended.add(new TreeMap<>());
          open.add(new TreeMap<>());
        });
    int fromColumn = table.column(FROM);
    int toColumn = table.column(TO);
    int durationColumn = table.column("duration", "time", "stay");
    OptionalInt countColumn = table.find("count");
    for (int row = 0; row < table.rows().size(); row++) {
      int from = state(names, table, row, fromColumn);
      String word = table.text(row, toColumn);
      int to =
          !names.contains(word) && (word.isEmpty() || StateColumns.censored(word))
              ? from
              : state(names, table, row, toColumn);
      long count = StateColumns.count(table, row, countColumn);
      counts[from][to] += to == from ? 0 : count;
      (to == from ? open : ended)
          .get(from)
          .merge(StateColumns.size(table, row, durationColumn), count, Long::sum);
      stays += count;
    }
    times =
        IntStream.range(0, names.size())
            .mapToDouble(
                state ->
                    sum(ended.get(state), length -> length)
                        + sum(open.get(state), length -> length))
            .toArray();
  }

  /** Whether some data are a table of stays. */
  static boolean isIn(Dataset data) {
    return data.as(TableData.class)
        .filter(table -> table.find(FROM).isPresent() && table.find(TO).isPresent())
        .isPresent();
  }

  /** The state that an entry names. */
  static int state(List<String> names, TableData table, int row, int column) {
    String word = table.text(row, column);
    UnaryOperator<String> plain =
        name -> SYNONYMS.getOrDefault(name.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    IntPredicate[] tests = {
      state -> names.get(state).equalsIgnoreCase(word),
      state -> plain.apply(names.get(state)).equals(plain.apply(word)),
      state -> Integer.toString(state).equals(word) && !names.get(0).matches("\\d+")
    };
    return Arrays.stream(tests)
        .flatMapToInt(test -> IntStream.range(0, names.size()).filter(test))
        .findFirst()
        .orElseThrow(
            () ->
                StateColumns.at(
                    table,
                    row,
                    "\""
                        + word
                        + "\" is not a state of this model. Its states are: "
                        + String.join(", ", names)
                        + "."));
  }

  private static double sum(SortedMap<Double, Long> lengths, DoubleUnaryOperator function) {
    return lengths.entrySet().stream()
        .mapToDouble(stay -> stay.getValue() * function.applyAsDouble(stay.getKey()))
        .sum();
  }

  List<String> names() {
    return names;
  }

  long stays() {
    return stays;
  }

  long count(int from, int to) {
    return counts[from][to];
  }

  /** The number of stays in a state that ended. */
  long departures(int state) {
    return Arrays.stream(counts[state]).sum();
  }

  /** The sum of a function of the length, over the stays in a state that ended. */
  double sumEnded(int state, DoubleUnaryOperator function) {
    return sum(ended.get(state), function);
  }

  /** The same over those that had not, and had lasted some time. */
  double sumOpen(int state, DoubleUnaryOperator function) {
    return sum(open.get(state).tailMap(Double.MIN_VALUE), function);
  }

  /** The longest stay in a state, ended or not. */
  double longest(int state) {
    return Stream.of(ended.get(state), open.get(state))
        .filter(lengths -> !lengths.isEmpty())
        .mapToDouble(SortedMap::lastKey)
        .max()
        .orElse(0);
  }

  /** The total time spent in a state. */
  double time(int state) {
    return times[state];
  }

  /**
   * The number of such transitions over the time in their origin.
   *
   * @throws Problem if no time was spent there
   */
  double rate(int from, int to) {
    if (times[from] == 0) {
      throw new Problem(
          "dataset",
          "The log holds no time in the state \""
              + names.get(from)
              + "\", so the rates out of it cannot be estimated. Give them values, or add such"
              + " stays.");
    }
    return counts[from][to] / times[from];
  }

  /**
   * Σ count·ln rate − Σ time·(total rate), with an Erlang law for a stay of several stages
   * (Billingsley 1961).
   */
  double logLikelihood(StateDiagram diagram) {
    double sum = 0;
    for (int from = 0; from < counts.length; from++) {
      for (int to = 0; to < counts.length; to++) {
        sum += counts[from][to] == 0 ? 0 : counts[from][to] * Math.log(diagram.rates()[from][to]);
      }
      double stages = diagram.stagesOf(from);
      double rate = stages * diagram.total(from);
      sum +=
          stages == 1
              ? -rate * times[from]
              : sum(
                      ended.get(from),
                      length ->
                          Math.log(stages)
                              + (stages - 1) * Math.log(rate * length)
                              - rate * length
                              - LogGamma.value(stages))
                  + sum(open.get(from), length -> IncompleteGamma.logUpper(stages, rate * length));
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }
}
