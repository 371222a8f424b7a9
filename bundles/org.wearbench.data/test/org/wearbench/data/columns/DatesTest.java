package org.wearbench.data.columns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.data.DatasetCheck;

/** Dates in place of ages. */
class DatesTest {
  private static final String KIND = "degradation";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-30|2024-02-01",
        "2024/1/30|2024/2/1",
        "30/01/2024|01/02/2024",
        "1/30/24|2/1/24",
        "30.01.2024|01.02.2024",
        "30 Jan 2024|1 February 2024",
        "Jan 30, 2024|Thu, Feb 1st 2024",
        "30-JAN-24|01-FEB-24",
        "30 janv. 2024 08h30|1er février 2024 à 08h30",
        "2024-01-30T12:00:00Z|2024-02-01T14:00:00.000+02:00",
        "1/30/2024 12:00 AM|2/1/2024 0:00",
        "1/30/2024 1:30:00 PM|2/1/2024 13:30",
        "45321|45323",
        "20240130|20240201"
      })
  void datesBecomeAgesInTheUnitOfTheStudy(String dates) {
    DatasetCheck.rows(KIND, "Date;Wear\n" + dates.replace("|", ";1\n") + ";2")
        .gives("1 0 1; 1 48 2")
        .says("from 2024-01-30 to 2024-02-01");
  }

  @Test
  void theOrderOfDayAndMonthIsNeverGuessed() {
    String rows = "date,value\n01/02/2024,1\n01/03/2024,2";
    DatasetCheck.rows(KIND, rows).isRefused("Line 2", "dateOrder=\"day-first\"");
    DatasetCheck.rows(KIND + " dateOrder='day-first'", rows).gives("1 0 1; 1 696 2");
    DatasetCheck.rows(KIND + " dateOrder='month-first'", rows).gives("1 0 1; 1 24 2");
    DatasetCheck.rows(KIND, rows + "\n13/03/2024,3\n03/14/2024,4").isRefused("Line 5", "line 4");
    DatasetCheck.rows(KIND + " dateOrder='month-first'", rows + "\n13/03/2024,3")
        .isRefused("Line 4");
    DatasetCheck.rows(KIND, rows + "\n30/02/2024,3").isRefused("Line 4", "not a date");
    DatasetCheck.rows(KIND, "date,value\n24-01-30,1\n24-01-31,2").isRefused("year-first");
    DatasetCheck.rows(KIND + " dateOrder='year-first'", "date,value\n24-01-30,1\n24-01-31,2")
        .gives("1 0 1; 1 24 2");
  }

  @Test
  void agesCountFromTheStartOfEachUnit() {
    DatasetCheck.rows(
            KIND + " startDate='2024-01-01' origin='0'",
            "Date,Time,Wear\n2024-01-02,06:00,1\n2024-01-02,18:30,2")
        .gives("1 0 0; 1 30 1; 1 42.5 2");
    DatasetCheck.rows(
            KIND, "Unit,Installed,Date,Wear\nA,2024-01-01,2024-01-02,1\nB,2024-01-03,2024-01-05,2")
        .gives("A 24 1; B 48 2");
    DatasetCheck.rows(KIND, "Date,A,B\n2024-01-01,0,\n2024-01-02,1,0\n2024-01-04,2,3")
        .gives("A 0 0; A 24 1; A 72 2; B 0 0; B 48 3");
    DatasetCheck.rows(KIND, "Unit,2024-01-01,2024-01-02\nA,0,1\nB,0,2")
        .gives("A 0 0; A 24 1; B 0 0; B 24 2");
    DatasetCheck.rows(KIND, "2024-01-01 10:00 0.5\n2024-01-01 22:00 0.7")
        .gives("1 0 0.5; 1 12 0.7");
    DatasetCheck.rows(KIND, "Elapsed,Wear\n0:00:00,0\n36:30:00,1").gives("1 0 0; 1 36.5 1");
  }

  @Test
  void monthsYearsAndMilliseconds() {
    for (String months : List.of("2024-01|2024-02", "01/2024|2/2024", "Jan 2024|février 2024")) {
      DatasetCheck.rows(KIND, "Date;Wear\n" + months.replace("|", ";1\n") + ";2")
          .gives("1 0 1; 1 744 2");
    }
    DatasetCheck.rows(KIND, "Year,Wear\n2020,1\n2021,2")
        .gives("1 0 1; 1 8766 2")
        .says("calendar years", "2021-01-01");
    DatasetCheck.rows(KIND, "Timestamp,Wear\n1700000000000,1\n1700003600000,2")
        .gives("1 0 1; 1 1 2");
  }
}
