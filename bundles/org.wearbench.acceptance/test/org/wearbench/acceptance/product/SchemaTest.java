package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.engine.api.StudyRun;
import org.wearbench.model.StudyResource;
import org.wearbench.model.format.SchemaWriter;
import org.wearbench.testsupport.Studies;
import org.xml.sax.SAXException;

/**
 * The schema admits only what the Ecore model declares. So a study that it accepts shows that the
 * model lacks none of that study's tags and attributes.
 */
class SchemaTest {
  private static Validator validator;

  @BeforeAll
  static void compile() throws SAXException {
    validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(new StreamSource(new StringReader(SchemaWriter.schema())))
            .newValidator();
  }

  @Test
  void everyExampleAndAllThatASaveWritesIsValid() throws IOException {
    List<Path> files = new ArrayList<>(ExamplesTest.examples());
    files.add(Studies.ROOT.resolve("bundles/org.wearbench.acceptance/formats/1.study"));
    List<String> faults = new ArrayList<>();
    for (Path file : files) {
      collect(file, Files.readString(file), faults);
    }
    StudyResource first = StudyResource.open(Studies.ROOT.resolve("examples/first-study.study"));
    StudyRun.of(first.study()).store();
    collect(first.file(), first.text(), faults);
    assertEquals(List.of(), faults);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <costs id='a' corective='1'/>                  | corective
          <costs id='a' corrective='-1'/>                | minInclusive
          <costs id='a'/><costs id='a'/>                 | cvc-identity-constraint.4.2
          <system id='a' kind='series' failure='hiden'/> | hiden
          <component id='a' process='nowhere'/>          | nowhere
          """)
  void aSlipIsRefused(String elements, String named) {
    String said =
        assertThrows(SAXException.class, () -> validate(Studies.document(elements))).getMessage();
    assertTrue(said.contains(named), said);
  }

  private static void collect(Path file, String text, List<String> faults) throws IOException {
    try {
      validate(text);
    } catch (SAXException fault) {
      faults.add(file.getFileName() + ": " + fault);
    }
  }

  private static void validate(String text) throws IOException, SAXException {
    validator.validate(new StreamSource(new StringReader(text)));
  }
}
