package org.wearbench.data.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Message;
import org.wearbench.data.DatasetCheck;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.firststudy.FirstStudy;

/**
 * Tables in the words of maintenance systems and test laboratories, as a first study reads them.
 */
class FirstReadingTest {
  private static final String RETURNS =
      "Jan-23,500,2,5,4,9\nFeb-23,600,,3,6,5\nMar-23,400,,,1,4\nApr-23,700,,,,2";

  @TempDir Path folder;
  private final FirstStudy first = new FirstStudy(Catalogues.installed(), Monitor.SILENT);

  @Test
  void theTypeOfAnOrderOutweighsItsStateAlsoInJoinedCapitals() throws IOException {
    String rows =
        "\n101,A,CM,CLOSE,2020-01-11,4.5\n102,B,PM,CLOSE,2020-02-21,1\n103,A,CM,CLOSE,2020-03-06,6\n104,B,CM,CLOSE,2020-04-26,2\n105,A,PM,CLOSE,2020-05-02,3";
    for (String header :
        List.of(
            "WONUM,ASSETNUM,WORKTYPE,STATUS,REPORTDATE,ACTLABHRS",
            "Order,Asset,Work type,Status,Date,Labour hours")) {
      assertReads(header + rows, Map.of("startDate", "2020-01-01"), "a repair log", 2, 3);
    }
  }

  @Test
  void theEndsOfALogMayBeWordsCostsCodesOrCounts() throws IOException {
    String rows =
        "\nA,130,%1$s\nA,347,%2$s\nA,512,%1$s\nA,905,%3$s\nB,211,%2$s\nB,468,%1$s\nB,873,%3$s\nC,391,%1$s\nC,777,%3$s";
    assertReads(
        "Vehicle,Km,Entry type" + rows.formatted("Repair", "Repair", "Last seen"),
        "a repair log",
        3,
        6);
    assertReads(
        "System,Age,Cost" + rows.formatted("410", "95", "0"), "a cost of 0 marks the end", 3, 6);
    assertReads("System,Time,Retired" + rows.formatted("0", "0", "1"), "1 marks the end", 3, 6);
    assertReads("Engine,Miles,Replacements" + rows.formatted("1", "2", "0"), "a repair log", 3, 8);
  }

  @Test
  void aWordThatClosesEachUnitIsItsEnd() throws IOException {
    String rows =
        "\nA,130,%1$s\nA,347,%1$s\nA,512,%1$s\nA,905,%2$s\nB,211,%1$s\nB,468,%1$s\nB,873,%2$s\nC,391,%1$s\nC,777,%2$s";
    assertReads(
        "Turbine,Hours,What" + rows.formatted("Repair", "Sold"), "\"Sold\" marks the end", 3, 6);
    assertReads("Machine,Hours,Event" + rows.formatted("Action", "End"), "the only event", 3, 6);
  }

  @Test
  void aCellMayHoldTheFailuresAndTheUnitsTested() throws IOException {
    String rows = "\n500,%s\n1000,%s\n1500,%s\n2000,%s";
    for (String table :
        List.of(
            "Hours,Failed/Tested" + rows.formatted("2/60", "9/70", "14/50", "22/80"),
            "Hours,Cracked" + rows.formatted("2 of 60", "9 of 70", "14 of 50", "22 of 80"),
            "Hours,SS/Rej" + rows.formatted("60/2", "70/9", "50/14", "80/22"),
            "Hours,Pass/Fail" + rows.formatted("58/2", "61/9", "36/14", "58/22"),
            "Hours,Passed" + rows.formatted("58/60", "61/70", "36/50", "58/80"))) {
      assertReads(table, "inspected once", 260, 47);
    }
    assertTrue(
        preview("Hours,Result" + rows.formatted("58/60", "61/70", "36/50", "58/80"), Map.of())
                .choices()
                .size()
            > 1);
    assertReads("Hours,Bolt type\n412,3/8\n977,1/2\n655,3/8\n1231,1/2", "as lifetimes", 4, 4);
  }

  @Test
  void aLifeTableKeepsItsSurvivors() throws IOException {
    assertReads(
        "Hours,Failures,Withdrawn\n0-500,3,0\n500-1000,5,2\n1000-1500,9,4\n1500-2000,11,6",
        "by class of age",
        40,
        28);
  }

  @Test
  void theEndsOfALogShowWhichColumnNamesItsUnits() throws IOException {
    assertReads(
        "Rig Number,Days,Event,Oil\n7,130,Repair,A\n7,512,Repair,A\n7,905,End,A\n8,211,Repair,B\n8,873,End,B\n9,391,Repair,A\n9,777,End,A",
        "unit in \"Rig Number\"",
        3,
        4);
  }

  @Test
  void theWordOfTheUnitsThatLastedToTheEndIsAStatus() throws IOException {
    assertReads(
        "Hours,Disposition\n412,Scrapped\n977,Scrapped\n655,Scrapped\n1200,Serviceable\n1200,Serviceable",
        "lasted to the end",
        5,
        3);
  }

