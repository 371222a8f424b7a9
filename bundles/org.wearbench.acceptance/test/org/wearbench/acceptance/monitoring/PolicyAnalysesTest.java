package org.wearbench.acceptance.monitoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.MonitoringStudies.COSTS;
import static org.wearbench.testsupport.MonitoringStudies.LIMITS;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.element;
import static org.wearbench.testsupport.MonitoringStudies.gaussian;
import static org.wearbench.testsupport.MonitoringStudies.policy;
import static org.wearbench.testsupport.MonitoringStudies.process;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Table;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/** Analyses that take a policy as their subject. */
class PolicyAnalysesTest {
  private static final String HIDDEN = HuynhStudies.CHAPTER_4.formatted("hidden");
  private static final String BEST = HuynhStudies.policy("best", "best-possible", "");

  @Test
  void advisesUnitsInService() {
    Studies study =
        Studies.run(
            HIDDEN
                + BEST
                + """
                <dataset id="fleet" kind="degradation" direction="rising">
                  unit,time,value
                  young,0,0
                  young,4,2
                  close,0,0
                  close,12,19.2
                  worn,0,0
                  worn,15,24
                </dataset>
                <analysis id="orders" kind="advice" subject="best" dataset="fleet"/>\
                """);
    Table advice = study.ok("orders").table("advice").orElseThrow();
    List<String> verbs = List.of("replace now", "replace", "inspect");
    double[] dates = {15, 12 + 1.66, 4 + 3.7};
    for (int row = 0; row < verbs.size(); row++) {
      assertTrue(
          advice.cell(row, "advice").toString().contains(verbs.get(row)),
          advice.cell(row, "advice")::toString);
      assertEquals(dates[row], study.cell("orders", "advice", row, "date"), 0.2);
    }
  }

  @Test
  void theValueOfASensorRanksTheBases() {
    Studies study =
        Studies.run(
            process("wiener", "drift=1,sigma=0.4")
                + component(LIMITS, gaussian("sd=2"))
                + COSTS
                + policy("plan", "periodic-inspection", "interval=1,limit=8")
                + element("analysis", "sensor-value", "id='worth' subject='plan'", "noises=0.3"));
    assertEquals(study.value("plan", "costRate"), study.value("worth", "filteredCostRate"));
    for (int row = 0; row < 2; row++) {
      assertTrue(
          study.cell("worth", "bases", row, "costRate")
              > study.cell("worth", "bases", row + 1, "costRate"));
    }
    assertTrue(
        study.value("worth", "filteringSaves") > 0
            && study.value("worth", "perfectSensorSaves") > 0);
  }
}
