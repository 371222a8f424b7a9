package org.wearbench.processes.perturbed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The first passage of a reflected path, against scale functions that have a closed form. */
class ReflectedPassageTest {
  private static Studies run(String kind, String parameters) {
    return Studies.run(
        ProcessStudies.component(kind, parameters, "threshold='3'")
            + "<analysis id='a' kind='last-passage' subject='c'>"
            + ProcessStudies.parameters("reflected=true, discount=0.1, times=3")
            + "</analysis>");
  }

  @Test
  void aWienerPathGainsItsDeepestFall() {
    for (double sigma : new double[] {0.1, 1, 3}) {
      double rate = 2 / (sigma * sigma);
      Studies.assertClose(
          3 + Math.expm1(-3 * rate) / rate,
          run("wiener", "drift=1, sigma=" + sigma).value("a", "meanFirstPassage"),
          1e-6);
    }
  }

  /** The roots of the cubic Ψ = q give the transform, which NumPy inverted. */
  @Test
  void exponentialJumps() {
    Studies run = run("perturbed-compound-poisson", "drift=0.2, sigma=1, jumpRate=1, sizeRate=2");
    Studies.assertClose(3.1595726, run.value("a", "meanFirstPassage"), 1e-5);
    Studies.assertClose(0.7444372783, run.value("a", "discountedFirstPassage"), 1e-5);
    assertEquals(0.582428, run.cell("a", "passages", 0, "first"), 1e-5);
  }
}
