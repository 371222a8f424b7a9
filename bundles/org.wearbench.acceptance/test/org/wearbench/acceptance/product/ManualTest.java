package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wearbench.model.format.SchemaWriter;
import org.wearbench.testsupport.Studies;

class ManualTest {
  @Test
  void theReferenceOfKindsIsThatOfTheDeclarations() throws IOException {
    new Kept("docs/kinds.md").require(Surface.output("kinds", "--format", "markdown"));
  }

  @Test
  void theSchemaIsThatOfTheModel() throws IOException {
    new Kept("bundles/org.wearbench.model/model/study.xsd").require(SchemaWriter.schema());
  }

  @Test
  void everyLinkAndExampleThatTheManualNamesExists() throws IOException {
    List<Path> missing = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Studies.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Studies.ROOT.resolve("README.md")), docs.filter(Files::isRegularFile))
              .toList()) {
        String text = Files.readString(page);
        Stream.concat(
                Pattern.compile("]\\(([^)#:]+)[)#]")
                    .matcher(text)
                    .results()
                    .map(link -> page.resolveSibling(link.group(1))),
                Pattern.compile("\\bexamples/[\\w/.-]*\\w")
                    .matcher(text)
                    .results()
                    .map(example -> Studies.ROOT.resolve(example.group())))
            .filter(Files::notExists)
            .forEach(missing::add);
      }
    }
    assertEquals(List.of(), missing);
  }
}
