package org.wearbench.data.sheet;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;

/** What was passed over, by reason, so that no row is dropped in silence. */
public final class SkippedRows {
  private static final int LISTED = 8;

  /** Why something was passed over. A doubtful reason gives a warning. */
  public enum Reason {
    TITLE("line above the table", "lines above the table", false),
    COMMENT("comment", "comments", false),
    EMPTY("empty row", "empty rows", false),
    UNITS("row of units", "rows of units", false),
    HEADER("repeated header", "repeated headers", false),
    NO_COUNT("row with a count of 0", "rows with a count of 0", false),
    IGNORED_CODE("row with a code to leave out", "rows with codes to leave out", false),
    COMMENTED_ROW("row of data marked as a comment", "rows of data marked as comments", true),
    NOTE("row that holds only a note", "rows that hold only a note", true),
    SUMMARY("row of totals or means", "rows of totals or means", true),
    NO_READING("missing reading", "missing readings", true);

    private final String one;
    private final String several;
    private final boolean doubtful;

    Reason(String one, String several, boolean doubtful) {
      this.one = one;
      this.several = several;
      this.doubtful = doubtful;
    }
  }

  private final long[] counts = new long[Reason.values().length];
  private final Map<Reason, Set<Integer>> lines = new EnumMap<>(Reason.class);

  public void add(Reason reason, int line) {
    counts[reason.ordinal()]++;
    Set<Integer> first = lines.computeIfAbsent(reason, key -> new TreeSet<>());
    if (first.size() <= LISTED) {
      first.add(line);
    }
  }

  public void report(ResultBuilder result) {
    if (lines.isEmpty()) {
      result.info("No row was skipped.");
    }
    lines.forEach(
        (reason, first) -> {
          long count = counts[reason.ordinal()];
          String text =
              "Skipped "
                  + Digits.of(count)
                  + " "
                  + (count == 1 ? reason.one : reason.several)
                  + ", on line"
                  + (first.size() == 1 ? " " : "s ")
                  + first.stream()
                      .limit(LISTED)
                      .map(String::valueOf)
                      .collect(Collectors.joining(", "))
                  + (first.size() > LISTED ? " and others." : ".");
          result.add(reason.doubtful ? Message.warning(text) : Message.info(text));
        });
  }
}
