package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.review.Verification;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;

/** A study that version 1.0 saved. Every later version must read it; none may write it anew. */
class KeptFormatTest {
  private static final Path FILE =
      Studies.ROOT.resolve("bundles/org.wearbench.acceptance/formats/1.study");

  @Test
  void itLoadsAndSavesByteForByte() throws IOException {
    assertEquals(Files.readString(FILE), StudyResource.open(FILE).text());
  }

  @Test
  void everyKindOfElementIsStillUnderstood() throws IOException {
    List<ElementResult> elements =
        new Engine(Catalogues.installed()).check(study(), Monitor.SILENT).elements();
    assertEquals(
        Set.of("dataset", "process", "component", "system", "costs", "policy", "analysis"),
        elements.stream().map(each -> each.element().type()).collect(Collectors.toSet()));
    assertEquals(List.of("foreign"), failed(elements));
  }

  @Test
  void itsResultsOpenAndAreCurrent() throws IOException {
    SavedResults saved = SavedResults.of(study());
    StudyResult results = saved.result();
    assertEquals(
        study().elements().stream().map(Spec::id).toList(),
        results.elements().stream().map(ElementResult::id).toList());
    assertEquals(List.of("foreign"), failed(results.elements()));
    results
        .elements()
        .forEach(each -> assertEquals(Standing.CURRENT, saved.standing(each.id()), each.id()));
    assertEquals(
        List.of(Standing.CURRENT, Standing.CURRENT),
        results.comparisons().stream().map(saved::standing).toList());
    Quantity shape = results.element("life").orElseThrow().result().value("shape").orElseThrow();
    assertEquals(2.6008630516043927, shape.value());
    assertEquals(1.1601969291477217, shape.standardError().orElseThrow());
    assertEquals(
        Set.of(
            Layer.Series.class,
            Layer.Band.class,
            Layer.Bars.class,
            Layer.Surface.class,
            Layer.Box.class),
        results.elements().stream()
            .flatMap(each -> each.result().charts().stream())
            .flatMap(chart -> chart.layers().stream())
            .map(Object::getClass)
            .collect(Collectors.toSet()));
  }

  @Test
  void itsResultsVerify() throws IOException {
    Engine engine = new Engine(Catalogues.installed());
    assertEquals(List.of(), Verification.of(study(), engine, 2, Monitor.SILENT).differences());
  }

  private static StudySpec study() throws IOException {
    return StudySpec.of(StudyResource.open(FILE));
  }

  private static List<String> failed(List<ElementResult> elements) {
    return elements.stream().filter(each -> each.result().failed()).map(ElementResult::id).toList();
  }
}
