package org.wearbench.engine.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.wearbench.core.result.Message;

/**
 * Holds saved messages against fresh ones, by their keys and severities. A sentence that is not
 * confirmed is never repeated: the fresh one is shown in its place.
 */
final class MessageVerifier {
  private final DiscrepancyLog log;
  private final boolean keyed;
  private final BooleanSupplier moved;

  /**
   * A verifier for one result.
   *
   * @param keyed whether the messages were saved with keys, as those of the first release were not
   * @param moved whether figures of the result have moved within their errors, or its sentences
   *     depend on the seed
   */
  MessageVerifier(DiscrepancyLog log, boolean keyed, BooleanSupplier moved) {
    this.log = log;
    this.keyed = keyed;
    this.moved = moved;
  }

  void verify(List<Message> saved, List<Message> fresh) {
    List<Message> left = new ArrayList<>(fresh);
    List<Message> unmatched = new ArrayList<>();
    for (Message old : saved) {
      if (take(left, now -> now.text().equals(old.text()) && now.severity() == old.severity())
          .isEmpty()) {
        unmatched.add(old);
      }
    }
    int withdrawn = 0;
    for (Message old : unmatched) {
      SentenceFacts facts = SentenceFacts.of(old.text());
      Optional<Message> now =
          take(left, each -> SentenceFacts.of(each.text()).wording().equals(facts.wording()))
              .or(() -> take(left, each -> keyed && each.key().equals(old.key())));
      now.ifPresent(each -> log.add(judge(old, each), inPlace(old, each)));
      withdrawn += now.isEmpty() ? 1 : 0;
    }
    if (withdrawn > 0) {
      log.changed(
          (withdrawn == 1 ? "One saved message is" : withdrawn + " saved messages are")
              + " not given now, and should not be relied on.");
    }
    for (Message now : left) {
      if (withdrawn > 0 || now.severity() != Message.Severity.INFO || !log.otherRelease()) {
        log.changed("The " + noun(now) + " is now: " + now.text());
      }
    }
  }

  private Agreement judge(Message old, Message now) {
    if (old.severity() != now.severity()) {
      // A conclusion may become a remark, and the reverse; a warning may not be passed off as
      // either.
      return log.otherRelease() && now.severity().compareTo(Message.Severity.WARNING) < 0
          ? Agreement.SUPERSEDED
          : Agreement.DIFFERS;
    }
    SentenceFacts before = SentenceFacts.of(old.text());
    SentenceFacts after = SentenceFacts.of(now.text());
    boolean remark = now.severity() == Message.Severity.INFO;
    if (log.otherRelease()) {
      return before.contradicts(after)
              && !remark
              && now.severity() != Message.Severity.ERROR
              && !moved.getAsBoolean()
          ? Agreement.DIFFERS
          : Agreement.SUPERSEDED;
    }
    return before.statesTheSame(after) && now.severity() != Message.Severity.FINDING
        ? Agreement.SUPERSEDED
        : Agreement.DIFFERS;
  }

  private static String inPlace(Message old, Message now) {
    return "The "
        + noun(now)
        + (old.severity() == now.severity() ? "" : ", saved as a " + noun(old) + ",")
        + " is now: "
        + now.text();
  }

  private static String noun(Message message) {
    return message.severity() == Message.Severity.INFO ? "remark" : message.severity().word();
  }

  private static Optional<Message> take(List<Message> messages, Predicate<Message> wanted) {
    Optional<Message> found = messages.stream().filter(wanted).findFirst();
    found.ifPresent(messages::remove);
    return found;
  }
}
