package org.wearbench.support.work;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void itGrowsToHoldWhatIsWantedAgain() {
    BoundedCache<Integer, Boolean> cache = new BoundedCache<>(2, 8);
    assertEquals(6, misses(cache, 0, 6));
    assertEquals(4, misses(cache, 0, 6));
    assertEquals(0, misses(cache, 0, 6));
  }

  @Test
  void itStaysSmallIfNothingIsWantedAgain() {
    BoundedCache<Integer, Boolean> cache = new BoundedCache<>(2, 8);
    misses(cache, 0, 100);
    assertEquals(0, misses(cache, 98, 100));
    assertEquals(1, misses(cache, 97, 98));
  }

  @Test
  void itNeverOutgrowsItsLimit() {
    BoundedCache<Integer, Boolean> cache = new BoundedCache<>(2);
    for (int pass = 0; pass < 3; pass++) {
      assertEquals(3, misses(cache, 0, 3));
    }
  }

  private static int misses(BoundedCache<Integer, Boolean> cache, int from, int to) {
    List<Integer> computed = new ArrayList<>();
    for (int key = from; key < to; key++) {
      Integer wanted = key;
      cache.get(wanted, () -> computed.add(wanted));
    }
    return computed.size();
  }
}
