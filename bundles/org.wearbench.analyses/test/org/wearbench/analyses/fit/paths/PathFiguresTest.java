package org.wearbench.analyses.fit.paths;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The histogram of failure times, and paths under a policy. */
class PathFiguresTest {
  private static final String WEAR =
      ProcessStudies.component("gamma", "shape=2, rate=2", "threshold='10'");

  /** Each bar is within 4.5 standard errors, which wrongly fails 2 seeds in 10,000. */
  @Test
  void theHistogramFollowsTheDensity() {
    String study = WEAR + "<analysis id='a' kind='simulated-paths' subject='c'/>";
    LifeLaw life = Studies.view(study).model("c", Subject.class).life();
    List<Layer> layers = Studies.run(study).ok("a").chart("failureTimes").orElseThrow().layers();
    assertTrue(layers.size() > 20);
    for (Layer layer : layers.subList(0, layers.size() - 1)) {
      Layer.Box bar = (Layer.Box) layer;
      double expected = 2000 * (life.failure(bar.right()) - life.failure(bar.left()));
      assertEquals(
          expected, 2000 * bar.top() * (bar.right() - bar.left()), 4.5 * Math.sqrt(expected + 1));
    }
  }

  @Test
  void aPolicyReplacesWhatItFindsPastItsLimit() {
    Studies run =
        Studies.run(
            WEAR
                + "<costs id='k' preventive='1'/><policy id='look' kind='periodic-inspection' subject='c' costs='k'>"
                + ProcessStudies.parameters("interval=2, limit=6")
                + "</policy><analysis id='a' kind='simulated-paths' subject='look'>"
                + ProcessStudies.parameters("paths=3, until=41")
                + "</analysis>");
    Table events = run.ok("a").table("readings").orElseThrow();
    int replaced = 0;
    for (int row = 0; row + 1 < events.rows().size(); row++) {
      if (events.cell(row, "event").equals(Cell.of("Inspection"))) {
        boolean past = run.cell("a", "readings", row, "value") >= 6;
        assertEquals(past, events.cell(row + 1, "event").equals(Cell.of("Preventive replacement")));
        replaced += past ? 1 : 0;
      }
    }
    assertTrue(replaced >= 9);
    assertTrue(
        run.ok("a").chart("paths").orElseThrow().layers().stream()
            .anyMatch(layer -> layer.name().equals("Inspection")));
  }
}