  @Test
  void countsUnderUnknownHeadersAreOfferedAsInspections() throws IOException {
    assertTrue(
        preview("Years,Welds,With cracks\n10,50,1\n20,60,7\n30,50,14\n40,40,19", Map.of())
            .choices()
            .stream()
            .anyMatch(choice -> choice.account().contains("\"Welds\" counts all the units")));
  }

  @Test
  void monthsAndCountsOfOtherThingsAreNoFailures() throws IOException {
    assertReads(
        "Supplier,Cycles,Teeth\nA,4120,31\nB,977,12\nC,6550,70\nD,1231,19",
        Map.of("kind", "lifetimes"),
        "as lifetimes",
        4,
        4);
    assertReads(
        "Made,Months\n1/23,1\n2/23,1\n3/23,2\n4/23,3\n5/23,4\n6/23,5",
        Map.of("kind", "lifetimes"),
        "as lifetimes",
        6,
        6);
  }

  @Test
  void orderedColumnsWithOpenEndsAreBounds() throws IOException {
    assertReads(
        "t1,t2\n100,220\n220,470\n150,470\n30,100\n900,Inf\n600,Inf",
        "each failure lies between",
        6,
        4);
    assertTrue(
        preview("Age in,Age out,Failed\n10,412,1\n230,977,0\n75,655,1\n0,1231,1", Map.of())
            .choices()
            .stream()
            .anyMatch(choice -> choice.account().contains("observation began")));
  }

  @Test
  void aLastCountOfZeroEndsTheObservation() {
    DatasetCheck.rows(
            "events", "Engine,Miles,Replacements\nA,100,2\nA,200,0\nA,300,1\nA,900,0\nB,800,0")
        .gives("A 100 failure; A 100 failure; A 300 failure; A 900 end; B 800 end");
  }

  @Test
  void timesBetweenFailuresAreAddedUp() throws IOException {
    String rows =
        "Machine,Failure no,Hours since last failure\nA,1,310\nB,1,450\nA,2,47\nA,3,123\nB,2,91";
    DatasetCheck.rows("events", rows).isRefused("times=\"gaps\"");
    DatasetCheck.rows("events times='gaps'", rows)
        .gives("A 310 failure; A 357 failure; A 480 failure; B 450 failure; B 541 failure");
    assertReads(rows, "the gap since the event before", 2, 5);
    assertReads(
        "Machine,Uptime (h),Downtime (h)\nA,412,6\nA,97,11\nA,655,4\nB,230,9\nB,801,3\nB,145,14",
        "the gap since",
        2,
        6);
    assertReads(
        "Aircraft,TBF1,TBF2,TBF3\nA,310,47,123\nB,450,91\nC,77",
        Map.of("lastAge", "failure"),
        "the gap since",
        3,
        6);
  }

  @Test
  void inspectionsAreKnownWhateverTheyCallAFailure() throws IOException {
    assertReads(
        "Readout (h),Sample size,Rejects\n168,120,5\n336,115,11\n500,104,20\n1000,84,9",
        "inspections of one set",
        120,
        45);
    assertReads(
        "Test hours,Units on test,New failures\n168,120,5\n336,120,11\n500,120,20",
        "the one before",
        120,
        36);
    assertReads(
        "Age (years),Poles examined,Found rotten\n4,50,1\n8,62,6\n12,41,9\n16,70,30",
        "each inspected once",
        223,
        46);
    assertReads(
        "Cracked,Not cracked,Years in service\n1,49,4\n6,56,8\n9,32,12\n30,40,16",
        "each inspected once",
        223,
        46);
  }

  @Test
  void failuresFollowFromSharesOrFromSurvivors() throws IOException {
    String shares = "Hours,Cumulative % failed\n168,4.2\n336,13.3\n500,30\n1000,37.5";
    DatasetCheck.rows("lifetimes", shares).isRefused("units=");
    assertReads(shares, Map.of("units", "120"), "since the start", 120, 45);
    String survivors = "Hours,Number surviving\n0,120\n168,115\n336,104\n500,84\n1000,75";
    assertReads(survivors, "since the start", 120, 45);
    DatasetCheck.rows("lifetimes units='120'", shares)
        .gives(DatasetCheck.rows("lifetimes", survivors).text());
    DatasetCheck.rows("lifetimes units='120'", shares.replace("37.5", "137.5"))
        .isRefused("between none and all");
  }

  @Test
  void countsShowByTheirArithmeticThatTheyFollowOneSet() throws IOException {
    assertReads(
        "Cycles,Devices,Opens\n250,77,0\n500,77,2\n750,75,6\n1000,69,13", "the one before", 77, 21);
    assertTrue(
        preview("Week,Leaking,Sound\n4,1,39\n8,3,37\n12,9,31\n16,17,23", Map.of())
            .choices()
            .stream()
            .anyMatch(choice -> choice.account().contains("since the start")));
  }

  @Test
  void aReliabilityIsAShareOfUnitsAndNoLevelOfWear() throws IOException {
    assertReads(
        "Hours,Reliability\n0,1\n100,0.97\n200,0.91\n400,0.74",
        Map.of("units", "200"),
        "since the start",
        200,
        52);
  }

