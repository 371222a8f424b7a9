package org.wearbench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.result.ResultBuilder;

/** Who keeps a name that both a plug-in and Wearbench offer. */
public class RegistryCatalogueTest {
  private static final String OURS = "org.wearbench.analyses";
  private static final String THEIRS = "com.example.first";

  /** An analysis that does nothing. */
  public static final class Idle implements AnalysisKind {
    @Override
    public Declaration declaration() {
      return Declaration.of("Idle", "Does nothing.");
    }

    @Override
    public void analyse(AnalysisTask task, ResultBuilder result) {
      result.info("Nothing.");
    }
  }

  private final IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
  private final Catalogue catalogue = new RegistryCatalogue(registry, plugin -> "1");

  RegistryCatalogueTest() {
    contribute("org.wearbench.core", "<extension-point id='analyses' name='Analyses'/>");
    offer(OURS, "sweep", "fleet-forecast", "compare-groups");
    offer(THEIRS, "sweep", "fleet-forecast", "own");
  }

  private void offer(String plugin, String... names) {
    contribute(
        plugin,
        Arrays.stream(names)
            .map(name -> "<kind name='" + name + "' class='" + Idle.class.getName() + "'/>")
            .collect(
                Collectors.joining(
                    "", "<extension point='org.wearbench.core.analyses'>", "</extension>")));
  }

  private void contribute(String plugin, String contents) {
    registry.addContribution(
        new ByteArrayInputStream(
            ("<plugin>" + contents + "</plugin>").getBytes(StandardCharsets.UTF_8)),
        ContributorFactorySimple.createContributor(plugin),
        false,
        plugin,
        null,
        null);
  }

  private Installed<AnalysisKind> get(String name) {
    return catalogue.get(ExtensionPoint.ANALYSES, name);
  }

  @Test
  void aPlugInKeepsItsNameAgainstANewBuiltIn() {
    assertEquals(THEIRS, get("fleet-forecast").plugin());
    assertTrue(
        get("fleet-forecast").warnings().get(0).contains("write \"wearbench:fleet-forecast\""));
    assertEquals(OURS, get("wearbench:fleet-forecast").plugin());
    assertNotEquals(get("fleet-forecast").kind(), get("wearbench:fleet-forecast").kind());
    assertEquals(
        "wearbench:fleet-forecast",
        catalogue.builtInName(ExtensionPoint.ANALYSES, "fleet-forecast"));
  }

  @Test
  void aNameOfTheFirstReleaseStaysBuiltIn() {
    assertEquals(OURS, get("sweep").plugin());
    assertEquals(List.of(THEIRS), get("sweep").overruled());
  }

  @Test
  void aQualifiedNameAlwaysWorksButIsListedOnlyWhereNeeded() {
    assertEquals(List.of(), get("wearbench:compare-groups").warnings());
    assertThrows(Problem.class, () -> get("wearbench:own"));
    assertEquals(
        List.of("compare-groups", "fleet-forecast", "own", "sweep", "wearbench:fleet-forecast"),
        catalogue.names(ExtensionPoint.ANALYSES));
  }
}
