package org.wearbench.engine.review;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.engine.saved.SavedEntry;
import org.wearbench.engine.saved.Standing;

/** Holds all that one saved result shows against a fresh one. */
final class ResultVerifier {
  private final DiscrepancyLog log;
  private final SavedEntry entry;
  private final Result saved;
  private final SeedSpread noise;

  ResultVerifier(SavedEntry entry, SeedSpread noise, DiscrepancyLog log) {
    this.noise = noise;
    this.log = log;
    this.entry = entry;
    saved = entry.result();
  }

  /** Checks what needs no numbers, and returns whether the two results can be compared further. */
  boolean comparable(Result fresh) {
    entry.repeated().forEach(item -> log.differs("It holds " + item + " more than once."));
    if (entry.standing() == Standing.EDITED) {
      log.differs("The saved result has been edited since it was saved.");
    } else if (entry.standing() == Standing.STALE) {
      log.differs("The saved result is out of date: the study or its data have changed since.");
    }
    if (fresh.failed() && !saved.failed()) {
      log.differs(
          "It cannot be computed again. "
              + String.join(" ", fresh.messages(Message.Severity.ERROR)));
    } else if (saved.failed() && !fresh.failed()) {
      log.changed("It was saved as failed, and is computed now.");
      // What was shown beside the error must still hold.
      return !saved.values().isEmpty() || !saved.tables().isEmpty();
    }
    return fresh.failed() == saved.failed();
  }

  /**
   * Compares the tables, charts and messages.
   *
   * @param moved whether any value has moved within its error
   */
  void rest(Result fresh, InheritedError inherited, boolean moved, boolean descriptive) {
    for (Table old : saved.tables()) {
      Optional<Table> now = fresh.table(old.name());
      if (now.isPresent()) {
        new TableVerifier(old, now.get(), inherited, noise, descriptive, log).verify();
      } else if (descriptive || !inherited.isNone()) {
        log.changed("The table " + old.name() + " is no longer made.");
      } else {
        log.differs("The table " + old.name() + " is saved, but is not computed now.");
      }
    }
    fresh.tables().stream()
        .filter(now -> saved.table(now.name()).isEmpty())
        .forEach(now -> log.added("The table " + now.name()));
    chartsAndMessages(fresh, moved || !inherited.isNone());
  }

  void chartsAndMessages(Result fresh, boolean moved) {
    List<String> redrawn =
        saved.charts().stream()
            .filter(
                old -> fresh.chart(old.name()).filter(now -> Tolerances.same(old, now)).isEmpty())
            .map(Chart::name)
            .toList();
    if (!redrawn.isEmpty()) {
      log.changed(
          (redrawn.size() == 1 ? "The chart " : "The charts ")
              + String.join(", ", redrawn)
              + (redrawn.size() == 1 ? " is" : " are")
              + " not drawn now as saved.");
    }
    fresh.charts().stream()
        .filter(now -> saved.chart(now.name()).isEmpty())
        .forEach(now -> log.added("The chart " + now.name()));
    new MessageVerifier(
            log,
            !entry.release().isEmpty(),
            () ->
                moved
                    || noise.varies(
                        result ->
                            result.messages().stream()
                                .filter(message -> message.severity() != Message.Severity.INFO)
                                .toList()))
        .verify(saved.messages(), fresh.messages());
  }
}
