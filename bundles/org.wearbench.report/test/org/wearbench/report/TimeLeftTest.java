package org.wearbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.wearbench.core.analysis.ElementInfo;

class TimeLeftTest {
  @Test
  void thePaceOfAStageGivesItsEnd() {
    AtomicLong now = new AtomicLong();
    TimeLeft left = new TimeLeft(now::get);
    left.advance("simulating", 0.2);
    assertEquals("", left.clause());
    now.set(TimeUnit.SECONDS.toNanos(10));
    left.advance("simulating", 0.45);
    assertEquals(", about 22 s left", left.clause());
    now.set(TimeUnit.SECONDS.toNanos(300));
    assertEquals(", about 11 min left", left.clause());
    left.advance("searching", 0.5);
    assertEquals("", left.clause());
  }

  @Test
  void theElementsToComeCountByThoseLikeThem() {
    AtomicLong now = new AtomicLong();
    TimeLeft left = new TimeLeft(now::get);
    left.plan(
        List.of(
            element("a", "policy"),
            element("b", "policy"),
            element("c", "policy"),
            element("d", "analysis")));
    left.start("a");
    left.advance("searching", 0);
    now.set(TimeUnit.SECONDS.toNanos(5));
    left.advance("searching", 0.25);
    assertEquals(
        ", about 55 s left (15 s in this step), plus 1 element not yet timed", left.clause());
    now.set(TimeUnit.SECONDS.toNanos(30));
    left.start("b");
    now.set(TimeUnit.SECONDS.toNanos(40));
    assertEquals(", about 50 s left, plus 1 element not yet timed", left.clause());
    left.start("c");
    left.start("d");
    assertEquals("", left.clause());
  }

  private static ElementInfo element(String id, String type) {
    return new ElementInfo(id, type, Map.of());
  }
}
