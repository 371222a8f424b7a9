package org.wearbench.data.layouts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Digits;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.data.DatasetCheck;
import org.wearbench.testsupport.Studies;

/** What each layout makes of its rows, and what it refuses. */
class LayoutsTest {
  private static final String ORDERS =
      """
      Order,Asset,Start date,Order type,Hours,Cost,Status
      1,A,2020-01-11,PM01,4,120.5,closed
      2,A,2020-01-21,PM02,1,80,closed
      3,B,2020-01-06,PM03,6,15,closed
      4,A,2020-01-26,PM01,2,310,open
      """;

  @Test
  void workOrdersAreReadByTheirCodesAndEndTogether() {
    DatasetCheck.rows("events startDate='2020-01-01'", ORDERS)
        .isRefused("\"PM01\", \"PM02\", \"PM03\"", "preventiveCode");
    String rows =
        Studies.run(
                "<dataset id='data' kind='events' startDate='2020-01-01' endDate='2020-01-31' failureCode='PM01' preventiveCode='PM02' ignoreCode='PM03'>\n%s</dataset>",
                ORDERS)
            .ok("data")
            .values()
            .stream()
            .map(value -> value.name() + " " + (long) value.value())
            .collect(Collectors.joining(", "));
    assertEquals("rows 4, units 2, failures 2, preventiveActions 1", rows);
  }

  @Test
  void aRowOfAgesNeedsToKnowWhatItsLastOneIs() {
    String rows = "A,310,720,980\nB,450,890\nC,1300";
    DatasetCheck.rows("events", rows).isRefused("lastAge");
    DatasetCheck.rows("events lastAge='end'", rows)
        .gives("A 310 failure; A 720 failure; A 980 end; B 450 failure; B 890 end; C 1300 end");
    DatasetCheck.rows("events", "A,310,720,980+\nB,450,890\nC,1300+")
        .gives("A 310 failure; A 720 failure; A 980 end; B 450 failure; B 890 failure; C 1300 end");
  }

  @Test
  void aColumnOfAgesIsOneSystem() {
    DatasetCheck.rows(
            "events layout='unit-columns' lastAge='end'", "Pump 1,Pump 2\n120,75\n340,410\n515,")
        .gives(
            "Pump 1 120 failure; Pump 1 340 failure; Pump 1 515 end; Pump 2 75 failure; Pump 2 410 end");
  }

  @Test
  void aLogMayBeginLate() {
    String rows =
        "Unit,Entry,Hours,Event\nA,3000,3400,failure\nA,3000,5000,end\nB,0,900,failure\nB,0,2000,end";
    assertEquals(
        List.of(3000.0, 0.0),
        DatasetCheck.rows("events", rows).as(EventData.class).units().stream()
            .map(EventData.Log::entry)
            .toList());
  }

  @Test
  void aStarIsAnOpenEndOnEitherSide() {
    assertEquals(
        "0-500 x3, 500-900 x5, 900-900 x1, 900-Infinity x7",
        lives("lifetimes", "Start,End,Frequency\n*,500,3\n500,900,5\n900,900,1\n900,*,7"));
  }

  @Test
  void readoutsCountTheFailuresBetweenInspections() {
    assertEquals(
        "0-100 x2, 100-200 x5, 200-300 x9, 300-Infinity x84",
        lives("lifetimes", "Hours,At risk,Failed\n100,100,2\n200,98,5\n300,93,9"));
    assertEquals(
        "0-100 x2, 100-200 x3, 200-Infinity x45",
        lives("lifetimes layout='cumulative-readouts' units='50'", "Hours,Failures\n100,2\n200,5"));
    DatasetCheck.rows("lifetimes layout='readouts'", "Hours,Failures\n100,2\n200,5")
        .isRefused("units=");
  }

  @Test
  void groupsThatAreInspectedOnceFailedAtAnyEarlierAge() {
    assertEquals(
        "0-400 x1, 0-800 x4, 400-Infinity x39, 800-Infinity x46",
        lives("lifetimes", "Hours,Number inspected,Number failed\n400,40,1\n800,50,4"));
    DatasetCheck.rows("lifetimes layout='inspected'", "Hours,Inspected,Failed\n400,4,5\n800,50,4")
        .isRefused("do not add up");
  }

  @Test
  void aReturnFailedInTheMonthBeforeItAndTheRestRunOn() {
    String rows = "Month,Shipped,2024-02,2024-03\n2024-01,500,2,4\n2024-02,620,,3";
    List<LifetimeData.Life> lives =
        DatasetCheck.rows("lifetimes", rows).as(LifetimeData.class).lives();
    double month = lives.get(0).upper();
    assertEquals(
        List.of("0-1 x2", "0-1 x3", "1-2 x4", "1-Infinity x617", "2-Infinity x494"),
        lives.stream()
            .map(
                life ->
                    Digits.exact(life.lower() / month)
                        + "-"
                        + Digits.exact(life.upper() / month)
                        + " x"
                        + life.count())
            .toList());
    DatasetCheck.rows("lifetimes", "2024-03,2024-02,Shipped,Month\n4,2,500,2024-01\n3,,620,2024-02")
        .gives(DatasetCheck.rows("lifetimes", rows).text());
    DatasetCheck.rows("lifetimes layout='warranty'", rows.replace("620", "2"))
        .isRefused("more units were returned than shipped");
  }

  private static String lives(String head, String rows) {
    return DatasetCheck.rows(head, rows).as(LifetimeData.class).lives().stream()
        .map(
            life ->
                Digits.exact(life.lower()) + "-" + Digits.exact(life.upper()) + " x" + life.count())
        .collect(Collectors.joining(", "));
  }
}
