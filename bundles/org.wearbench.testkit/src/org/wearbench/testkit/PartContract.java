package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Units;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;

/**
 * The contract of shocks, sensors, environments and strengths.
 *
 * @since 1.0
 */
public abstract class PartContract extends KindContract<PartKind> {
  /**
   * What the part is attached to; by default a component that wears out at a level of 5, at an age
   * of about 10.
   */
  protected Subject subject() {
    return Fixtures.component(Detection.HIDDEN);
  }

  /** The component keeps its way of failing, and its simulated units follow its life law. */
  @Test
  public void makesAConsistentComponent() {
    Subject bare = subject();
    Subject whole =
        kind().attach(bare, settings(), Optional.empty(), run(1), new ResultBuilder(Units.NONE));
    assertEquals(bare.detection(), whole.detection());
    Fixtures.assertSimulationMatchesLife(whole, run(1));
  }
}
