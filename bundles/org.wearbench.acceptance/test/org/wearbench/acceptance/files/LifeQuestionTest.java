package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.LifeQuestion;
import org.wearbench.testsupport.Studies;

/** The three questions, against the formulas of a Weibull life. */
class LifeQuestionTest {
  private final StudyView study =
      Studies.view(
          "<process id='p' kind='weibull'><parameter name='shape' value='2'/><parameter name='scale' value='100'/></process><component id='c' process='p'/>"
              + "<dataset id='d' kind='lifetimes'>\ntime\n10\n20\n30\n40\n</dataset><process id='fit' kind='exponential' dataset='d'/>");

  private Quantity ask(LifeQuestion question, String id, Values inputs) {
    return question
        .ask(study, id, inputs, Units.NONE, new Run(1, 1, Catalogues.installed(), Monitor.SILENT))
        .values()
        .get(0);
  }

  @Test
  void aProcessAndItsComponentAnswerAlike() {
    for (String id : List.of("p", "c")) {
      assertEquals(
          Math.exp(-0.25), ask(LifeQuestion.RELIABILITY, id, Values.of("age", 50)).value(), 1e-12);
      assertEquals(
          100 * Math.sqrt(-Math.log(0.9)),
          ask(LifeQuestion.AGE, id, Values.of("reliability", 0.9)).value(),
          1e-9);
      assertEquals(
          Math.exp(0.25 - 0.64),
          ask(LifeQuestion.MISSION, id, Values.of("age", 50).with("mission", 30)).value(),
          1e-12);
    }
  }

  @Test
  void aFitGivesTheIntervalOfItsRate() {
    Quantity.Interval rate =
        study.result("fit").value("rate").orElseThrow().interval().orElseThrow();
    Quantity.Interval found =
        ask(LifeQuestion.RELIABILITY, "fit", Values.of("age", 10)).interval().orElseThrow();
    assertEquals(Math.exp(-10 * rate.upper()), found.lower(), 1e-3);
    assertEquals(Math.exp(-10 * rate.lower()), found.upper(), 1e-3);
  }
}
