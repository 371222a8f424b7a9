package org.wearbench.data.roles;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.data.DatasetCheck;

/** A column that only sounds like one of the data's does not change the answer in silence. */
class NeighbouringColumnsTest {
  private static final String LIVES = "lifetimes";
  private static final String THREE = "12 failed 0 1; 19 failed 0 1; 50 running 0 1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Number of starts",
        "Number of repairs",
        "Frequency (Hz)",
        "Nombre de démarrages",
        "Entry no"
      })
  void countsOfOtherThingsAreCovariates(String header) {
    DatasetCheck read =
        DatasetCheck.rows(LIVES, "Hours,Failed," + header + "\n12,1,3\n19,1,5\n50,0,4");
    for (LifetimeData.Life life : read.as(LifetimeData.class).lives()) {
      assertEquals(1, life.count());
      assertEquals(0, life.entry());
    }
  }

  @Test
  void aDoubtfulRoleIsPointedOut() {
    DatasetCheck.rows(LIVES, "Hours,Failed,Number of seals\n12,1,3\n19,1,5\n50,0,4")
        .warns("as many times");
    DatasetCheck.rows(LIVES, "Number,Hours\n11,5\n14,9\n15,7\n18,3\n21,8").warns("as many times");
    DatasetCheck.rows("events", "Unit,Hours,Spares qty\nA,5,2\nA,9,2").warns("as many times");
    DatasetCheck.rows(LIVES, "Entry,Hours\n1,12\n2,19\n3,50").warns("only numbers the rows");
    DatasetCheck.rows(LIVES, "Hours,Lower limit,Upper limit\n12,1,99\n19,1,99")
        .warns("in place of");
    DatasetCheck.rows(LIVES, "Hours,Comment\n12,leak\n19,leak\n50,still running")
        .warns("\"Comment\"");
    DatasetCheck.rows("events", "ID,Truck,Hours\n7,A,5\n8,A,9\n9,B,4").warns("a unit of its own");
    DatasetCheck.rows("events", "Unit,Duration\nA,5\nA,2").warns("cumulative");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hours,Still in service\n12,no\n19,no\n50,yes",
        "Hours,OK\n12,0\n19,0\n50,1",
        "Heures;Panne\n12;O\n19;O\n50;N",
        "Hours,Failed\n12,x\n19,X\n50,",
        "Hours,Suspended\n12,\n19,\n50,x"
      })
  void theHeaderSaysWhatAYesMeans(String rows) {
    DatasetCheck.rows(LIVES, rows).gives(THREE);
  }

  @Test
  void causeZeroIsNoFailure() {
    assertEquals(
        1,
        DatasetCheck.rows(LIVES, "Hours,Cause\n12,1\n19,2\n50,0")
            .warns("still running")
            .view()
            .result("data")
            .value("running")
            .orElseThrow()
            .value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Downtime (h)", "Repair hours"})
  void theLengthOfARepairIsNoAge(String header) {
    DatasetCheck.rows(
            "events startDate='2024-01-01'",
            "Unit,Date," + header + "\nA,2024-01-02,3\nA,2024-01-04,2")
        .gives(DatasetCheck.rows("events", "Unit,Hours\nA,24\nA,72").text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Inspection,Hours,A,B\n1,0,0,0\n2,10,0.4,0.3\n3,20,0.7,0.9",
        "Hours,A,B,Min,Max\n0,0,0,0,0\n10,0.4,0.3,0.3,0.4\n20,0.7,0.9,0.7,0.9",
        "Hours,A,B,Ambient,Alarm\n0,0,0,21,2\n10,0.4,0.3,19,2\n20,0.7,0.9,22,2"
      })
  void notEveryColumnIsAUnit(String rows) {
    assertEquals(
        List.of("[0.0, 10.0, 20.0][0.0, 0.3, 0.9]", "[0.0, 10.0, 20.0][0.0, 0.4, 0.7]"),
        DatasetCheck.rows("degradation", rows).paths());
  }

  @Test
  void theTimesOfATableHaveUnitsToo() {
    String stays = "from,to,Duration (day),Cycles\nup,down,2,7\ndown,up,0.5,9\nup,,n/a,9";
    DatasetCheck.rows("table", stays).warns("ageUnit=\"day\"");
    DatasetCheck.rows("table ageUnit='day'", stays).gives("up down 48 7; down up 12 9; up 9");
    DatasetCheck.rows("table ageUnit='day'", "from,to,stay\nup,down,2\ndown,up,1")
        .gives("up down 48; down up 24");
    DatasetCheck.rows("table ageUnit='day'", "life\n2\n1").gives("48; 24");
    DatasetCheck.rows("table ageUnit='day'", "a,b\n2,3\n1,4").isRefused("role=\"time\"");
  }
}
