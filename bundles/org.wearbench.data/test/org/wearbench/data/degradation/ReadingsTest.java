package org.wearbench.data.degradation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.data.DatasetCheck;
import org.wearbench.testsupport.Workbooks;

/** Degradation readings, however they were saved. */
class ReadingsTest {
  private static final String KIND = "degradation";
  private static final String TWO = "A 0 0; A 10 0.5; A 20 1.25; B 0 0; B 10 0.75; B 20 2.5";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit,time,value\nB,20,2.5\nA,0,0\nA,10,0.5\nB,0,0\nA,20,1.25\nB,10,0.75",
        "Specimen;Hours;Length (mm)\nA;0;0\nA;10;0,5\nA;20;1,250\nB;0;0\nB;10;0,75\nB;20;2,5",
        "Usure\tTemps\tÉprouvette\n"
            + "0\t0\tA\n"
            + "0,5\t10\tA\n"
            + "1,25\t20\tA\n"
            + "0\t0\tB\n"
            + "0,75\t10\tB\n"
            + "2,5\t20\tB",
        "Unit  Time (h)  Crack length\n"
            + "A  0  0\n"
            + "A  10  0.5\n"
            + "A  20  1.25\n"
            + "B  0  0\n"
            + "B  10  0.75\n"
            + "B  20  2.5",
        "A 0 0\nA 10 0,5\nA 20 1,25\nB 0 0\nB 10 0,75\nB 20 2,5",
        "A,0,0\nA,10,0.5\nA,20,1.25\nB,0,0\nB,10,0.75\nB,20,2.5",
        "Zeit,Probe,Abrieb\n0,A,0\n10,A,0.5\n20,A,1.25\n0,B,0\n10,B,0.75\n20,B,2.5",
        "Wear test, rig 2,,\n"
            + "Threshold,10,\n"
            + ",,\n"
            + "\" Unit \",\"TIME\",\"Value\"\n"
            + ",h,mm\n"
            + "A,0,0\n"
            + ",10,\"0,5\"\n"
            + ",20,\"1,25\"\n"
            + "# second unit\n"
            + "B,0,0\n"
            + ",10,\"0,75\"\n"
            + ",20,\"2,5\"\n"
            + "Total,60,5",
        "# unit time value\nA 0 0\nA 10 5e-1 # checked\nA 20 1.25\nB 0 0\nB 10 .75\nB 20 +2.5",
        ",unit,time,value\n"
            + "0,A,0,0\n"
            + "1,A,10,0.5\n"
            + "2,A,20,1.25\n"
            + "3,B,0,0\n"
            + "4,B,10,0.75\n"
            + "5,B,20,2.5\n"
            + "6,B,30,NA",
        "\"unit\" \"time\" \"value\"\n"
            + "\"1\" \"A\" 0 0\n"
            + "\"2\" \"A\" 10 0.5\n"
            + "\"3\" \"A\" 20 1.25\n"
            + "\"4\" \"B\" 0 0\n"
            + "\"5\" \"B\" 10 0.75\n"
            + "\"6\" \"B\" 20 2.5",
        "| unit | time | value |\n"
            + "|---|---|---|\n"
            + "| A | 0 | 0 |\n"
            + "| A | 10 | 0.5 |\n"
            + "| A | 20 | 1.25 |\n"
            + "| B | 0 | 0 |\n"
            + "| B | 10 | 0.75 |\n"
            + "| B | 20 | 2.5 |",
        "t;A;B\n0;0;0\n10;0,5;0,75\n20;1,25;2,5",
        "sep=;\n;;;\n;Hours;A;;B;Mean\n;20;1.25;;2.5;1.9\n;0;0;;0;0\n;10;0.5;;0.75;0.6\n;30;;;-;",
        "Unit,0,10,20\nA,0,0.5,1.25\nB,0,0.75,2.5",
        ",0,10,20\nA,0,0.5,1.25\nB,0,0.75,2.5",
        "Time,0,10,20\nA,0,0.5,1.25\nB,0,0.75,2.5",
        "Specimen\t0 h\t10 h\t20 h\nA\t0\t0.5\t1.25\nB\t0\t0.75\t2.5",
        "id,t0,t10,t20\nA,0,0.5,1.25\nB,0,0.75,2.5",
        "0 10 20\nA 0 0.5 1.25\nB 0 0.75 2.5",
        "Time A,A,Time B,B\n0,0,20,2.5\n10,0.5,0,0\n20,1.25,,\n,,10,0.75",
        "2024-01-31,12:00,3\n"
            + "Unit,Time,Distance (mm)\n"
            + "A,0,0\n"
            + "A,10,0.5\n"
            + "A,20,1.25\n"
            + "B,0,0\n"
            + "B,10,0.75\n"
            + "B,20,2.5\n"
            + "Exported by Lab 3.2"
      })
  void everyDialectAndLayoutGivesTheSameReadings(String rows) {
    DatasetCheck.rows(KIND, rows).gives(TWO);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,0,0\n1,10,0.5\n1,20,1.25\n2,0,0\n2,10,0.75\n2,20,2.5",
        "0,0,0\n10,0.5,0.75\n20,1.25,2.5",
        "0,10,20\n0,0.5,1.25\n0,0.75,2.5",
        "Hours,101,102\n0,0,0\n10,0.5,0.75\n20,1.25,2.5",
        "Unit,0,10,20\n101,0,0.5,1.25\n102,0,0.75,2.5",
        "Time,Unit 1,Unit 2\n0,0,0\n10,0.5,0.75\n20,1.25,2.5",
        "Time,Wear A,Wear B\n0,0,0\n10,0.5,0.75\n20,1.25,2.5",
        "V1,V2,V3\n1,0,0\n1,10,0.5\n1,20,1.25\n2,0,0\n2,10,0.75\n2,20,2.5",
        "Laser,Hours,Foo\n1,0,0\n1,10,0.5\n1,20,1.25\n2,0,0\n2,10,0.75\n2,20,2.5"
      })
  void unitsMayBeNumberedOrNameless(String rows) {
    assertEquals(
        DatasetCheck.rows(KIND, "t,A,B\n0,0,0\n10,0.5,0.75\n20,1.25,2.5").paths(),
        DatasetCheck.rows(KIND, rows).paths());
  }

  @Test
  void decimalCommasAreReadAlikeInEveryLocale() {
    Locale before = Locale.getDefault();
    try {
      for (Locale locale :
          List.of(
              Locale.ENGLISH,
              Locale.GERMANY,
              Locale.forLanguageTag("tr"),
              Locale.forLanguageTag("ar-EG"))) {
        Locale.setDefault(locale);
        DatasetCheck.rows(KIND, "TIME;READING\n1;0,125\n2;1,250\n3;2,5")
            .gives("1 1 0.125; 1 2 1.25; 1 3 2.5")
            .says("decimal commas");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void thousandsAreKnownByTheOtherNumbers() {
    for (String rows :
        List.of(
            "time,value\n750,0.5\n\"1,250\",\"1,000.5\"",
            "time;value\n750;0,5\n1.250;1.000,5",
            "time;value\n750;0,5\n1\u202F250;1\u00A0000,5",
            "time\tvalue\n750\t0.5\n1'250\t1'000.5")) {
      DatasetCheck.rows(KIND, rows).gives("1 750 0.5; 1 1250 1000.5");
    }
  }

  @Test
  void anAmbiguousMarkIsRefusedUntilItIsSettled() {
    String rows = "time;value\n1;1,250\n2;2,500";
    DatasetCheck.rows(KIND, rows)
        .isRefused("Line 2", "column 2", "1.25 or 1250", "decimal=\"comma\"");
    DatasetCheck.rows(KIND + " decimal='comma'", rows).gives("1 1 1.25; 1 2 2.5");
    DatasetCheck.rows(KIND + " decimal='point'", rows).gives("1 1 1250; 1 2 2500");
    DatasetCheck.rows(KIND + " decimal='point'", rows + "\n3;2,7").isRefused("Line 4");
  }

  @Test
  void badCellsAreNamedByLineAndColumn() {
    for (String bad :
        List.of("about 3", "1.2.3", "#DIV/0!", "Infinity", "1e999", "0x10", "3d", "(3)", "1,2,3")) {
      DatasetCheck.rows(KIND, "unit;time;value\nA;0;0\n\nA;1;" + bad + "\nA;2;4")
          .isRefused("Line 4", "column 3", bad);
    }
    DatasetCheck.rows(KIND, "unit,time,value\nA,0,0\nA,,1")
        .isRefused("Line 3", "column 2", "missing");
    DatasetCheck.rows(KIND, "unit,time,value\nA,0,0\nA,-1,1").isRefused("Line 3", "negative");
    DatasetCheck.rows(KIND, "unit,time,value\nA,0,0\nA,1,1\n,2,2").isRefused("Line 4", "column 1");
    DatasetCheck.rows(KIND, "unit,time,value\nA,0,0\nA,1,0,5\nA,2,1")
        .isRefused("Line 3", "more cells than headers");
    DatasetCheck.rows(KIND, "unit,time,value\nA,0,0\n\"A,1,1\nA,2,2").isRefused("Line 3", "quote");
    DatasetCheck.rows(KIND, "t A B\n0 0 0\n1 0.5\n2 1.5 2.5").isRefused("Line 3", "NA");
    DatasetCheck.rows(KIND, "unit,time,value").isRefused("no rows");
  }

  @Test
  void allThatIsSkippedIsReported() {
    DatasetCheck.rows(
            KIND,
            "A title\n"
                + "# a comment\n"
                + "unit,time,value\n"
                + "A,0,0\n\n"
                + "A,1,\n"
                + "#A,2,9\n"
                + "Rig stopped\n"
                + "unit,time,value\n"
                + "A,3,1\n"
                + "Mean,1.5,0.5")
        .gives("A 0 0; A 3 1")
        .says(
            "Read 3 rows",
            "header is on line 3",
            "Layout: long",
            "above the table, on line 1",
            "comment, on line 2",
            "empty row, on line 5",
            "repeated header, on line 9")
        .warns("missing reading, on line 6")
        .warns("as a comment, on line 7")
        .warns("only a note, on line 8")
        .warns("means, on line 11");
  }

  @Test
  void doubtfulColumnsAreSettledByTheStudy() {
    String rows = "unit,time,Length (mm),Width (mm)\nA,0,1,5\nA,1,2,7";
    DatasetCheck.rows(KIND, rows).isRefused("\"Length (mm)\", \"Width (mm)\"", "role=\"value\"");
    DatasetCheck read =
        DatasetCheck.rows(KIND + "><column role='value' name='width'/", rows)
            .gives("A 0 5; A 1 7")
            .warns("changes within a unit");
    assertEquals("mm", read.as(DegradationData.class).levelUnit());
    DatasetCheck.rows(KIND + "><column role='value' name='3'/", rows).gives("A 0 1; A 1 2");
    DatasetCheck.rows(KIND + "><column role='value' name='Widht (mm)'/", rows)
        .isRefused("Did you mean \"Width (mm)\"");
    DatasetCheck.rows(KIND, "1,2,3\n2,4,6\n3,6,9\n4,8,12").isRefused("layout=\"unit-rows\"");
    DatasetCheck.rows(KIND + " layout='unit-rows'", "1,2,3\n2,4,6").gives("1 1 2; 1 2 4; 1 3 6");
  }

  @Test
  void originDirectionAndCovariates() {
    DegradationData data =
        DatasetCheck.rows(
                KIND + " origin='1'",
                "unit,time,value,Temp (°C),lot\n"
                    + "#1,5,0.9,80,x\n"
                    + "#1,9,0.7,80,x\n"
                    + "#2,0,1.01,95,y\n"
                    + "#2,5,0.8,,y")
            .gives("#1 0 1 x 80; #1 5 0.9 x 80; #1 9 0.7 x 80; #2 0 1.01 y 95; #2 5 0.8 y 95")
            .says("added to 1 unit")
            .as(DegradationData.class);
    assertEquals(Direction.FALLING, data.direction());
    assertArrayEquals(new double[] {-1, -0.9, -0.7}, data.units().get(0).levels());
    assertArrayEquals(new int[] {0, 2, 3}, data.units().get(0).lines());
    assertEquals(95, data.units().get(1).covariates().number("temp"));
    DatasetCheck.rows(KIND + " direction='rising'", "t,y\n0,1\n1,0.5").warns("move the other way");
  }

  @Test
  void lettersInARowAreOnlyNames() {
    String letters = "A,B,C,D,E,F,G,H,I,J,K,L,M,N,O,P,Q,R,S,T,U,V,W,X,Y,Z";
    DatasetCheck read =
        DatasetCheck.rows(
            KIND,
            "time,"
                + letters
                + "\n0"
                + ",0".repeat(26)
                + "\n1"
                + ",0.5".repeat(26)
                + "\n2"
                + ",0.7".repeat(26));
    assertEquals(26, read.paths().size());
  }

  @Test
  void aUnitMayFollowEachNumber() {
    DatasetCheck read =
        DatasetCheck.rows(KIND, "unit,time,value\n1,0 days,0 mm\n1,1 day,0.5 mm\n1,2 days,1 mm")
            .gives("1 0 0; 1 1 0.5; 1 2 1")
            .warns("ageUnit");
    assertEquals("mm", read.as(DegradationData.class).levelUnit());
    DatasetCheck.rows(KIND, "t,y\n0,0 mm\n1,500 µm").isRefused("Line 3", "not in mm");
  }

  @Test
  void aLoggersFillerIsPointedOut() {
    DatasetCheck.rows(KIND, "t,y\n0,0\n1,-999\n2,1").warns("-999 was taken as a reading");
  }

  @Test
  void theNumbersOfAWorkbookDoNotSettleOneTypedAsText() throws IOException {
    byte[] book = Workbooks.of(false, "S", "t|y\n0|0.5\n1|1,250");
    DatasetCheck.bytes(KIND, folder, book).isRefused("B3", "decimal=");
    DatasetCheck.bytes(KIND + " decimal='comma'", folder, book).gives("1 0 0.5; 1 1 1.25");
  }

  @Test
  void anotherUnitInTheHeaderIsPointedOutAndConvertedOnRequest() {
    DatasetCheck.rows(KIND, "Days,Wear\n0,0\n2,1").gives("1 0 0; 1 2 1").warns("ageUnit=\"day\"");
    DatasetCheck.rows(KIND + " ageUnit='days'", "Days,Wear\n0,0\n2,1").gives("1 0 0; 1 48 1");
  }

  @Test
  void encodingsAndLineEnds() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
          DatasetCheck.bytes(
                  KIND,
                  folder,
                  (mark + "Unité;Durée;Épaisseur (µm)\nBœuf;0;1\nBœuf;1;2,5")
                      .replace("\n", end)
                      .getBytes(encoding))
              .gives("Bœuf 0 1; Bœuf 1 2.5")
              .says("Read 2 rows");
        }
      }
    }
    DatasetCheck.bytes(
            KIND + " encoding='windows-1251'",
            folder,
            "unit,time,value\nЯ,0,1".getBytes("windows-1251"))
        .gives("Я 0 1");
  }

  @Test
  void workbooks() throws IOException {
    byte[] book =
        Workbooks.of(
            false,
            "Notes",
            "Exported on|@44000\nBy the lab",
            "Rig 1",
            "Wear test\n\n|Unit|Hours|Wear\n|A|0|0\n|A|10|=1.234\n|A|20|2,5\n|A|30|!#N/A",
            "Rig 2",
            "Elapsed|Loss\n~0|%0\n~1.5|%0.125");
    DatasetCheck.bytes(KIND, folder, book).gives("A 0 0; A 10 1.234; A 20 2.5").warns("sheet=");
    DatasetCheck.bytes(KIND + " sheet='rig 2'", folder, book).gives("1 0 0; 1 36 12.5");
    DatasetCheck.bytes(KIND + " sheet='Rig 3'", folder, book).isRefused("Did you mean");
    DatasetCheck.bytes(KIND, folder, Workbooks.of(false, "S", "t|y\n0|0\n1|="))
        .isRefused("B3", "WITHOUT A SAVED VALUE");
    DatasetCheck.bytes(KIND, folder, Workbooks.of(false, "S", "t|y\n0|0\n1|!#DIV/0!"))
        .isRefused("B3", "#DIV/0!");
    DatasetCheck.bytes(KIND, folder, Arrays.copyOf(book, book.length / 2)).isRefused("cut short");
  }

  @Test
  void bothDateSystemsOfWorkbooks() throws IOException {
    String rows = "Date|Wear\n@44000|0\n@44001.5|1";
    DatasetCheck.bytes(KIND, folder, Workbooks.of(false, "S", rows))
        .gives("1 0 0; 1 36 1")
        .says("from 2020-06-18");
    DatasetCheck.bytes(KIND, folder, Workbooks.of(true, "S", rows))
        .gives("1 0 0; 1 36 1")
        .says("from 2024-06-19");
    DatasetCheck.bytes(KIND, folder, Workbooks.of(true, "S", rows + "\nlater|2"))
        .isRefused("Cell A4", "\"later\"");
  }
}
