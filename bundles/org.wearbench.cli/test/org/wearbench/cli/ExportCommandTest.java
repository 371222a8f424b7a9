package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.cli.CommandLineTest.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.Workbooks;

/** A copy for review holds the same data, and nothing else. */
class ExportCommandTest {
  private static final String FIT = "<process id='law' kind='weibull' dataset='lives'/>";

  @TempDir Path folder;

  @Test
  void aWorkbookOfFailuresAndSuspensionsKeepsItsScale() throws IOException {
    Files.write(
        folder.resolve("lives.xlsx"),
        Workbooks.of(
            false, "S", "Failures|Suspensions\n100|150\n200|250\n300|350\n400|450\n500|\n600|"));
    export("<dataset id='lives' kind='lifetimes' source='lives.xlsx'/>" + FIT).ends(0);
    assertEquals(463, Studies.run(copy()).value("law", "scale"), 0.5);
    assertTrue(Files.readString(copy()).contains("separator=\"tab\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Report by Secret\nHours,Inspector,Status,Remarks\n12,Secret A,F,Secret\n# Secret\n19.5,Secret B,F,\n27,Secret A,F,\n34,Secret B,S,Secret\n",
        "Hours;Remarks;Status\n(h);;\n100;Secret;F\n200,5;;F\n1.300;Secret;S\nTotal Secret;;\n"
      })
  void whatTheStudyDoesNotUseIsLeftOut(String rows) throws IOException {
    Files.writeString(folder.resolve("lives.csv"), rows);
    String said =
        export("<dataset id='lives' kind='lifetimes' source='lives.csv'/>" + FIT).ends(0).out();
    assertTrue(
        said.contains("lives.csv") && said.contains("Left out") && said.contains("\"Remarks\""),
        said);
    assertFalse(Files.readString(copy()).contains("Secret"));
    assertEquals(
        Studies.run(folder.resolve("a.study")).value("law", "scale"),
        Studies.run(copy()).value("law", "scale"));
    call("verify", copy()).ends(0);
  }

  @Test
  void aCovariateThatTheStudyUsesStays() throws IOException {
    Files.writeString(
        folder.resolve("lives.csv"),
        "Hours,Status,Celsius,Owner\n90,F,50,Secret\n120,F,50,Secret\n150,F,50,B\n20,F,90,B\n31,F,90,Secret\n45,F,90,B\n");
    export(
            "<dataset id='lives' kind='lifetimes' source='lives.csv'><column role='ignore' name='Owner'/></dataset>"
                + "<process id='law' kind='weibull' dataset='lives'><parameter name='covariates' value='Celsius'/><parameter name='conditions' value='30'/></process>")
        .ends(0);
    String text = Files.readString(copy());
    assertTrue(text.contains("\tCelsius") && !text.contains("Secret") && !text.contains("Owner"));
  }

  @Test
  void aFileFromOutsideTheFolderIsWarnedOfEvenBehindALink() throws IOException {
    Path data = Files.writeString(folder.resolve("lives.csv"), "Hours\n12\n19\n27\n");
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("link.csv"), data);
    for (String source : List.of("../lives.csv", "link.csv")) {
      Path study =
          Files.writeString(
              inner.resolve("a.study"),
              Studies.document("<dataset id='lives' kind='lifetimes' source='" + source + "'/>"));
      Files.deleteIfExists(copy());
      call("export", study, copy()).ends(0, "outside the study's folder", "lives.csv");
    }
    Files.delete(copy());
    assertEquals(
        "", export("<dataset id='lives' kind='lifetimes' source='lives.csv'/>").ends(0).err());
  }

  @Test
  void rowsThatCannotBeReadAreRefusedAndNothingIsWritten() throws IOException {
    Files.writeString(folder.resolve("lives.csv"), "Hours;Status\n1,250;F\n2,500;F\n");
    export("<dataset id='lives' kind='lifetimes' source='lives.csv'/>")
        .ends(2, "cannot be embedded");
    assertFalse(Files.exists(copy()));
  }

  private Path copy() {
    return folder.resolve("copy.study");
  }

  private CommandCall export(String elements) throws IOException {
    return call(
        "export", Files.writeString(folder.resolve("a.study"), Studies.document(elements)), copy());
  }
}
