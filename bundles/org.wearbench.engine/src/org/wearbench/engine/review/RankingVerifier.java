package org.wearbench.engine.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.ranking.PolicyRanking;
import org.wearbench.engine.saved.SavedEntry;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * Verifies a saved ranking and its recommendation. Where the policies have moved within their
 * errors, close rivals may change places; so a ranking of another release is also held against the
 * saved results of its policies, which have been verified.
 */
final class RankingVerifier {
  /** Gains are given in percent, to three digits. */
  private static final double GAIN_ROUNDING = 0.005;

  private final SavedEntry entry;
  private final Comparison before;
  private final Comparison now;
  private final StudyResult saved;
  private final StudyResult fresh;
  private final DiscrepancyLog log;

  RankingVerifier(
      SavedEntry entry,
      Comparison before,
      Comparison now,
      StudyResult saved,
      StudyResult fresh,
      DiscrepancyLog log) {
    this.entry = entry;
    this.before = before;
    this.now = now;
    this.saved = saved;
    this.fresh = fresh;
    this.log = log;
  }

  void verify(InheritedError inherited) {
    ResultVerifier verifier = new ResultVerifier(entry, SeedSpread.NONE, log);
    if (!verifier.comparable(now.result())) {
      return;
    }
    List<String> costed =
        now.policies().stream().filter(id -> !policy(saved, id).failed()).sorted().toList();
    boolean settled = inherited.isNone() && costed.size() == now.policies().size();
    if (settled
        ? !before.policies().equals(now.policies())
        : !before.policies().stream().sorted().toList().equals(costed)) {
      log.differs(
          "It is saved as "
              + String.join(", ", before.policies())
              + ", but computed as "
              + String.join(", ", now.policies())
              + ".");
      return;
    }
    ValueVerifier values = new ValueVerifier(log, inherited, SeedSpread.NONE, false);
    Optional<Table> table = before.result().table(PolicyRanking.TABLE).filter(this::isWhole);
    if (settled) {
      values.verify(before.result(), now.result());
      verifier.rest(now.result(), inherited, false, false);
    } else {
      table.ifPresentOrElse(this::rows, () -> log.differs("Its table does not list its policies."));
      log.changed(
          "It follows from the saved costs. With the fresh ones the order is "
              + String.join(", ", now.policies())
              + ", and its other figures are replaced.");
      verifier.chartsAndMessages(now.result(), true);
    }
    if (log.otherRelease()) {
      table.ifPresent(ranking -> recommendation(ranking, settled));
    }
  }

  private boolean isWhole(Table table) {
    return table.rows().size() == before.policies().size()
        && table.columns().stream()
            .map(Table.Column::name)
            .toList()
            .containsAll(List.of("rank", "policy", "costRate", "gain", "instruction"));
  }

  private void rows(Table table) {
    Optional<Quantity> first = policy(saved, before.policies().get(0)).value("costRate");
    Optional<Quantity> above = Optional.empty();
    double lastRank = 1;
    for (int row = 0; row < table.rows().size(); row++) {
      String id = before.policies().get(row);
      Result result = policy(saved, id);
      Optional<Quantity> cost = result.value("costRate");
      boolean ranked = table.cell(row, "rank") instanceof Cell.Figure;
      boolean right =
          table.cell(row, "policy").equals(Cell.of(label(id)))
              && (cost.isEmpty()
                  ? table.cell(row, "costRate").equals(Cell.EMPTY)
                  : Tolerances.same(number(table, row, "costRate"), cost.get().value()))
              && ranked == isRankedNow(id)
              && unbacked(text(table, row, "instruction"), backing(id)).isEmpty();
      if (right && ranked && cost.isPresent() && first.isPresent()) {
        double rank = number(table, row, "rank");
        double gain = 100 * (1 - first.get().value() / cost.get().value());
        right =
            (rank == lastRank || rank == row + 1)
                && (above.isEmpty()
                    || (rank == lastRank
                        ? isClose(above.get(), cost.get())
                        : above.get().value() <= cost.get().value()))
                && (rank == 1
                    || Tolerances.within(
                        number(table, row, "gain"), gain, GAIN_ROUNDING * Math.abs(gain)));
        lastRank = rank;
        above = cost;
      }
      if (!right) {
        log.differs(
            "Its row "
                + (row + 1)
                + " does not follow from the saved result of \""
                + label(id)
                + "\".");
      }
    }
  }

  /** The words of a recommendation may change. What it chooses, and at what cost, may not. */
  private void recommendation(Table table, boolean settled) {
    if (table.rows().isEmpty() || !(table.cell(0, "rank") instanceof Cell.Figure)) {
      return;
    }
    List<Double> known = new ArrayList<>();
    before.policies().forEach(id -> known.addAll(backing(id)));
    known.addAll(numbers(before.result()));
    known.addAll(figures(now.result().messages().stream().map(Message::text)));
    List<String> findings = before.result().messages(Message.Severity.FINDING);
    List<String> current = now.result().messages(Message.Severity.FINDING);
    for (String finding : findings) {
      if (current.contains(finding)) {
        continue;
      }
      boolean first = finding.equals(findings.get(0));
      if (first
          && !(entry.release().isEmpty()
              ? choosesTheFirst(finding, table)
              : choosesAsNow(finding, settled))) {
        log.differs("The saved recommendation is not that of the saved ranking.");
      } else if (settled && !unbacked(finding, known).isEmpty()) {
        log.differs(
            "A saved conclusion has the figure "
                + unbacked(finding, known).get(0).toPlainString()
                + ", which no result gives.");
      }
    }
  }

