package org.wearbench.processes.trend;

import org.junit.jupiter.api.Test;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Covariates of wear, spelt as for a life law. */
class CovariateTermsTest {
  private static final String ROWS =
      "A,0,0,40,X A,1,1.1,40,X A,2,1.9,40,X B,0,0,60,X B,1,2.2,60,X B,2,3.9,60,X C,0,0,40,Y C,1,2.9,40,Y C,2,6.2,40,Y D,0,0,60,Y D,1,6.1,60,Y D,2,11.8,60,Y";

  private static StudyDraft data(String header, String rows) {
    return new StudyDraft().data("d", "degradation", "unit,time,value," + header + " " + rows);
  }

  private static StudyDraft fit(StudyDraft draft, String id, String parameters) {
    return draft.element("process", id, "kind=wiener dataset=d", StudyDraft.parameters(parameters));
  }

  @Test
  void bothSpellingsGiveOneFitWithEffectsOnLife() {
    StudyDraft draft = data("celsius,load", ROWS.replace("X", "1").replace("Y", "2"));
    fit(draft, "old", "arrhenius=celsius useCelsius=30 powerCovariates=load powerUse=1.5");
    Studies study =
        fit(draft, "new", "covariates=celsius, load relations=arrhenius, power conditions=30, 1.5")
            .run();
    Studies.assertClose(study.value("old", "drift"), study.value("new", "drift"), 1e-5);
    Studies.assertClose(
        study.value("old", "activationEnergy"), study.value("new", "effects[1]"), 1e-5);
    Studies.assertClose(-study.value("old", "powers[1]"), study.value("new", "effects[2]"), 1e-5);
    study.assertSays("new", "celsius = 30", "extrapolation");
  }

  /** With one effect for each group, the drift of each is its mean speed. */
  @Test
  void wordsMakeGroupsAndConditionsDefaultToTheData() {
    Studies study = fit(data("celsius,make", ROWS), "p", "covariates=make").run();
    Studies.assertClose((1.9 + 3.9) / 4, study.value("p", "drift"), 1e-5);
    Studies.assertClose(Math.log((1.9 + 3.9) / (6.2 + 11.8)), study.value("p", "effects[1]"), 1e-5);
    study.assertSays("p", "make = X", "Give conditions");
  }

  @Test
  void conditionsAreInTheUnitOfTheirColumn() {
    String parameters = "covariates=temperature relations=arrhenius conditions=";
    Studies.assertClose(
        fit(data("temperature,make", ROWS), "p", parameters + 30).run().value("p", "drift"),
        fit(
                data(
                    "temperature(K),make",
                    ROWS.replace(",40,", ",313.15,").replace(",60,", ",333.15,")),
                "p",
                parameters + 303.15)
            .run()
            .value("p", "drift"),
        1e-5);
  }

  @Test
  void settingsThatDoNotGoTogetherAreRefused() {
    StudyDraft draft = data("celsius,make", ROWS);
    fit(draft, "mixed", "covariates=make arrhenius=celsius useCelsius=30");
    fit(draft, "count", "covariates=celsius conditions=30 effects=1 2");
    fit(draft, "relation", "covariates=celsius conditions=30 relations=powr");
    fit(draft, "word", "covariates=make conditions=Z");
    Studies study =
        draft.process("bare", "wiener", "drift=1 sigma=1 covariates=celsius effects=1").run();
    study.assertFails("mixed", "Name them all in covariates");
    study.assertFails("count", "There must be 1");
    study.assertFails("relation", "power");
    study.assertFails("word", "No unit has make");
    study.assertFails("bare", "Give conditions");
  }
}
