package org.wearbench.acceptance.firststudy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.support.study.DataCheck;
import org.wearbench.testsupport.StudyDraft;

/**
 * How often the check against the data fails, on seeded sets. With other seeds, a true rate of 2.5
 * % would exceed 5 % of 400 sets about once in 700 runs.
 */
class DataCheckValidation {
  private static final int SETS = 400;
  private static final int FIRST_STUDIES = 100;

  /** The levels of the tests were set on the seeds below this one. */
  private static final int FIRST_SEED = 1000;

  /** Data, and the process that is fitted to them: once for each mode, if they have any. */
  record Design(
      String name,
      String data,
      Function<SimulatedRecords, String> rows,
      String process,
      String parameters,
      int modes) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Design lives(String name, Function<SimulatedRecords, String> rows) {
    return new Design(name, "lifetimes", rows, "weibull", "", 1);
  }

  private static Design log(String name, Function<SimulatedRecords, String> rows) {
    return new Design(name, "events", rows, "virtual-age", "repair=minimal", 1);
  }

  static Stream<Design> ordinary() {
    return Stream.of(
        lives(
            "50 lives, a third censored",
            draw -> draw.lives(50, 1400, () -> draw.weibull(2, 1000))),
        log("10 repaired units", draw -> draw.repairs(10, count -> 1000 * Math.sqrt(count))));
  }

  static Stream<Design> right() {
    return Stream.concat(
        ordinary(),
        Stream.of(
            lives("10 lives", draw -> draw.lives(10, 1e5, () -> draw.weibull(2, 1000))),
            lives("300 lives", draw -> draw.lives(300, 1e5, () -> draw.weibull(2, 1000))),
            lives(
                "500 lives, 95 % censored",
                draw -> draw.lives(500, 300, () -> draw.weibull(2, 1000))),
            lives("100 lives in intervals", draw -> draw.inspectedLives(100)),
            lives("100 late entries", draw -> draw.lateEntries(100)),
            new Design("four modes", "lifetimes", draw -> draw.modes(150, 4), "weibull", "", 4),
            new Design(
                "three temperatures",
                "lifetimes",
                draw -> draw.accelerated("Celsius", celsius -> celsius),
                "weibull",
                "covariates=Celsius relations=arrhenius conditions=40",
                1),
            log("one repaired unit", draw -> draw.repairs(1, count -> 500 * Math.sqrt(count))),
            new Design(
                "8 gamma paths", "degradation", draw -> draw.gammaWear(8, 0), "gamma", "", 1),
            new Design(
                "40 Wiener paths", "degradation", draw -> draw.wienerWear(40, 0), "wiener", "", 1),
            new Design(
                "15 noisy paths",
                "degradation",
                draw -> draw.wienerWear(15, 0.5),
                "wiener",
                "gaugeSd=",
                1)));
  }

  static Stream<Design> wrong() {
    return Stream.of(
        lives("100 lives of a mixture", draw -> draw.mixture(100)),
        log(
            "a bathtub of repairs",
            draw ->
                draw.repairs(10, count -> 1500 - 1500 * Math.cos(Math.min(Math.PI, count / 5)))),
        new Design(
            "noise taken for wear",
            "degradation",
            draw -> draw.wienerWear(30, 1),
            "wiener",
            "",
            1));
  }

  @ParameterizedTest
  @MethodSource("right")
  void aRightModelRarelyFails(Design design) {
    assertTrue(failures(design, SETS) <= 0.05 * SETS);
  }

  @ParameterizedTest
  @MethodSource("wrong")
  void aWrongModelUsuallyFails(Design design) {
    assertTrue(failures(design, SETS / 4) > SETS / 8);
  }

  /** With the choice of the model, and the checks of the plan's reach and cost. */
  @ParameterizedTest
  @MethodSource("ordinary")
  void aFirstStudyRarelyDoubtsItsRecommendation(Design design, @TempDir Path folder)
      throws IOException {
    int doubted = 0;
    for (int set = 0; set < FIRST_STUDIES; set++) {
      Path data =
          Files.writeString(
              folder.resolve(set + ".csv"),
              design.rows().apply(new SimulatedRecords(FIRST_SEED + set)));
      FirstStudy.Draft draft =
          new FirstStudy(Catalogues.installed(), Monitor.SILENT)
              .draft(FirstStudy.Request.of(folder.resolve("a.study"), data));
      String advice =
          new Engine(Catalogues.installed())
              .run(StudySpec.of(draft.document()))
              .recommendation()
              .get(0);
      doubted += advice.startsWith("Do not act") ? 1 : 0;
    }
    System.out.println(
        design + ": " + doubted + " of " + FIRST_STUDIES + " first studies are doubted");
    assertTrue(doubted <= 0.05 * FIRST_STUDIES);
  }

  private static long failures(Design design, int sets) {
    long failed = IntStream.range(0, sets).filter(set -> fails(design, set)).count();
    System.out.println(design + ": the check fails in " + failed + " of " + sets);
    return failed;
  }

  private static boolean fails(Design design, int set) {
    StudyDraft study =
        new StudyDraft()
            .element(
                "dataset",
                "data",
                "kind=" + design.data(),
                design.rows().apply(new SimulatedRecords(FIRST_SEED + set)));
    for (int mode = 1; mode <= design.modes(); mode++) {
      study
          .element(
              "process",
              "law" + mode,
              "dataset=data kind=" + design.process(),
              StudyDraft.parameters(design.modes() > 1 ? "mode=M" + mode : design.parameters()))
          .element(
              "component",
              "unit" + mode,
              "process=law" + mode + (design.data().equals("degradation") ? " threshold=7" : ""),
              "");
    }
    StudyView view = study.view();
    return IntStream.rangeClosed(1, design.modes())
        .mapToObj(mode -> view.result("unit" + mode))
        .anyMatch(
            result -> {
              assertTrue(
                  result.chart(DataCheck.CHART).isPresent(),
                  () -> "unchecked: " + result.messages());
              return !DataCheck.failures(result).isEmpty();
            });
  }
}
