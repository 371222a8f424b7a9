package org.wearbench.analyses.fleet.advice;

import static org.wearbench.testsupport.MonitoringStudies.COSTS;
import static org.wearbench.testsupport.MonitoringStudies.CRACK;
import static org.wearbench.testsupport.MonitoringStudies.LIMITS;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.filter;
import static org.wearbench.testsupport.MonitoringStudies.gaussian;
import static org.wearbench.testsupport.MonitoringStudies.part;
import static org.wearbench.testsupport.MonitoringStudies.policy;
import static org.wearbench.testsupport.MonitoringStudies.process;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.testsupport.Studies;

/** Each kind of bad input is named, with its place and its remedy. */
class MonitoringInputTest {
  private static final String LOGIT =
      CRACK + component(LIMITS, part("sensor", "logit", "offset=0,slope=1,sd=0.3"));
  private static final String LOADED =
      CRACK
          + component(
              LIMITS,
              part("environment", "markov", "stresses=0 1,transitions=0.9 0.1;0.1 0.9"),
              gaussian("sd=0.5"));

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "10", "12.5"})
  void aReadingOutsideTheRange(String reading) {
    filter(LOGIT, "A,1,2 B,1,2 B,2," + reading, "")
        .assertFails("filter", "The reading " + reading, "unit B", "outside the sensor's range");
  }

  @Test
  void aDateOffTheStep() {
    filter(LOGIT, "A,1,2 A,2.2,3", "")
        .assertFails("filter", "unit A", "no multiple", "Use 2 or 2.5");
    filter(LOGIT, "A,1,2", "horizon=0.7").assertFails("filter", "horizon = 0.7", "no multiple");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "periodic-inspection | interval=1.2,limit=5",
        "block-replacement | interval=1.2",
        "age-replacement | age=1.2",
        "dynamic-replacement | interval=1.2",
        "stress-based-intervals | intervals=2 1.2,limit=5",
        "stress-based-limits | interval=1.2,limits=5 4"
      })
  void anIntervalOffTheStep(String kind, String parameters) {
    Studies.run(LOADED + COSTS + policy("plan", kind, parameters))
        .assertFails("plan", "1.2", "no multiple", "Use 1 or 1.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.9 0.1;0.2 0.9 | row 2 sums to 1.1",
        "1 | transitions is 1 by 1, but stresses lists 2"
      })
  void aWrongMatrix(String transitions, String message) {
    Studies.run(
            CRACK
                + component(
                    LIMITS,
                    part("environment", "markov", "stresses=0 1,transitions=" + transitions)))
        .assertFails("unit", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "start='0'"})
  void aCrackThatStartsAtZero(String start) {
    Studies.run(CRACK + component("threshold='10' " + start))
        .assertFails("unit", "starts at 0", "never grows");
  }

  @Test
  void aPolicyThatDoesNotSuitItsEnvironment() {
    Studies.run(LOGIT + COSTS + policy("plan", "stress-based-limits", ""))
        .assertFails("plan", "<environment>");
    Studies.run(LOADED + COSTS + policy("plan", "stress-based-limits", "limits=5 4 3"))
        .assertFails("plan", "lists 3", "2 states");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,0,3 | from 1 to 2",
        "A,1,1 | Add the state at time 0",
        "B,0,1 | no row for unit A"
      })
  void aWrongRecordOfLoads(String row, String message) {
    filter(
            LOADED
                + "<dataset id='weather' kind='table'>\nunit,time,state\n"
                + row
                + "\n</dataset>",
            "A,2,3",
            "loads=weather")
        .assertFails("filter", message);
  }

  @Test
  void aMissingRecordOfLoadsIsInferred() {
    filter(LOADED, "A,2,3", "").assertSays("filter", "No record of the load", "particle filter");
  }

  @Test
  void theGridCannotHoldAHiddenState() {
    Studies.run(
            process("delayed-wiener", "drift=1,sigma=0.5,initiationRate=0.4")
                + component(LIMITS, gaussian("sd=1,filter=grid")))
        .assertFails("unit", "Set filter to particle");
  }
}
