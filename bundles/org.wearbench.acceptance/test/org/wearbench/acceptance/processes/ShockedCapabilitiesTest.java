package org.wearbench.acceptance.processes;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** What a component can do, it can do with shocks, and their intensity counts. */
class ShockedCapabilitiesTest {
  private static final String PAIR =
      "<system id='pair' kind='parallel'><part subject='c' count='2'/></system>";

  private static String shocked(String kind, String parameters, String shocks) {
    return ProcessStudies.component(kind, parameters, "")
        .replaceFirst(
            "/>$",
            "><shocks kind='two-level'>"
                + ProcessStudies.parameters("level=1, high=0," + shocks)
                + "</shocks></component>");
  }

  /** A repaired pair lasts (3λ + μ) / 2λ², and here λ = 0.04 + 0.06. */
  @Test
  void shocksAddToTheFailureRateOfARepairablePart() {
    Studies study =
        Studies.run(shocked("repairable", "failureRate=0.04, repairRate=1", "low=0.06") + PAIR);
    Studies.assertClose(65, study.value("pair", "meanLife"), 1e-8);
    Studies.assertClose(1 / 1.1, study.value("c", "availability"), 1e-10);
  }

  @Test
  void shocksThatGrowWithAgeAreRefusedWhereRepairsMatter() {
    Studies study =
        Studies.run(
            shocked("repairable", "failureRate=0.1, repairRate=1", "low=0, lowSlope=0.01") + PAIR);
    study.assertFails("pair", "grow with age", "repairs");
    study.assertSays("c", "No availability is given");
  }

  /** The exponential fit has a rate of 2/100 in group 0 and 2/50 in group 1. */
  @Test
  void unitsInServiceKeepTheirCovariates() {
    String lives =
        "<dataset id='d' kind='lifetimes'><column role='covariate' name='load'/>time,event,load\n10,1,0\n30,1,0\n60,0,0\n5,1,1\n15,1,1\n30,0,1</dataset>";
    Studies study =
        Studies.run(
            lives
                + shocked("exponential", "covariates=load, conditions=0", "low=0.01")
                    .replace("id='p'", "id='p' dataset='d'")
                + "<analysis id='now' kind='remaining-life' subject='c' dataset='d'/>");
    Studies.assertClose(1 / 0.05, study.cell("now", "units", 0, "meanLife"), 1e-5);
    Studies.assertClose(1 / 0.03, study.cell("now", "units", 1, "meanLife"), 1e-5);
  }
}
