package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.interval;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;

/** A figure has the same interval wherever it is shown, and none is read into a flat likelihood. */
class OneIntervalMethodTest {
  @Test
  void aSystemHasTheIntervalsOfItsOnlyPart() {
    Studies study =
        Studies.run(
            """
            <dataset id='data' kind='lifetimes'>time,event,count
            100,1,1
            250,1,1
            400,1,1
            500,0,3</dataset>
            <process id='law' kind='weibull' dataset='data'/>
            <component id='unit' process='law'/>
            <system id='one' kind='series'><part subject='unit'/></system>
            <system id='two' kind='series'><part subject='unit' count='2'/></system>
            <analysis id='new' kind='remaining-life' subject='unit'><parameter name='age' value='0'/></analysis>
            """);
    assertClose(3.99, interval(study, "unit", "b10").lower(), 1e-3);
    for (String figure : List.of("b10", "medianLife", "meanLife")) {
      Quantity.Interval part = interval(study, "unit", figure);
      for (String id : List.of("one", "new")) {
        assertClose(part.lower(), interval(study, id, figure).lower(), 1e-3);
        assertClose(part.upper(), interval(study, id, figure).upper(), 1e-3);
      }
      assertTrue(interval(study, "two", figure).lower() < part.lower());
    }
  }

  @Test
  void anEfficiencyThatTheDataCannotTellIsNotAnnounced() {
    Studies study =
        Studies.run(
            shared("amc-ambassador.csv", "events")
                + "<process id='law' kind='virtual-age' dataset='data'>"
                + parameters("repair", "brown-proschan", "efficiency", "")
                + "</process>");
    study.assertSays("law", "cannot tell efficiency: any value from 0 to 1");
    assertTrue(
        study.ok("law").messages().stream().noneMatch(each -> each.text().contains("a chance of")));
  }
}
