package org.wearbench.processes.modulated;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.ProcessStudies;

/**
 * The interpolated remaining life of a modulated process, against the direct life of a new unit.
 */
class ModulatedLifeTest {
  @Test
  void aUnitWithOneReadingIsAsNew() {
    for (String parameters :
        List.of(
            "shapes=1 3, rate=1, switching=0 0.5; 1 0",
            "shapes=20 2, rate=8, switching=0 0.1; 0.2 0")) {
      Subject subject = ProcessStudies.subject("modulated-gamma", parameters, "threshold='10'");
      for (double gap : new double[] {0.003, 0.4, 7.7}) {
        LifeLaw direct =
            ProcessStudies.subject("modulated-gamma", parameters, "threshold='" + gap + "'").life();
        LifeLaw tabled =
            subject.remainingLife(Readings.of("A", new double[] {0}, new double[] {10 - gap}));
        Approximation mean = tabled.mean();
        assertEquals(direct.mean().value(), mean.value(), mean.error());
        for (double share = 0.05; share < 1; share += 0.1) {
          Approximation reliability = tabled.reliabilityWithError(direct.quantile(share));
          assertEquals(1 - share, reliability.value(), reliability.error() / 5);
        }
      }
    }
  }
}
