package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.result.Message;
import org.wearbench.report.TextReport;
import org.wearbench.report.html.HtmlReport;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.testsupport.Studies;

class ExamplesTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Studies.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".study")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void runsAndIsReported(Path example) throws IOException {
    Studies run = Studies.run(example);
    run.all().elements().forEach(element -> run.ok(element.id()));
    assertEquals(
        List.of(Message.Severity.INFO),
        run.all().messages().stream().map(Message::severity).toList(),
        "it has a note, and no problem");
    String page = HtmlReport.of(run.all(), ReportDetails.ofRun("", "1"));
    assertFalse(
        Pattern.compile("\\bNaN\\b|\\{(time|money|level)}")
            .matcher(page + TextReport.of(run.all()))
            .find(),
        "a raw number or unit shows");
  }
}
