package org.wearbench.engine.elements;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wearbench.core.Problem;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.RowList;

class FitMemoryTest {
  private static LifetimeData lives(int count) {
    return new LifetimeData(RowList.inOrder(count, row -> LifetimeData.Life.of(row + 1, true)));
  }

  @Test
  void tooManyLivesAreRefusedWithTheLimitAndARemedyThatServes() {
    FitMemory small = new FitMemory(512L << 20);
    String refusal =
        assertThrows(Problem.class, () -> small.require(lives(10_000_000), 1, "dataset")).text();
    assertTrue(refusal.contains("about 2,100,000") && refusal.contains("-Xmx3g"), refusal);
    assertDoesNotThrow(() -> small.require(lives(2_100_000), 1, "dataset"));
    assertDoesNotThrow(() -> new FitMemory(3L << 30).require(lives(10_000_000), 1, "dataset"));
  }
}
