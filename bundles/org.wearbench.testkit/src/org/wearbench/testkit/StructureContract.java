package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;

/**
 * The contract of a system's structure.
 *
 * @since 1.0
 */
public abstract class StructureContract extends KindContract<StructureKind> {
  /** The parts; by default four copies of a component that lasts about 10. */
  protected List<StructureKind.Member> members() {
    return List.of(
        new StructureKind.Member("part", "Part", Fixtures.component(Detection.EVIDENT), 4));
  }

  /**
   * The system fails in the way that it is told to, and its simulated units follow its life law.
   */
  @Test
  public void makesAConsistentSystem() {
    Subject system = kind().assemble(members(), settings().given(), Detection.HIDDEN, run(1));
    assertEquals(Detection.HIDDEN, system.detection());
    Fixtures.assertSimulationMatchesLife(system, run(1));
  }
}
