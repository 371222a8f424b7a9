package org.wearbench.data.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
import org.wearbench.data.cells.Status;
import org.wearbench.data.columns.LabelColumn;

/** Decodes a column of statuses. */
public final class StatusCodes {
  private static final String SETTLE =
      "Say which code means a failure, as in failureCode=\"1\" or failureCode=\"0\".";
  private final LoadedColumns body;
  private final LabelColumn column;
  private final Header header;
  private final Set<String> failures;
  private final List<String> keys;

  private StatusCodes(LoadedColumns body, LabelColumn column) {
    this.body = body;
    this.column = column;
    header = body.sheet().header(column.index());
    failures =
        body.sheet().options().optionalText(ReadOptions.FAILURE_CODE).stream()
            .flatMap(codes -> Stream.of(codes.split(",")))
            .map(code -> code.strip().equals("blank") ? "" : key(code.strip()))
            .collect(Collectors.toSet());
    keys = column.names().stream().map(StatusCodes::key).toList();
  }

  /**
   * The status of each of the column's names.
   *
   * @param allowed those that this kind of data knows
   * @throws Problem at the first cell whose meaning is not clear
   */
  public static List<Status> decode(LoadedColumns body, LabelColumn column, Set<Status> allowed) {
    StatusCodes statuses = new StatusCodes(body, column);
    List<Status> decoded = new ArrayList<>();
    for (int code = 0; code < column.names().size(); code++) {
      Status status = statuses.failures.isEmpty() ? statuses.guess(code) : statuses.given(code);
      if (!allowed.contains(status)) {
        throw statuses.unknown(code);
      }
      decoded.add(status);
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
                        && Status.of(key)
                            .filter(status -> status != Status.FAILED && status != Status.REPAIR)
                            .isEmpty())
            .findFirst();
    return word.orElseGet(
        () ->
            other
                .filter(keys.get(code)::equals)
                .map(key -> Status.RUNNING)
                .orElseThrow(() -> unknown(code)));
  }

  private Status guess(int code) {
    String name = column.names().get(code);
    Optional<Boolean> truth = truth(name);
    if (truth.isEmpty()) {
      return Status.of(name).orElseThrow(() -> unknown(code));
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
                + ". Write a word such as failed or censored (in a repair log: failure, preventive"
                + " or end), or list the codes that mean a failure with failureCode=\"…\".");
  }
}
