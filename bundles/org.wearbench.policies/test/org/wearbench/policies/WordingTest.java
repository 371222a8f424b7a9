package org.wearbench.policies;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.HuynhStudies.policy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Message;
import org.wearbench.report.TextReport;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/** What the result of a policy says. */
class WordingTest {
  private static final String COSTS =
      "<costs id=\"site\" inspection=\"1\" preventive=\"1\" corrective=\"20\" repair=\"5\"/>";

  @ParameterizedTest
  @CsvSource({"filtered, estimated level", "raw, reading", "true, true level"})
  void anInstructionNamesWhatIsHeldAgainstTheLimit(String basis, String quantity) {
    String unit =
        HuynhStudies.process("gamma", "shape", 1, "rate", 1)
            + HuynhStudies.component(
                "threshold=\"10\"",
                "<sensor kind=\"gaussian\">"
                    + HuynhStudies.parameters("sd", 1, "basis", basis)
                    + "</sensor>")
            + COSTS;
    for (String plan :
        List.of(
            policy("plan", "periodic-inspection", "", "interval", 4, "limit", 6),
            policy("plan", "quantile-inspection", "", "reliability", 0.5, "limit", 6),
            policy(
                "plan", "imperfect-maintenance", "", "interval", 4, "limit", 6, "retained", 0.8))) {
      String text = TextReport.of(Studies.run(unit + plan).all()).replaceAll("\\s+", " ");
      assertTrue(text.contains("once the " + quantity + " reaches 6"), text);
    }
  }

  @Test
  void settingsTooLongToCostNeedNoWarningIfTheCostRisesTowardsThem() {
    Studies study =
        Studies.run(
            HuynhStudies.process("virtual-age", "shape", 4, "scale", 1, "repair", "minimal")
                + HuynhStudies.component("", "")
                + COSTS
                + """
                <policy id="plan" kind="age-replacement" subject="unit" costs="site">
                  <parameter name="age" max="100"/>
                  <simulator kind="monte-carlo"/>
                </policy>\
                """);
    study.assertSays("plan", "the cost rises towards them");
    assertTrue(
        study.ok("plan").messages().stream()
            .noneMatch(message -> message.severity() == Message.Severity.WARNING));
  }
}
