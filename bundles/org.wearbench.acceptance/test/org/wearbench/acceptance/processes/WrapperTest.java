package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.Capable;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/**
 * Tries each wrapper on each installed process. A wrapper too faint to matter leaves the life as it
 * was, and passes on every capability but those that it names. A new capability that no wrapper has
 * considered fails here until it is listed.
 */
class WrapperTest {
  /** Capabilities that every wrapper was checked to pass on rightly, or to refuse below. */
  private static final Set<String> CONSIDERED =
      Set.of(
          "Capable",
          "Subject",
          "ProcessModel",
          "Degradation",
          "MarkovDegradation",
          "MonotoneDegradation",
          "DirectWear",
          "Fleet",
          "MultiState",
          "ObservedStates",
          "StateTransitions",
          "Repaired",
          "KnownAgeing",
          "TimeChanged",
          "SpectrallyPositive",
          "Subordinator",
          "VaryingSpeed",
          "NoisyReadings",
          "Source");

  /**
   * A part so faint that it changes nothing.
   *
   * @param suits the processes that it can be fitted to; it refuses the others
   * @param refused the capabilities of the subject that it withholds
   */
  private record FaintPart(
      String tag, String kind, String parameters, Predicate<Subject> suits, Set<String> refused) {
    String element(Subject bare) {
      double threshold = bare.wear().map(wear -> wear.threshold()).orElse(1.0);
      return "<%s kind='%s'>%s</%s>"
          .formatted(
              tag,
              kind,
              ProcessStudies.parameters(parameters.replace("MU", "" + Math.log(threshold))),
              tag);
    }
  }

  private static final List<FaintPart> PARTS =
      List.of(
          new FaintPart(
              "shocks",
              "two-level",
              "level=1, low=1e-12, high=1e-12",
              bare -> bare.as(Repaired.class).isEmpty(),
              Set.of("StateTransitions")),
          new FaintPart(
              "sensor",
              "gaussian",
              "sd=0.01, basis=raw",
              bare -> bare.wear().isPresent(),
              Set.of("DirectWear")),
          new FaintPart(
              "strength",
              "lognormal",
              "mu=MU, sigma=1e-4",
              bare -> bare.wear().isPresent(),
              Set.of("DirectWear")),
          new FaintPart(
              "environment",
              "markov",
              "stresses=0 0, transitions=0.9 0.1; 0.1 0.9, step=0.25",
              bare -> bare.wear().isPresent(),
              Set.of("DirectWear")));

  @TestFactory
  Stream<DynamicTest> faintPartsChangeNothing() {
    return Catalogues.installed().names(ExtensionPoint.PROCESSES).stream()
        .map(
            process ->
                DynamicTest.dynamicTest(
                    process,
                    () -> {
                      Subject bare = subject(process, "");
                      for (FaintPart part : PARTS) {
                        check(process, bare, part);
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> changesOfScaleKeepWhatStillHolds() {
    return Specimen.RISING.stream()
        .filter(
            specimen ->
                Catalogues.installed()
                    .get(ExtensionPoint.PROCESSES, specimen.kind())
                    .kind()
                    .declaration()
                    .parameters()
                    .stream()
                    .anyMatch(parameter -> parameter.name().equals("logValue")))
        .map(specimen -> DynamicTest.dynamicTest(specimen.kind(), () -> checkLogarithm(specimen)));
  }

  private static void check(String process, Subject bare, FaintPart part) throws IOException {
    String element = part.element(bare);
    if (!part.suits().test(bare)) {
      Problem problem = assertThrows(Problem.class, () -> subject(process, element), part.tag());
      assertTrue(problem.text().contains("<" + part.tag() + ">"), problem.text());
      return;
    }
    Subject wrapped = subject(process, element);
    double median = bare.life().quantile(0.5);
    // Between two steps, where a life in discrete time has no jump.
    double age = median + bare.timeStep() / 2;
    assertEquals(bare.life().reliability(age), wrapped.life().reliability(age), 1e-4, part.tag());
    assertEquals(bare.timeStep(), wrapped.timeStep(), part.tag());
    assertEquals(bare.detection(), wrapped.detection(), part.tag());
    Set<String> refused = new TreeSet<>(part.refused());
    if (!(bare instanceof StateTransitions)) {
      refused.remove("StateTransitions");
    }
    assertEquals(refused, lost(bare, wrapped), part.tag());
    bare.as(MultiState.class)
        .filter(MultiState::recovers)
        .ifPresent(states -> checkRepairs(states, wrapped));
  }

  private static void checkRepairs(MultiState states, Subject wrapped) {
    Optional<MultiState> kept;
    try {
      kept = wrapped.as(MultiState.class);
    } catch (Problem problem) {
      assertTrue(
          states.rates().isEmpty()
              || Arrays.stream(states.scores()).filter(score -> score >= 1).count() > 1,
          problem.text());
      assertTrue(problem.text().contains("repairs"), problem.text());
      return;
    }
    assertEquals(
        unavailability(states), unavailability(kept.orElseThrow()), 1e-6 * unavailability(states));
  }

  private static double unavailability(MultiState states) {
    return states.chance(Double.POSITIVE_INFINITY, score -> score >= 1);
  }

  /** The exponential of a process reaches the exponential of its threshold at the same time. */
  private static void checkLogarithm(Specimen specimen) {
    Subject bare = specimen.subject();
    Subject scaled =
        new Specimen(
                specimen.kind(),
                specimen.parameters() + ", logValue=true",
                Math.exp(specimen.start()),
                Math.exp(specimen.threshold()))
            .subject();
    Studies.assertClose(bare.life().quantile(0.5), scaled.life().quantile(0.5), 1e-6);
    Degradation inner = bare.wear().orElseThrow().process();
    Set<String> onInnerScale =
        new TreeSet<>(Set.of("TimeChanged", "SpectrallyPositive", "Subordinator", "NoisyReadings"));
    onInnerScale.retainAll(capabilities(inner.getClass()).map(Class::getSimpleName).toList());
    assertEquals(onInnerScale, lost(inner, scaled.wear().orElseThrow().process()));
  }

  private static Set<String> lost(Capable bare, Capable wrapped) {
    Set<String> lost = new TreeSet<>();
    for (Class<?> capability : capabilities(bare.getClass()).toList()) {
      assertTrue(
          CONSIDERED.contains(capability.getSimpleName()),
          "Decide what each wrapper does with " + capability);
      if (wrapped.as(capability).isEmpty()) {
        lost.add(capability.getSimpleName());
      }
    }
    return lost;
  }

  private static Stream<Class<?>> capabilities(Class<?> type) {
    return Stream.concat(
        Stream.<Class<?>>of(type).filter(Class::isInterface),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .flatMap(WrapperTest::capabilities));
  }

  private static Subject subject(String process, String parts) throws IOException {
    return Studies.view(Specimen.component(process, "", parts)).model("c", Subject.class);
  }
}
