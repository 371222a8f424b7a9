package org.wearbench.data.roles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.cells.Status;
import org.wearbench.data.cells.Topic;
import org.wearbench.data.columns.LabelColumn;
import org.wearbench.data.sheet.Answer;
import org.wearbench.data.sheet.Sheet;

/** Decodes a column of statuses. */
public final class StatusCodes {
  private static final String SETTLE =
      "Say which code means a failure, as in failureCode=\"1\" or failureCode=\"0\".";
  private final LoadedColumns body;
  private final LabelColumn column;
  private final Header header;
  private final Set<String> failures;
  private final List<String> keys;

  /** The meanings that the study gives to codes other than failures. */
  private final Map<String, Status> listed = new HashMap<>();

  private final boolean log;

  /** The labels that were taken as failure modes. */
  private final Set<String> modes = new TreeSet<>();

  private StatusCodes(LoadedColumns body, LabelColumn column, boolean log) {
    this.log = log;
    this.body = body;
    this.column = column;
    header = body.sheet().header(column.index());
    failures = codes(body.sheet(), ReadOptions.FAILURE_CODE);
    codes(body.sheet(), ReadOptions.PREVENTIVE_CODE)
        .forEach(code -> listed.put(code, Status.PREVENTIVE));
    codes(body.sheet(), ReadOptions.END_CODE).forEach(code -> listed.put(code, Status.RUNNING));
    codes(body.sheet(), ReadOptions.IGNORE_CODE).forEach(code -> listed.put(code, Status.IGNORED));
    if (listed.keySet().stream().anyMatch(failures::contains)) {
      throw new Problem(
          ReadOptions.FAILURE_CODE,
          "A code of a failure is also listed as another event. Give each code one meaning.");
    }
    keys = column.names().stream().map(StatusCodes::key).toList();
  }

  /**
   * The status of each of the column's names.
   *
   * @param allowed those that this kind of data knows
   * @throws Problem at the first cell whose meaning is not clear
   */
  public static List<Status> decode(LoadedColumns body, LabelColumn column, Set<Status> allowed) {
    StatusCodes statuses = new StatusCodes(body, column, allowed.contains(Status.REPAIR));
    List<Status> decoded = new ArrayList<>();
    for (int code = 0; code < column.names().size(); code++) {
      Status status = statuses.meaningOf(code);
      if (!allowed.contains(status)) {
        throw statuses.unknown(code);
      }
      decoded.add(status);
    }
    if (!statuses.modes.isEmpty()) {
      body.result()
          .add(
              new Message(
                  Message.Severity.WARNING,
                  "The events "
                      + Cells.quoted(String.join(", ", statuses.modes))
                      + " were all taken as failures, of different modes. If some are not, list the failures with failureCode=\"…\" and the others with preventiveCode or ignoreCode.",
                  ReadOptions.FAILURE_CODE));
    }
    if (!statuses.failures.isEmpty() && !decoded.contains(Status.FAILED)) {
      body.result().warn("No row has the status that failureCode names. Check that attribute.");
    }
    body.result()
        .info(
            "In "
                + body.sheet().name(column.index())
                + ", "
                + IntStream.range(0, decoded.size())
                    .mapToObj(
                        code ->
                            Cells.quoted(column.names().get(code))
                                + " means "
                                + meaning(decoded.get(code)))
                    .sorted()
                    .limit(12)
                    .collect(Collectors.joining(", "))
                + ".");
    return decoded;
  }

  private static Set<String> codes(Sheet sheet, String attribute) {
    return sheet.options().optionalText(attribute).stream()
        .flatMap(codes -> Stream.of(codes.split(",")))
        .map(code -> code.strip().equals("blank") ? "" : key(code.strip()))
        .collect(Collectors.toSet());
  }

  private Status meaningOf(int code) {
    Status status = listed.get(keys.get(code));
    return status != null ? status : failures.isEmpty() ? guess(code) : given(code);
  }

  /** In a log, a label under "Failure" or "Cause", or one such as "Mode A", names what failed. */
  private Status asMode(int code) {
    String name = column.names().get(code);
    if (!log || Cells.isMissing(name) || Cells.isDatum(name) || !namesAMode(header, name)) {
      throw unknown(code);
    }
    modes.add(name);
    return Status.FAILED;
  }

