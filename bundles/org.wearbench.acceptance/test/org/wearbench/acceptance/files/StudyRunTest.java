package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.cli.Main;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.engine.api.StudyRun;
import org.wearbench.model.StudyResource;
import org.wearbench.model.study.PolicyElement;
import org.wearbench.model.study.SavedResult;
import org.wearbench.model.study.Study;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

/** The entry point that runs a study from Java. */
class StudyRunTest {
  /** Running to failure costs {@code corrective} / 50. */
  private static final String ELEMENTS =
      """
      <process id="life" kind="exponential"><parameter name="rate" value="0.02"/></process>
      <component id="seal" process="life"/>
      <costs id="site" corrective="500"/>
      <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      """;

  private Path file;
  private Study study;
  private PolicyElement wait;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("a.study"), Studies.document(ELEMENTS));
    study = StudyResource.open(file).study();
    wait = study.getPolicies().get(0);
  }

  @Test
  void storedResultsAreTypedAndPassVerify() throws IOException {
    wait.getCosts().setCorrective(850.0);
    StudyRun.of(study).store();
    StudyRun.of(study).store();
    study.eResource().save(null);
    CommandCall.of(Main::execute, "verify", file).ends(0);
    Study saved = StudyResource.open(file).study();
    SavedResult result =
        saved.getResults().getResults().stream()
            .filter(each -> each.getOf() == saved.getElement("wait"))
            .findAny()
            .orElseThrow();
    assertEquals(
        17,
        result.getValues().stream()
            .filter(value -> value.getName().equals("costRate"))
            .findAny()
            .orElseThrow()
            .getValue(),
        1e-6);
  }

  @Test
  void aFaultFailsItsElementAndAPartialRunAvoidsIt() {
    wait.getCosts().setCorrective(-1.0);
    assertTrue(StudyRun.of(study).result(wait).failed());
    StudyRun partial = StudyRun.of(study, List.of(wait.getSubject()), Monitor.SILENT);
    assertFalse(partial.failed());
    assertThrows(Problem.class, () -> partial.result(wait));
  }
}