  /** Later releases may word it as they like, but not name another policy first. */
  private boolean choosesAsNow(String finding, boolean settled) {
    List<String> named = SentenceFacts.of(finding).names();
    List<String> wanted =
        now.result().messages(Message.Severity.FINDING).stream()
            .limit(1)
            .flatMap(text -> SentenceFacts.of(text).names().stream())
            .toList();
    return !settled || named.isEmpty() || wanted.isEmpty() || named.get(0).equals(wanted.get(0));
  }

  /** The first release always named the winner first, with its instruction and its cost. */
  private boolean choosesTheFirst(String finding, Table table) {
    String winner = before.policies().get(0);
    String costs = "with the costs \"" + label(before.costs()) + "\", ";
    String advice =
        finding.substring(
            Math.max(0, finding.indexOf(costs)) + (finding.contains(costs) ? costs.length() : 0));
    Optional<String> named =
        before.policies().stream()
            .map(id -> '"' + label(id) + '"')
            .filter(advice::contains)
            .min(Comparator.comparingInt(advice::indexOf));
    Result result = policy(saved, winner);
    double cost =
        result
            .value("totalCost")
            .or(() -> result.value("costRate"))
            .map(Quantity::value)
            .orElse(Double.NaN);
    String instruction = text(table, 0, "instruction").replaceFirst(" \\(a tie\\)$", "");
    return named.equals(Optional.of('"' + label(winner) + '"'))
        && advice.toLowerCase(Locale.ROOT).contains(instruction.toLowerCase(Locale.ROOT))
        && Pattern.compile(
                "(cost|total) of " + Pattern.quote(Digits.of(cost)) + "(?![\\d]|[.,]\\d)")
            .matcher(advice)
            .find();
  }

  /** The numbers that a sentence about a policy may quote. */
  private List<Double> backing(String id) {
    List<Double> known = new ArrayList<>(numbers(policy(saved, id)));
    known.addAll(numbers(policy(saved, before.costs())));
    known.addAll(figures(policy(fresh, id).messages().stream().map(Message::text)));
    known.addAll(
        figures(
            Stream.of(
                label(id), label(before.subject()), fresh.units().time(), fresh.units().money())));
    now.result()
        .table(PolicyRanking.TABLE)
        .ifPresent(
            table ->
                known.addAll(
                    figures(Stream.of(text(table, now.policies().indexOf(id), "instruction")))));
    return known;
  }

  private static List<BigDecimal> unbacked(String text, List<Double> known) {
    return SentenceFacts.of(text).figures().stream()
        .filter(
            figure ->
                known.stream()
                    .noneMatch(
                        number ->
                            SentenceFacts.rounds(figure, number)
                                || SentenceFacts.rounds(figure, 100 * number)
                                || SentenceFacts.rounds(figure, 100 * (1 - number))))
        .toList();
  }

  private static List<Double> numbers(Result result) {
    return Stream.concat(
            result.values().stream().map(Quantity::value),
            result.tables().stream()
                .flatMap(table -> table.rows().stream().flatMap(List::stream))
                .filter(Cell.Figure.class::isInstance)
                .map(cell -> ((Cell.Figure) cell).value()))
        .flatMap(
            number ->
                Stream.of(
                    number,
                    Math.abs(number) * (1 + GAIN_ROUNDING / 10),
                    Math.abs(number) * (1 - GAIN_ROUNDING / 10)))
        .toList();
  }

  private static List<Double> figures(Stream<String> texts) {
    return texts
        .flatMap(text -> SentenceFacts.of(text).figures().stream())
        .map(BigDecimal::doubleValue)
        .toList();
  }

  private boolean isRankedNow(String id) {
    return now.result()
        .table(PolicyRanking.TABLE)
        .filter(table -> table.cell(now.policies().indexOf(id), "rank") instanceof Cell.Figure)
        .isPresent();
  }

  private static boolean isClose(Quantity one, Quantity other) {
    double margin =
        Stream.of(one, other)
            .mapToDouble(
                cost ->
                    Tolerances.STANDARD_ERRORS * cost.standardError().orElse(0)
                        + 2 * cost.error().orElse(0))
            .sum();
    return Tolerances.within(
        one.value(), other.value(), margin + Tolerances.RELATIVE * one.value());
  }

  private static double number(Table table, int row, String column) {
    return table.cell(row, column) instanceof Cell.Figure figure ? figure.value() : Double.NaN;
  }

  private static String text(Table table, int row, String column) {
    return table.cell(row, column) instanceof Cell.Text cell ? cell.text() : "";
  }

  private String label(String id) {
    return fresh.element(id).map(found -> found.element().label()).orElse(id);
  }

  private static Result policy(StudyResult results, String id) {
    return results.element(id).map(ElementResult::result).orElse(Result.of(List.of()));
  }
}
