package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Histories;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** A fit gives the same life in any units of time and level. */
class ChangeOfUnitsTest {
  private static final double TIME = 3.6e6;
  private static final double LEVEL = 1e-5;

  static Stream<Arguments> models() {
    return Stream.concat(
        Specimen.RISING.stream()
            .filter(
                each ->
                    !Set.of("matched-gamma", "paris-erdogan", "modulated-gamma")
                        .contains(each.kind()))
            .map(
                each ->
                    Arguments.of(
                        each,
                        Map.of("bessel", "sigma", "free-form-gamma", "extrapolate=true")
                            .getOrDefault(each.kind(), ""))),
        Stream.concat(
            Specimen.RISING.stream().limit(6).map(each -> Arguments.of(each, "exponent")),
            Stream.of(
                    "wiener | drift=1, sigma=1",
                    "gamma | shape=1, rate=1",
                    "inverse-gaussian | mean=1, shape=1")
                .map(text -> text.split(" \\| "))
                .map(
                    parts ->
                        Arguments.of(
                            new Specimen(parts[0], parts[1] + ", gaugeSd=0.5", 0, 10),
                            "gaugeSd"))));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theLifeFollows(Specimen specimen, String options) {
    Degradation process = specimen.subject().wear().orElseThrow().process();
    double[] times = Grids.linear(0, 9, 10);
    DegradationData plan =
        new DegradationData(
            IntStream.range(0, 10)
                .mapToObj(
                    unit ->
                        Readings.of("U" + unit, times, Grids.map(times, time -> specimen.start())))
                .toList(),
            Direction.RISING,
            "");
    DegradationData data = Histories.simulate(plan, unit -> process, new RandomStream(2));
    assertEquals(
        1,
        b10(specimen, options, data, TIME, LEVEL) / TIME / b10(specimen, options, data, 1, 1),
        1e-4);
  }

  private static double b10(
      Specimen specimen, String options, DegradationData data, double time, double level) {
    String rows =
        data.units().stream()
            .flatMap(
                unit ->
                    IntStream.range(0, unit.size())
                        .mapToObj(
                            i ->
                                unit.unit()
                                    + ","
                                    + unit.times()[i] * time
                                    + ","
                                    + unit.levels()[i] * level))
            .collect(Collectors.joining("\n", "unit,time,value\n", ""));
    return Studies.view(
            ProcessStudies.fitted(rows, specimen.kind(), options, "")
                + ProcessStudies.threshold(specimen.threshold() * level))
        .model("c", Subject.class)
        .life()
        .quantile(0.1);
  }
}
