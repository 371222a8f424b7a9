package org.wearbench.acceptance.processes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.engine.Catalogues;
import org.wearbench.testkit.ProcessContract;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The contract of a process, for falling indicators and the options of real data. */
class ProcessContractsTest {
  private static final List<Specimen> OPTIONS =
      List.of(
          new Specimen("wiener", "drift=0.4, sigma=0.8, exponent=1.5", 20, 10),
          new Specimen("wiener", "drift=0.1, sigma=0.1, logValue=true", 100, 40),
          new Specimen("wiener", "drift=1, sigma=0.5, gaugeSd=0.4", 0, 10),
          new Specimen(
              "wiener-random-drift",
              "driftMean=2, driftSd=0.4, sigma=0.7, exponent=0.7, gaugeSd=0.3",
              0,
              10),
          new Specimen("gamma", "shape=4, rate=1.5, exponent=0.6", 0, 10),
          new Specimen("gamma", "shape=1, rate=1, gaugeSd=0.5", 0, 10),
          new Specimen("gamma", "shape=1.5, rate=1.5, detectionLimit=3", 0, 10),
          new Specimen("gamma", "shape=2, rate=15, logValue=true", 2, 8),
          new Specimen("inverse-gaussian", "mean=0.2, shape=1.5, exponent=1.7", 30, 20),
          new Specimen("inverse-gaussian", "mean=1, shape=1.5, gaugeSd=0.4", 0, 10),
          new Specimen("inverse-gaussian", "mean=1, shape=1.5, detectionLimit=3", 0, 10),
          new Specimen("geometric-brownian", "mu=0.1, sigma=0.15", 9, 3),
          new Specimen("ornstein-uhlenbeck", "k=0.15, theta=2, sigma=0.7", 12, 4),
          new Specimen("log-ornstein-uhlenbeck", "k=0.2, theta=0.2, sigma=0.2", 6, 1.5),
          new Specimen("cox-ingersoll-ross", "k=0.3, theta=2, sigma=0.5", 9, 2),
          new Specimen("delayed-wiener", "drift=1, sigma=0.5, initiationRate=0.4", 100, 92));

  @TestFactory
  Stream<DynamicTest> everySpecimen() {
    return tests(OPTIONS.stream());
  }

  static Stream<DynamicTest> tests(Stream<Specimen> specimens) {
    return specimens.flatMap(
        specimen -> {
          Fit fit =
              Studies.view(
                      ProcessStudies.component(
                          specimen.kind(), specimen.parameters(), specimen.attributes()))
                  .model("p", Fit.class);
          ProcessContract contract =
              new ProcessContract() {
                @Override
                protected ProcessKind kind() {
                  return fit.kind();
                }

                @Override
                protected Values values() {
                  return fit.values();
                }

                @Override
                protected Catalogue catalogue() {
                  return Catalogues.installed();
                }

                @Override
                protected OptionalDouble start() {
                  return OptionalDouble.of(specimen.start());
                }

                @Override
                protected OptionalDouble threshold() {
                  return OptionalDouble.of(specimen.threshold());
                }

                @Override
                protected Set<String> held() {
                  return Set.of("stress");
                }
              };
          return Stream.of(
              DynamicTest.dynamicTest("life of " + specimen, contract::lifeMatchesSimulation),
              DynamicTest.dynamicTest(
                  "transition of " + specimen, contract::samplesMatchTheTransitionLaw),
              DynamicTest.dynamicTest(
                  "residuals of " + specimen, contract::samplesMatchTheLikelihood),
              DynamicTest.dynamicTest("fit of " + specimen, contract::aFitRecoversTheParameters));
        });
  }
}