  private static String key(String cell) {
    return Status.truth(cell).map(yes -> yes ? "1" : "0").orElse(Status.key(cell));
  }

  private static String meaning(Status status) {
    return switch (status) {
      case FAILED, REPAIR -> "failed";
      case RUNNING -> "still running";
      case LEFT -> "failed before that age";
      case INTERVAL -> "failed within the interval";
      case PREVENTIVE -> "a preventive action";
      case IGNORED -> "a row to leave out";
    };
  }

  private Status given(int code) {
    if (failures.contains(keys.get(code))) {
      return Status.FAILED;
    }
    Optional<Status> word =
        Status.of(column.names().get(code))
            .filter(status -> status != Status.FAILED && status != Status.REPAIR);
    // Two codes that are not failures could be a slip of the hand.
    Optional<String> other =
        keys.stream()
            .filter(
                key ->
                    !failures.contains(key)
                        && !listed.containsKey(key)
                        && Status.of(key)
                            .filter(status -> status != Status.FAILED && status != Status.REPAIR)
                            .isEmpty())
            .findFirst();
    if (log && word.isEmpty() && !Cells.isDatum(keys.get(code)) && !keys.get(code).isEmpty()) {
      // Beside other meanings, a further word is more likely a third sort of work than the end.
      if (!listed.isEmpty()
          || keys.stream().anyMatch(key -> Status.of(key).equals(Optional.of(Status.RUNNING)))) {
        throw unknown(code);
      }
      body.result()
          .add(
              new Message(
                  Message.Severity.WARNING,
                  Cells.quoted(column.names().get(code))
                      + " was taken as the end of observation. Say what it is with endCode, preventiveCode or ignoreCode.",
                  ReadOptions.END_CODE));
    }
    return word.orElseGet(
        () ->
            other
                .filter(keys.get(code)::equals)
                .map(key -> Status.RUNNING)
                .orElseThrow(() -> unknown(code)));
  }

  private Status guess(int code) {
    String name = column.names().get(code);
    if (log
        && Topic.MONEY.isIn(header)
        && listed.get("0") == Status.RUNNING
        && Cells.isDatum(name)) {
      // Where a cost of 0 marks the end, any other is that of a repair.
      return Status.FAILED;
    }
    Optional<Boolean> truth = truth(name);
    if (truth.isEmpty()) {
      return Status.of(name).orElseGet(() -> asMode(code));
    }
    return truth.get() == yesMeansFailed(code) ? Status.FAILED : Status.RUNNING;
  }

  /**
   * Beside T, F is false; beside N, O is oui; and where some cells are ticked, an empty one is no.
   */
  private Optional<Boolean> truth(String name) {
    List<String> names = column.names();
    if (name.equalsIgnoreCase("F") && names.stream().anyMatch("T"::equalsIgnoreCase)
        || name.isEmpty()
            && names.size() > 1
            && names.stream().allMatch(other -> other.isEmpty() || other.equalsIgnoreCase("x"))) {
      return Optional.of(false);
    }
    return name.equalsIgnoreCase("O") && names.stream().anyMatch("N"::equalsIgnoreCase)
        ? Optional.of(true)
        : Status.truth(name);
  }

