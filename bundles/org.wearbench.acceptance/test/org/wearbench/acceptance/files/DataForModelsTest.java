package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.testsupport.Studies;

/** What a reader hands on is what the models need, down to the lines of the file. */
class DataForModelsTest {

  @Test
  void aRepeatedReadingIsNamedByBothRows() {
    Studies.run(
            "<dataset id='data' kind='degradation'>\n"
                + "unit,time,value\n"
                + "A,0,0\n"
                + "A,2,1.2\n"
                + "A,1,0.4\n"
                + "A,2,1.0\n"
                + "A,3,2\n"
                + "</dataset><process id='wear' kind='gamma' dataset='data'/>")
        .assertFails("wear", "3", "5", "time 2");
  }

  @ParameterizedTest
  @CsvSource({"Laser.csv,laser", "gaaslasers_data.txt,laser", "Semicond.csv,mosfet"})
  void filesAsTheirAuthorsSavedThemGiveTheReferenceFits(String file, String name) {
    JsonObject set =
        Studies.reference("fits.json").getAsJsonObject("datasets").getAsJsonObject(name);
    set = set.has("asSavedTwoDecimals") ? set.getAsJsonObject("asSavedTwoDecimals") : set;
    JsonObject wiener = set.getAsJsonArray("fits").get(0).getAsJsonObject();
    Studies run =
        Studies.run(
            "<dataset id='data' kind='degradation' origin='0' source='%s'/><process id='wear'"
                + " kind='wiener' dataset='data'/>",
            Studies.data("as-saved/" + file));
    assertEquals(set.get("units").getAsInt(), run.value("data", "units"));
    for (String parameter : List.of("drift", "sigma")) {
      Studies.assertClose(
          wiener.getAsJsonObject("parameters").get(parameter).getAsDouble(),
          run.value("wear", parameter),
          1e-6);
    }
  }

  @Test
  void aTableOfLivesMaySayWhichAreCensored() {
    Studies.run(
            """
            <dataset id="d" kind="table">order,life,censored
            1,5,0
            2,7,0
            3,9,1
            4,2,0</dataset>
            <analysis id="a" kind="change-point" dataset="d"/>\
            """)
        .assertFails("a", "still running");
  }

  @Test
  void aGammaProcessOnLifetimesPointsToTheLifeLaw() {
    Studies.run(
            """
            <dataset id="d" kind="lifetimes">life
            5
            7</dataset>
            <process id="p" kind="gamma" dataset="d"/>\
            """)
        .assertFails("p", "gamma-life");
  }
}
