package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;

/**
 * A unit that is stopped at a limit and then left to run must fail as one that was never stopped.
 * That holds only if the date, the overshoot and the hidden state are all right. Each of the 36
 * comparisons wrongly fails for 7 seeds in a million.
 */
class WatchedPathsTest {
  private static final int UNITS = 3000;

  @TestFactory
  Stream<DynamicTest> stoppingChangesNothing() {
    return Specimen.RISING.stream()
        .map(specimen -> DynamicTest.dynamicTest(specimen.kind(), () -> check(specimen)));
  }

  private static void check(Specimen specimen) {
    Subject subject = specimen.subject();
    double limit = specimen.level(0.8);
    double end = subject.life().quantile(0.5);
    Unit unit = subject.newUnit();
    RandomStream random = new RandomStream(7);
    double stopped = 0;
    double failed = 0;
    for (int i = 0; i < UNITS; i++) {
      unit.renew(random);
      unit.watch(limit);
      if (unit.runTo(end, random)) {
        stopped++;
        assertTrue(unit.trueLevel().orElseThrow() >= limit);
        unit.watch(Double.POSITIVE_INFINITY);
        failed += !unit.alarmed() || unit.runTo(end, random) ? 1 : 0;
      }
    }
    Wear wear = subject.wear().orElseThrow();
    assertShare(wear.withThreshold(limit).passage(0, wear.start()).failure(end), stopped);
    assertShare(subject.life().failure(end), failed);
  }

  private static void assertShare(double expected, double count) {
    assertEquals(expected, count / UNITS, 4.5 * Math.sqrt(expected * (1 - expected) / UNITS));
  }
}
