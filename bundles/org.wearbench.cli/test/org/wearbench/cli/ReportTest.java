package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.cli.CommandLineTest.call;
import static org.wearbench.testsupport.Studies.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.report.html.HtmlReport;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.support.study.DataCheck;
import org.wearbench.testsupport.Studies;

/** The recommendation, and page one of the report. */
class ReportTest {
  private static final String UNIT =
      """
      <process id="law" kind="weibull"><parameter name="shape" value="3"/><parameter name="scale" value="10000"/></process>
      <component id="unit" process="law"/>
      <costs id="costs" preventive="100" corrective="900"/>
      <policy id="p1" kind="age-replacement" subject="unit" costs="costs"/>
      """;

  /** The cost rate of running to failure: the price over 10,000 Γ(4/3). */
  private static final double IDLE = 900 / 8929.795115692492;

  @TempDir Path folder;

  @Test
  void thePlanIsRoundAndItsFiguresAreThoseOfTheRoundPlan() {
    Result plan = ranking(UNIT);
    assertTrue(
        plan.messages(Message.Severity.FINDING).get(0).contains("4,000 h"),
        plan.messages()::toString);
    assertClose(rate(4000), value(plan, "costRate"), 1e-6);
    assertClose(8766 * rate(4000), value(plan, "annualCost"), 1e-6);
    assertClose(8766 * (IDLE - rate(4000)), value(plan, "annualSaving"), 1e-6);
    double least = IntStream.range(3500, 4500).mapToDouble(ReportTest::rate).min().orElseThrow();
    assertEquals(100 * (rate(4000) / least - 1), value(plan, "roundingCost"), 1e-4);
  }

  @Test
  void theSavingIsAgainstTodaysPracticeWhereThereIsOne() {
    Result plan =
        ranking(
            UNIT
                + "<policy id='q' current='true' kind='age-replacement' subject='unit' costs='costs'><parameter name='age' value='8000'/></policy>");
    assertClose(rate(8000) - rate(4000), value(plan, "saving"), 1e-6);
  }

  @Test
  void whereTheUncertaintyFavoursAnotherPlanOnlyThatIsRecommended() {
    Studies study =
        Studies.run(
            UNIT
                + "<analysis id='sure' kind='decision-uncertainty'><parameter name='inputs' value='law.scale'/><parameter name='ranges' value='3000 12000'/><parameter name='draws' value='40'/></analysis>");
    List<String> plans =
        study.all().recommendation().stream()
            .filter(text -> text.toLowerCase(Locale.ROOT).contains("replace at"))
            .toList();
    assertEquals(1, plans.size(), study.all().recommendation()::toString);
    assertTrue(
        plans.get(0).contains("The uncertainty favours this plan")
            && !plans.get(0).contains("4,000 h"),
        plans.get(0));
  }

  @Test
  void pageOneStandsAlone() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("a.study"),
            Studies.document(
                    UNIT.replaceFirst(
                        "<process.*",
                        "<dataset id='lives' kind='lifetimes' source='lives.csv'/><process id='law' kind='weibull' dataset='lives'/>"))
                .replace("seed=", "author='The plant office' currency='EUR' seed="));
    Files.writeString(
        folder.resolve("lives.csv"), "Hours\n4100\n6300\n7400\n8200\n9000\n9900\n11000\n13500\n");
    call("run", study, "--report", folder.resolve("a.html")).ends(0);
    String page = Files.readString(folder.resolve("a.html"));
    String first =
        page.substring(page.indexOf("<body>"), page.indexOf("<section class=\"appendix\">"));
    for (String wanted :
        List.of(
            "Date: ",
            "The plant office",
            "lives.csv",
            "Wearbench " + Catalogues.release(),
            "Check against the data",
            "Cost a year",
            "running to failure",
            "Cost of rounding",
            "confidence",
            "Assumptions",
            "Warnings",
            "Age replacement")) {
      assertTrue(first.contains(wanted), wanted);
    }
    assertEquals(2, first.split("<svg").length);
    assertFalse(first.contains("&quot;p1&quot;") || first.contains("with the costs"));
    assertFalse(
        Pattern.compile("\\de-\\d")
            .matcher(page.replaceAll("(?s)<svg.*?</svg>|<td class=\"number\">\\p{XDigit}{12}<", ""))
            .find());
  }

  @Test
  void pageOneGivesThePricesOfAPlantsTasks() throws IOException {
    Path study = folder.resolve("plant.study");
    Files.writeString(
        study,
        Studies.document(
            UNIT.replaceFirst(
                "<policy.*",
                "<costs id='site' downtime='7'/><policy id='plan' kind='plant' subject='unit' costs='site'><task name='t' subject='unit' kind='run-to-failure' costs='costs'/></policy>")));
    call("run", study, "--report", folder.resolve("a.html")).ends(0);
    String page = Files.readString(folder.resolve("a.html"));
    String assumptions =
        page.substring(page.indexOf(">Assumptions<"), page.indexOf("<section class=\"appendix\">"));
    assertTrue(assumptions.contains("corrective replacement 900"), assumptions);
  }

  @Test
  void aFailedCheckOpensTheReportAndIsGivenOnce() {
    String lives =
        IntStream.range(0, 40)
            .mapToObj(i -> Integer.toString(1000 + i))
            .collect(Collectors.joining("\n"));
    Studies study =
        Studies.run(
            UNIT.replaceFirst(
                "<process.*",
                "<dataset id='lives' kind='lifetimes'>\nHours\n"
                    + lives
                    + "\n</dataset><process id='law' kind='exponential' dataset='lives'/>"));
    String page = HtmlReport.of(study.all(), ReportDetails.ofRun("", "1"));
    String first = page.substring(0, page.indexOf("<section class=\"appendix\">"));
    assertEquals(2, first.split("where there were").length);
    assertTrue(first.indexOf("where there were") < first.indexOf(DataCheck.CAUTION));
  }

  /** Age replacement, with the mean cycle by Simpson's rule. */
  private static double rate(int age) {
    DoubleUnaryOperator survival = time -> Math.exp(-Math.pow(time / 10_000, 3));
    double sum =
        IntStream.rangeClosed(0, 200)
            .mapToDouble(
                i -> (i % 200 == 0 ? 1 : 2 + 2 * (i % 2)) * survival.applyAsDouble(age * i / 200.0))
            .sum();
    return (900 - 800 * survival.applyAsDouble(age)) / (sum * age / 600);
  }

  private static Result ranking(String elements) {
    return Studies.run(elements).all().comparisons().get(0).result();
  }

  private static double value(Result result, String name) {
    return result.value(name).orElseThrow().value();
  }
}
