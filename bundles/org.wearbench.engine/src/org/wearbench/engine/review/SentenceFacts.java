package org.wearbench.engine.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sentence taken apart, so that a change of its facts can be told from a change of its words.
 *
 * @param wording the text with a mark in place of each figure and each quoted name
 */
record SentenceFacts(String wording, List<BigDecimal> figures, List<String> names) {
  private static final Pattern FACT =
      Pattern.compile(
          "\"([^\"]*)\"|(?<![\\p{L}\\d.])-?\\d+(?:,\\d{3})*+(?:\\.\\d+)?(?:e-?\\d{1,3})?");

  static SentenceFacts of(String text) {
    List<BigDecimal> figures = new ArrayList<>();
    List<String> names = new ArrayList<>();
    String wording =
        FACT.matcher(text)
            .replaceAll(
                fact -> {
                  if (fact.group().startsWith("\"")) {
                    names.add(fact.group(1));
                    return "\"\"";
                  }
                  figures.add(new BigDecimal(fact.group().replace(",", "")));
                  return "#";
                });
    return new SentenceFacts(wording, figures, names);
  }

  /** Whether it states the same names and figures, in whatever words. */
  boolean statesTheSame(SentenceFacts other) {
    return names.equals(other.names)
        && figures.size() == other.figures.size()
        && IntStream.range(0, figures.size())
            .allMatch(i -> figures.get(i).compareTo(other.figures.get(i)) == 0);
  }

  /** Whether it is the same sentence about other names or figures. */
  boolean contradicts(SentenceFacts other) {
    return wording.equals(other.wording) && !statesTheSame(other);
  }

  /** Whether a figure is a number, rounded to the digits that the figure shows. */
  static boolean rounds(BigDecimal figure, double number) {
    return Tolerances.within(figure.doubleValue(), number, figure.ulp().doubleValue() / 2);
  }
}
