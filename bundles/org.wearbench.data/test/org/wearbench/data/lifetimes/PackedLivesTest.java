package org.wearbench.data.lifetimes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.result.Cell;

class PackedLivesTest {
  private static Covariates conditions(Cell load, Cell make) {
    return new Covariates(Map.of("Load", load, "make", make));
  }

  @Test
  void packingLosesNothing() {
    List<LifetimeData.Life> lives =
        List.of(
            new LifetimeData.Life(1, 2, 0.5, 3, "seal", conditions(Cell.of(4), Cell.of("A")), 7),
            new LifetimeData.Life(5, 5, 0, 1, "", conditions(Cell.EMPTY, Cell.of(2)), 4));
    List<LifetimeData.Life> packed = PackedLives.of(lives);
    assertEquals(lives, packed);
    assertEquals(lives.hashCode(), packed.hashCode());
    assertEquals(4, packed.get(0).covariates().number("LOAD"));
  }
}
