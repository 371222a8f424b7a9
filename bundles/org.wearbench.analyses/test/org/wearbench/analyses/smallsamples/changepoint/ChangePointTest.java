package org.wearbench.analyses.smallsamples.changepoint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.testsupport.ParoissinCases;
import org.wearbench.testsupport.Studies;

class ChangePointTest {
  private static final List<String> STATISTICS =
      List.of("max_centred", "max", "chi2", "chi2_second", "quadratic", "linear", "lr");

  private static Studies test(double[] lives, String parameters) {
    // The rows are written last to first: their order must not matter.
    String rows =
        IntStream.range(0, lives.length)
            .map(i -> lives.length - 1 - i)
            .mapToObj(i -> (i + 1) + "," + lives[i])
            .collect(Collectors.joining("\n"));
    return Studies.run(
        "<dataset id=\"d\" kind=\"table\">order,duration\n"
            + rows
            + "</dataset><analysis id=\"a\" kind=\"change-point\" dataset=\"d\">"
            + ParoissinCases.parameters(parameters)
            + "</analysis>");
  }

  private static double[] data(String id) {
    return ParoissinCases.numbers(ParoissinCases.of(id).getAsJsonObject("parameters").get("data"));
  }

  private static void check(Studies run, String id, String column) {
    JsonObject expected = ParoissinCases.of(id).getAsJsonObject("recomputed");
    for (int row = 0; row < run.ok("a").table("statistics").orElseThrow().rows().size(); row++) {
      ParoissinCases.check(
          id, expected.get(STATISTICS.get(row)), run.cell("a", "statistics", row, column));
    }
  }

  @ParameterizedTest
  @CsvSource({"exp, exponential", "wmw, rank"})
  void statisticsAndTheirLawsMatchTheReference(String name, String test) {
    Studies run = test(data("us-cp-" + name + "-p"), "samples=400000 test=" + test);
    check(run, "us-cp-" + name + "-statistics", "statistic");
    check(run, "us-cp-" + name + "-p", "pValue");
    check(run, "us-cp-" + name + "-critical", "criticalValue");
    check(run, "us-cp-" + name + "-power", "power");
    assertEquals(6, run.value("a", "changeAfter"));
    run.assertSays("a", "most likely after number 6", "seed 1");
  }

  @Test
  void quadraticFormsMatchTheReference() {
    ParoissinCases.check(
        "us-cp-quadratic",
        test(data("us-cp-quadratic"), "test=exponential statistic=quadratic samples=1000")
            .value("a", "statistic"));
    double rank =
        test(data("us-wmw-quadratic"), "segment=2 statistic=quadratic samples=1000")
            .value("a", "statistic");
    ParoissinCases.check("us-wmw-quadratic", rank, rank);
  }

  @Test
  void aShortSeriesHasExactPValues() {
    Studies run = test(data("us-wmw-exact-p"), "segment=2 samples=1000");
    check(run, "us-wmw-exact-p", "pValue");
    run.assertSays("a", "all 40,320 orderings");
  }

  @Test
  void theUnitOfTimeDoesNotMatter() {
    double[] lives = data("us-cp-exp-p");
    String settings = "test=exponential statistic=likelihood-ratio samples=2000";
    assertEquals(
        test(lives, settings).value("a", "pValue"),
        test(Arrays.stream(lives).map(life -> life * 1e-200).toArray(), settings)
            .value("a", "pValue"));
  }

  @Test
  void aSingleSplitAndIdenticalLivesHaveAnswers() {
    assertEquals(
        1.0 / 20,
        test(new double[] {9, 8, 7, 3, 2, 1}, "statistic=quadratic samples=1000")
            .value("a", "pValue"),
        1e-15);
    assertEquals(1, test(new double[] {5, 5, 5, 5, 5, 5, 5}, "samples=1000").value("a", "pValue"));
  }

  @Test
  void badInputIsNamed() {
    test(new double[] {3, 2, 1, 4, 5}, "").assertFails("a", "5 lives", "Lower segment");
    test(new double[] {3, 2, 1, 4, 5}, "test=exponential segment=2").assertFails("a", "3 or more");
    test(new double[] {3, 2, 1, 4, 5, 0}, "").assertFails("a", "Line 2", "above 0");
    test(new double[] {3, 2, 1, 4, 5, 6}, "statistic=likelihood-ratio")
        .assertFails("a", "Set test to exponential");
  }
}