  private boolean yesMeansFailed(int code) {
    boolean failure =
        header.has(
            "event",
            "events",
            "evenement",
            "failed",
            "failure",
            "failures",
            "fail",
            "defaillance",
            "defaillant",
            "panne",
            "delta",
            "dead",
            "uncensored");
    boolean survival =
        header.has(
                "censored",
                "suspended",
                "suspension",
                "suspendu",
                "running",
                "survived",
                "alive",
                "working")
            || header.text().toLowerCase(Locale.ROOT).contains("censuré")
            || !failure && saysRunning();
    boolean censoring = !survival && header.has("censor", "censoring", "cens", "censure");
    Matcher legend = Pattern.compile("\\b([01]) ?[=:] ?(\\p{L}+)").matcher(header.text());
    if (legend.find() && Status.of(legend.group(2)).isPresent()) {
      return legend.group(1).equals("1") == (Status.of(legend.group(2)).get() == Status.FAILED);
    }
    if (survival && header.has("left", "gauche", "interval", "intervalle")) {
      throw body.at(
          column.firstRowOf(code),
          column,
          "a yes or no cannot say how a unit is censored. Write the status as failed, running, left"
              + " or interval.");
    }
    if (censoring
        || failure && survival
        || header.has("not", "no", "non") && (failure || survival)) {
      body.sheet()
          .ask(
              List.of(
                  Answer.of(ReadOptions.FAILURE_CODE, "1", "1 or yes means failed"),
                  Answer.of(ReadOptions.FAILURE_CODE, "0", "1 or yes means censored")));
      throw body.sheet()
          .at(
              ReadOptions.FAILURE_CODE,
              body.line(column.firstRowOf(code)),
              column.index(),
              "under this header, 1 may mean failed or censored. " + SETTLE);
    }
    if (!failure) {
      String text =
          "In "
              + body.sheet().name(column.index())
              + ", 1 or true was taken to mean "
              + (survival ? "censored" : "failed")
              + ". If it means "
              + (survival ? "failed, set failureCode=\"1\"." : "censored, set failureCode=\"0\".");
      body.result()
          .add(
              new Message(
                  survival || header.has("status", "statut")
                      ? Message.Severity.INFO
                      : Message.Severity.WARNING,
                  text,
                  ReadOptions.FAILURE_CODE));
    }
    return !survival;
  }

  /** Whether the whole header is a word such as "In service" or "OK". */
  private boolean saysRunning() {
    return header.text().length() > 1
        && !header.has("censor", "censoring", "cens", "censure", "end", "ended", "fin", "removed")
        && Status.of(header.text()).equals(Optional.of(Status.RUNNING));
  }

  private Problem unknown(int code) {
    String name = column.names().get(code);
    return body.sheet()
        .at(
            ReadOptions.FAILURE_CODE,
            body.line(column.firstRowOf(code)),
            column.index(),
            (name.isEmpty()
                    ? "the status is missing"
                    : "the meaning of the status " + Cells.quoted(name) + " is not clear")
                + ". "
                + remedy());
  }

  private String remedy() {
    if (!log) {
      return "Write a word such as failed or censored, or list the codes that mean a failure with failureCode=\"…\". If they name failure modes, say so with "
          + Role.MODE.tag()
          + ".";
    }
    String unclear =
        IntStream.range(0, keys.size())
            .filter(
                code ->
                    !failures.contains(keys.get(code))
                        && !listed.containsKey(keys.get(code))
                        && Status.of(keys.get(code)).isEmpty())
            .mapToObj(column.names()::get)
            .sorted()
            .limit(12)
            .map(Cells::quoted)
            .collect(Collectors.joining(", "));
    return "In a repair log, write failure, preventive or end; or list your own codes"
        + (unclear.isEmpty() ? "" : " (" + unclear + ")")
        + " by meaning, separated by commas, with failureCode=\"…\", preventiveCode, endCode and ignoreCode.";
  }

  /**
   * Whether the first rows of a column hold a code that failureCode lists, or else a word for a
   * failure.
   */
  public static boolean holdsAFailure(Sheet sheet, int column) {
    Set<String> given = codes(sheet, ReadOptions.FAILURE_CODE);
    return sheet.profile(column).cells().stream()
        .distinct()
        .anyMatch(
            cell ->
                given.isEmpty()
                    ? cell.length() > 1
                        && Status.of(cell)
                            .filter(status -> status == Status.FAILED || status == Status.REPAIR)
                            .isPresent()
                    : given.contains(key(cell)));
  }

  /** Whether a cell is a word for a unit that still runs, or a code that endCode lists. */
  public static boolean isEnd(Sheet sheet, String cell) {
    return Status.of(cell).equals(Optional.of(Status.RUNNING))
        || codes(sheet, ReadOptions.END_CODE).contains(key(cell));
  }

  /** Whether a label in a log, under this header, says what failed. */
  public static boolean namesAMode(Header header, String label) {
    return Status.key(label).matches("mode.{1,3}|.*(failure|fault|panne).*")
        || header.strength(Role.MODE) > 0
        || header.has("failure", "fault", "panne", "defaillance");
  }
}