  @Test
  void aRangeInOneCellIsAnInterval() throws IOException {
    String rows = "Interval (h),Failures\n<100,3\n100-200,8\n200 to 300,14\n300+,16";
    assertReads(rows, "written as ranges", 41, 25);
    DatasetCheck.rows("lifetimes", rows)
        .gives(
            DatasetCheck.rows(
                    "lifetimes", "lower,upper,count\n0,100,3\n100,200,8\n200,300,14\n300,,16")
                .text());
  }

  @Test
  void aReasonForRemovalMaySayThatAUnitStillRuns() throws IOException {
    assertReads(
        "Km,Reason\n41200,Worn\n12800,Cut\n45100,Worn\n22000,In service\n8000,Cut",
        "names the failure modes",
        5,
        4);
  }

  @Test
  void cancelledOrdersDrawAWarning() {
    DatasetCheck.rows(
            "events",
            "Asset,Hours,Type,Status\nA,100,CM,Closed\nA,250,PM,Closed\nA,310,CM,Cancelled")
        .warns("Some orders are cancelled");
  }

  @Test
  void unitsInstalledAreNoBoundOfALife() throws IOException {
    assertSays(
        preview(
            "Location,Pumps installed,Operating hours,No. of failures\nNorth,12,81234,17\nSouth,5,143870,26\nEast,21,40311,9",
            Map.of()),
        "totals of running time");
  }

  @Test
  void livesKeepTheirMeaningUnderOtherHeaders() throws IOException {
    assertReads(
        "Qty,Last seen OK (km),Found failed (km)\n27,0,10000\n53,10000,20000\n66,20000,",
        "two columns bound",
        146,
        80);
    assertReads(
        "Months in service,Status\n13,F\n27,S\n31,F", "time in \"Months in service\"", 3, 2);
    assertReads(
        "Failures,Suspensions,Remarks\n100,150,noisy\n200,250,\n300,,leak",
        "the failures in one column",
        5,
        3);
    assertReads(
        "State,Time,Subset ID\nF,13,Seal\nF,27,Shaft\nS,31,\nF,44,Seal\nF,58,Shaft",
        "names the failure modes",
        5,
        4);
  }

  @Test
  void aWarrantyTableMayBeTurnedRoundOrHaveARowOfUnits() throws IOException {
    String header = "Month,Shipped,Feb-23,Mar-23,Apr-23,May-23\n";
    String lives = DatasetCheck.rows("lifetimes", header + RETURNS).text();
    String turned =
        "Return month,Jan-23,Feb-23,Mar-23,Apr-23\nShipped,500,600,400,700\nFeb-23,2,,,\nMar-23,5,3,,\nApr-23,4,6,1,\nMay-23,9,5,4,2";
    for (String rows : List.of(turned, header + ",pcs,pcs,pcs,pcs,pcs\n" + RETURNS)) {
      assertReads(rows, "a warranty table", 2200, 41);
      DatasetCheck.rows("lifetimes", rows).gives(lives);
    }
  }

  @Test
  void returnsThatNeverFallMayBeCumulative() throws IOException {
    String rows = "Lot,Shipped,1,2,3,4\nA,500,2,7,11,20\nB,600,3,9,14,\nC,400,1,5,,\nD,700,2,,,";
    DatasetCheck.rows("lifetimes layout='warranty-by-age'", rows).warns("returns=\"cumulative\"");
    assertReads(rows, Map.of("returns", "cumulative"), "a warranty table", 2200, 41);
    assertEquals(2, preview("Cumulative returns\n" + rows, Map.of()).choices().size());
    DatasetCheck.rows(
            "lifetimes layout='warranty-by-age' returns='cumulative'", rows.replace(",20", ",10"))
        .isRefused("cannot fall");
  }

  @Test
  void aNameForEachUnitIsNoCondition() throws IOException {
    String rows =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> "\nTX" + i + "," + (100 + 7 * i * i))
            .collect(Collectors.joining());
    assertEquals(
        List.of(), preview("Tag,Hours to failure" + rows, Map.of()).starter().conditions());
  }

  private void assertReads(String rows, String reading, int units, int failures)
      throws IOException {
    assertReads(rows, Map.of(), reading, units, failures);
  }

  private void assertReads(
      String rows, Map<String, String> attributes, String reading, int units, int failures)
      throws IOException {
    FirstStudy.Preview preview = preview(rows, attributes);
    assertSays(preview, reading);
    assertEquals(units, preview.result().value("units").orElseThrow().value(), rows);
    assertEquals(failures, preview.result().value("failures").orElseThrow().value(), rows);
  }

  private static void assertSays(FirstStudy.Preview preview, String reading) {
    String said =
        preview.result().messages().stream().map(Message::text).collect(Collectors.joining("\n"));
    assertFalse(preview.result().failed(), said);
    assertTrue(said.contains(reading), said);
  }

  private FirstStudy.Preview preview(String rows, Map<String, String> attributes)
      throws IOException {
    Path data = Files.writeString(Files.createTempFile(folder, "data", ".csv"), rows);
    return first.preview(
        FirstStudy.Request.of(folder.resolve("a.study"), data).withReading(attributes));
  }
}
