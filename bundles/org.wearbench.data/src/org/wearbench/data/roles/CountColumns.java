package org.wearbench.data.roles;

import java.util.List;
import java.util.Set;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.sheet.ColumnProfile;
import org.wearbench.data.sheet.Sheet;

/**
 * Tells a column that says how many like rows a row stands for from one that counts other things.
 */
public final class CountColumns {
  /** With these words alone, a header is clearly that of such a count. */
  private static final Set<String> PLAIN =
      Set.of(
          ("n no num of in at the de d du des en state group groupe interval intervalle row unit"
                  + " unites item items part parts piece pieces specimens samples components"
                  + " composants devices systems cases obs observations failed failure failures replacements remplacements pannes"
                  + " defaillances event events evenements")
              .split(" "));

  /** What a unit has or undergoes, which is a covariate of its life. */
  private static final Set<String> OTHER_THINGS =
      Set.of(
          ("start starts startups demarrages stops repair repairs reparations overhauls inspections"
                  + " visits operations manoeuvres landings trips previous prior stages poles teeth"
                  + " phases cylinders")
              .split(" "));

  private CountColumns() {}

  /**
   * Whether a header counts or measures something else, as "Number of starts" and "Frequency (Hz)"
   * do.
   */
  public static boolean isOfOtherThings(Header header) {
    return header.words().stream().anyMatch(OTHER_THINGS::contains)
        || header.has("frequency", "freq")
            && (header.has("hz", "khz") || header.unit().endsWith("Hz"));
  }

  private static boolean isDoubtful(Header header, ColumnProfile profile) {
    boolean plain =
        header.strength(Role.COUNT) > 1
            || header.words().stream()
                .allMatch(word -> PLAIN.contains(word) || Role.COUNT.isNamedBy(word));
    boolean serial =
        header.has("number", "n", "units")
            && header.words().size() == 1
            && profile.filled() > 4
            && profile.isAllDifferent();
    boolean ordinal = header.has("number") && header.has("failure", "event") && header.has("of");
    return !plain || serial || ordinal;
  }

  /** Whether a header counts the units that were examined, as "Sample size" does. */
  public static boolean isOfExamined(Header header) {
    return header.unit().isEmpty()
        && !header.namesTimes()
        && (header.has(
                "inspected", "tested", "examined", "checked", "sampled", "inspectes", "testes")
            || header.has("size") && header.has("sample", "lot", "batch")
            || header.has("on") && header.has("test")
            || header.has("at") && header.has("risk"));
  }

  /** Whether a header counts the units that still work, as "Surviving" and "Not cracked" do. */
  public static boolean isOfSurvivors(Header header) {
    return !header.namesTimes()
        && (header.has(
                "surviving", "survivors", "survived", "survivants", "alive", "unfailed", "passed")
            || header.has("not", "non") && Topic.FAILURES.isIn(header));
  }

  /** Warns if the column that a header made the count may hold something else. */
  public static void warnOfDoubt(LoadedColumns body) {
    ColumnRoles roles = body.roles();
    Sheet sheet = body.sheet();
    for (int column : roles.all(Role.COUNT)) {
      if (!roles.isGiven(column) && isDoubtful(sheet.header(column), sheet.profile(column))) {
        ask(roles, column);
        body.result()
            .warn(
                "Each row was counted as many times as "
                    + sheet.name(column)
                    + " says. If that is right, say so with "
                    + Role.COUNT.tag()
                    + "; if not, add "
                    + Role.IGNORE.tag()
                    + ".");
      }
    }
  }

  /** Asks whether a column is the count. */
  public static void ask(ColumnRoles roles, int column) {
    roles
        .sheet()
        .ask(
            List.of(
                roles.answer(column, Role.COUNT, "says how many like rows a row stands for"),
                roles.answer(column, Role.COVARIATE, "is no such count")));
  }
}
