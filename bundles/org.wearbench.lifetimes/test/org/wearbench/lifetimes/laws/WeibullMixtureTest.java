package org.wearbench.lifetimes.laws;

import static org.wearbench.testsupport.Studies.assertClose;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

class WeibullMixtureTest {
  @Test
  void aGroupThatNeverFailsIsLeftToTheDefectiveShare() {
    WeibullLife weak = new WeibullLife(1.3, 30);
    String rows =
        IntStream.range(0, 40)
            .mapToObj(i -> weak.quantile((i + 0.5) / 40) + ",F,1")
            .collect(Collectors.joining(" ", "Hours,Status,Count ", " 400,S,160"));
    Studies run =
        new StudyDraft()
            .data("d", "lifetimes", rows)
            .fit("mixed", "weibull-mixture", "d", "")
            .fit("limited", "weibull", "d", "defective=")
            .run();
    run.assertFails("mixed", "No estimate exists");
    assertClose(0.2, run.value("limited", "defective"), 1e-6);
    run.assertSays("limited", "never to fail");
  }
}
