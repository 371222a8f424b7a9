package org.wearbench.engine.firststudy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Glance;
import org.wearbench.core.data.Interpretation;
import org.wearbench.core.data.Interpretation.Instructions;

/**
 * One way to read a file, as data of some kind.
 *
 * @param kind the name of the dataset's kind
 */
public record ReadingChoice(String kind, Interpretation interpretation) {
  private static final int MOST_OFFERED = 12;

  /** Those that a kind sees. One that only gives a likeness is weighed by that. */
  static List<ReadingChoice> of(String kind, Glance glance) {
    if (!glance.interpretations().isEmpty() || glance.likeness() == Glance.Likeness.NONE) {
      return glance.interpretations().stream().map(each -> new ReadingChoice(kind, each)).toList();
    }
    double weight =
        switch (glance.likeness()) {
          case CERTAIN -> Double.POSITIVE_INFINITY;
          case CLEAR -> 3 * Interpretation.MARGIN;
          case LIKELY -> Interpretation.MARGIN;
          default -> -3 * Interpretation.MARGIN;
        };
    return List.of(
        new ReadingChoice(
            kind,
            new Interpretation(
                "data of the kind \"" + kind + "\"",
                weight,
                List.of(),
                Instructions.NONE,
                Instructions.NONE,
                glance.timeUnit())));
  }

  /** The weightiest, and then those that it does not clearly beat. */
  static List<ReadingChoice> closest(List<ReadingChoice> all) {
    double best = all.stream().mapToDouble(ReadingChoice::weight).max().orElse(0);
    return all.stream()
        .filter(each -> each.weight() == best || each.weight() > best - Interpretation.MARGIN)
        .sorted(Comparator.comparingDouble(each -> -each.weight()))
        .limit(MOST_OFFERED)
        .toList();
  }

  /** Asks which of several is meant, with the options of the command line that answer. */
  static Problem question(List<ReadingChoice> close) {
    return new Problem(
        "kind",
        "The file can be read in "
            + close.size()
            + " ways, and it does not show which is meant. Add the options of one; the likeliest is first."
            + IntStream.range(0, close.size())
                .mapToObj(
                    i ->
                        "\n  "
                            + (i + 1)
                            + ". As "
                            + close.get(i).account()
                            + "\n     "
                            + close.get(i).options())
                .collect(Collectors.joining()));
  }

  private double weight() {
    return interpretation.weight();
  }

  /** What the file would be, and what speaks for that, to follow "read as". */
  public String account() {
    return interpretation.description()
        + (interpretation.reasons().isEmpty()
            ? ""
            : ": " + String.join("; ", interpretation.reasons()))
        + ".";
  }

  /** What a user must say to get it, the kind included. */
  public Instructions answer() {
    return Instructions.of("kind", kind).plus(interpretation.choice());
  }

  private String options() {
    return Stream.concat(
            answer().attributes().entrySet().stream()
                .map(
                    attribute ->
                        "--read " + quoted(attribute.getKey() + "=" + attribute.getValue())),
            answer().columns().stream()
                .map(column -> "--column " + quoted(column.name() + "=" + column.role())))
        .collect(Collectors.joining(" "));
  }

  /** Double quotes suit every shell, but only single ones keep a Unix shell from expanding. */
  private static String quoted(String argument) {
    if (argument.matches("[\\p{L}\\p{N}_=.-]+")) {
      return argument;
    }
    return argument.matches("[^\"$`\\\\!]*")
        ? '"' + argument + '"'
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
