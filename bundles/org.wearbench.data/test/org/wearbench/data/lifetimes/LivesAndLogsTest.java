package org.wearbench.data.lifetimes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.TableData;
import org.wearbench.data.DatasetCheck;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.Workbooks;

/** Lifetimes, repair logs and tables, however they were saved. */
class LivesAndLogsTest {
  private static final String KIND = "lifetimes";
  private static final String THREE = "12 failed 0 1; 19.5 failed 0 1; 50 running 0 1";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,event\n50,0\n12,1\n19.5,1",
        "Life (h);Status\n12;Failed\n19,5;FAILED\n50;Suspended",
        "F 12\nF 19.5\nS 50",
        "12,1\n19.5,1\n50,0",
        "Hours,Censored\n12,false\n19.5,FALSE\n50,True",
        "Durée;État\n12;défaillant\n19,5;panne\n50;censuré",
        "Serial number,Time to failure,Failed?\n7,12,yes\n3,19.5,yes\n9,50,no",
        "age\n12\n19,5\n50+",
        "lower,upper\n12,12\n19.5,19.5\n50,",
        "Number in State,State F or S,State End Time\n1,F,12\n1,F,19.5\n1,S,50\n0,S,60",
        "Failures,Suspensions\n12,50\n19.5,",
        "Failure time;Censoring time\n12;\n19,5;\n;50",
        "Hours,Number failed,Number censored\n12,1,0\n19.5,1,\n30,0,0\n50,0,1",
        "Time,Right censored\n12,0\n19.5,0\n50,1",
        "Item,Life,Result\na,12,Fail\nb,19.5,Fail\nc,50,Pass",
        "time\n12\n19.5\n>50",
        "Standzeit,Befund\n12,F\n19.5,F\n50,S",
        "time,cens (1=censored)\n12,0\n19.5,0.0\n50,1"
      })
  void statusesInEverySpelling(String rows) {
    DatasetCheck.rows(KIND, rows).gives(THREE);
  }

  @Test
  void whatOneMeansIsNeverGuessedUnderADoubtfulHeader() {
    String rows = "time,censoring\n12,0\n19.5,0\n50,1";
    DatasetCheck.rows(KIND, rows).isRefused("failed or censored", "failureCode");
    DatasetCheck.rows(KIND + " failureCode='0'", rows).gives(THREE);
    DatasetCheck.rows(KIND, "time,flag\n12,1\n19.5,1\n50,0")
        .gives(THREE)
        .warns("failureCode=\"0\"");
    DatasetCheck.rows(KIND, "time,status\n12,2\n19.5,2\n50,1").isRefused("Line 2", "failureCode");
    DatasetCheck.rows(KIND + " failureCode='2'", "time,status\n12,2\n19.5,2\n50,1").gives(THREE);
    DatasetCheck.rows(KIND + " failureCode='blank'", "time,censored\n12,\n19.5,\n50,x")
        .gives(THREE);
    DatasetCheck.rows(KIND, "time,status\n12,F\n19.5,Faild\n50,S")
        .isRefused("Line 3", "column 2", "Faild");
    DatasetCheck.rows(KIND, "time,status\n12,F\n19.5,\n50,S").isRefused("Line 3", "missing");
  }

  @Test
  void aSingleColumnHoldsFailures() {
    for (String rows :
        List.of(
            "17.5\n33\n1200",
            "17,5\n33\n1200",
            "Bearings\nLife\n17,5\n33,0\n1200,0",
            "Failures\n17.5\n33\n1,200\n33",
            "time\n17,5\n33\n1 200",
            "time,\n17.5,\n33,\n1200,")) {
      assertEquals(
          List.of(17.5, 33.0, 1200.0),
          DatasetCheck.rows(KIND, rows).as(LifetimeData.class).lives().stream()
              .map(LifetimeData.Life::upper)
              .distinct()
              .toList(),
          rows);
    }
    DatasetCheck.rows(KIND, "1\n2\nabc\n4").isRefused("Line 3");
  }

  @Test
  void countsEntriesIntervalsModesAndCovariates() {
    DatasetCheck.rows(KIND, "From,To,Count\n2,20,3\n,5,1\n20,Inf,4")
        .gives("0 failed later 5 0 1; 2 failed later 20 0 3; 20 running 0 4");
    DatasetCheck.rows(
            KIND,
            "Entry age,Age,Status,Failure mode,Load\n"
                + "5,12,left censored,,1.5\n"
                + ",14,F,seal,2\n"
                + "5,18,S,,2")
        .gives("0 failed later 12 5 1 1.5; 14 failed 0 1 seal 2; 18 running 5 1 2");
    DatasetCheck.rows(KIND, "Last inspected,State F or S,State End Time\n10,F,20\n30,S,30\n,F,35")
        .gives("10 failed later 20 0 1; 30 running 0 1; 35 failed 0 1");
    DatasetCheck.rows(KIND, "start,stop,event\n3,9,1\n0,7,0").gives("7 running 0 1; 9 failed 3 1");
    DatasetCheck.rows(KIND, "km,mode\n5,seal\n7,censored")
        .gives("5 failed 0 1 seal; 7 running 0 1")
        .warns("no column of statuses");
    DatasetCheck.rows(KIND, "start,end\n3,9\n0,7").isRefused("entry", "lower");
    DatasetCheck.rows(KIND, "12,F,3\n14,S,8").isRefused("column 1, column 3", "role=\"time\"");
    DatasetCheck.rows(KIND + "><column role='time' name='1'/", "12,F,3\n14,S,8")
        .isRefused("column 3", "role=\"count\"");
    DatasetCheck.rows(KIND, "time,event,entry\n3,1,5").isRefused("Line 2", "column 3");
    DatasetCheck.rows(KIND, "time,count\n3,1.5\n4,2").isRefused("Line 2", "whole number");
    DatasetCheck.rows(KIND, "lower,upper\n9,3").isRefused("Line 2", "interval");
  }

  @Test
  void groupedLives() {
    for (String header :
        List.of(
            "Start,End,Failures",
            "Interval start,Interval end,Qty",
            "Borne inf,Borne sup,Effectif")) {
      DatasetCheck.rows(KIND, header + "\n0,10,1\n10,20,2\n20,30,3")
          .gives("0 failed later 10 0 1; 10 failed later 20 0 2; 20 failed later 30 0 3");
    }
    DatasetCheck.rows(KIND, "Hours,Status,Weight\n5,F,1\n9,S,20").warns("role=\"count\"");
    DatasetCheck.rows(KIND, "Failures,Suspensions\n12,50\n19,abc\n20,60")
        .isRefused("Line 3", "column 2");
    DatasetCheck.rows(KIND, "Hours,Left censored\n12,1\n19,0").isRefused("left");
    DatasetCheck.rows(KIND, "Hours,Status\n12*,F\n19,S").isRefused("Line 2");
    DatasetCheck.rows("events", "System,Time,Type\n1,10,-1\n1,20,1\n1,40,0")
        .isRefused("failureCode");
  }

  @Test
  void datesOfInstallationAndFailure() {
    String rows = "Asset,Installed,Failed\nP1,2024-01-01,2024-01-03\nP2,2024-01-02,";
    DatasetCheck.rows(KIND, rows).isRefused("Line 3", "endDate");
    DatasetCheck.rows(KIND + " endDate='2024-01-05'", rows).gives("48 failed 0 1; 72 running 0 1");
    DatasetCheck.rows(
            KIND, "Start date,End date,Status\n13/01/2024,14/01/2024,F\n01/02/2024,03/02/2024,S")
        .gives("24 failed 0 1; 48 running 0 1");
    DatasetCheck.rows(KIND, "Installed,Date\n45000,45002").gives("48 failed 0 1");
    DatasetCheck.rows(KIND, "Failure date\n2024-01-03").isRefused("startDate");
    DatasetCheck.rows(KIND + " startDate='2024-01-04'", "Failure date\n2024-01-03")
        .isRefused("Line 2", "before the start");
  }

  @Test
  void theBearingCagesAsSavedAreTheSameRows() {
    Function<String, Map<String, Long>> counted =
        file ->
            DatasetCheck.file(KIND, Studies.data(file)).as(LifetimeData.class).lives().stream()
                .collect(
                    Collectors.groupingBy(
                        life -> life.lower() + " " + life.failed(),
                        Collectors.summingLong(LifetimeData.Life::count)));
    assertEquals(counted.apply("bearing-cage.csv"), counted.apply("as-saved/BearingCage.csv"));
    assertEquals(
        1703,
        counted.apply("as-saved/BearingCage.csv").values().stream()
            .mapToLong(count -> count)
            .sum());
  }

  @Test
  void workbookTruthValues() throws IOException {
    DatasetCheck.bytes(
            KIND, folder, Workbooks.of(false, "S", "Hours|Failed\n12|TRUE\n19.5|TRUE\n50|FALSE"))
        .gives(THREE);
  }

  @Test
  void repairLogs() {
    String log = "A 5 failure; A 5 failure; A 8 preventive; A 9 end; B 4 end";
    DatasetCheck.rows(
            "events", "unit,time,event\nB,4,end\nA,9,end\nA,5,failure\nA,8,preventive\nA,5,failure")
        .gives(log);
    DatasetCheck.rows(
            "events", "Moteur;Heures;Type;Nombre\nA;5;Réparation;2\nA;8;PM;1\nA;9;Fin;0\nB;4;Fin;0")
        .gives(log);
    DatasetCheck.rows("events", "1 5 1\n1 9 0\n2 4 1\n2 6 1")
        .gives("1 5 failure; 1 9 end; 2 4 failure; 2 6 failure");
    DatasetCheck.rows("events", "Hours\n7\n5").gives("1 5 failure; 1 7 failure");
    DatasetCheck.rows("events startDate='2024-01-01'", "Machine,Date\nA,2024-01-02")
        .gives("A 24 failure");
    DatasetCheck.rows("events", "unit,time,event\nA,5,end\nA,6,failure")
        .isRefused("Line 3", "line 2");
    DatasetCheck.rows("events", "Time between failures\n5\n3").isRefused("cumulative");
  }

  @Test
  void tablesKeepTheirTextsAndTheirOrder() {
    TableData table =
        DatasetCheck.rows("table", "Inspections\nunit;Time (h);state\nb;1,5;cens\na;2;3\nc;;")
            .gives("b 1.5 cens; a 2 3; c")
            .as(TableData.class);
    assertEquals(1, table.column("time"));
    assertArrayEquals(new int[] {3, 4, 5}, table.lines());
    DatasetCheck.rows("table", "from,to\ngood,worn\nworn,failed").gives("good worn; worn failed");
    DatasetCheck.rows("table", "date,grade\n2024-01-01,1\n2024-01-02,2").gives("0 1; 24 2");
    assertEquals(
        List.of("time", "b"),
        DatasetCheck.rows("table><column role='time' name='a'/", "a,b\n1,2")
            .as(TableData.class)
            .headers());
  }
}
