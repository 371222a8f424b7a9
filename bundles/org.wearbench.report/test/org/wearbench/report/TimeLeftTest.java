package org.wearbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  @Test
  void thePaceOfAStageGivesItsEnd() {
    AtomicLong now = new AtomicLong();
    TimeLeft left = new TimeLeft(now::get);
    left.advance("simulating", 0.2);
    assertEquals("", left.clause());
    now.set(TimeUnit.SECONDS.toNanos(10));
    left.advance("simulating", 0.45);
    assertEquals(", about 22 s left in this step", left.clause());
    now.set(TimeUnit.SECONDS.toNanos(300));
    assertEquals(", about 11 min left in this step", left.clause());
    left.advance("searching", 0.5);
    assertEquals("", left.clause());
  }
}
