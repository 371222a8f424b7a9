package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.wearbench.core.Monitor;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Runs each installed process under each installed policy. */
final class Pairs {
  private static final Catalogue KINDS = Catalogues.installed();

  /** Every process with a level must be given a cost under these. */
  private static final Set<String> UNIVERSAL =
      Set.of(
          "age-replacement",
          "block-replacement",
          "periodic-inspection",
          "quantile-inspection",
          "dynamic-replacement",
          "imperfect-maintenance");

  /** The share of wear that a repair leaves, and any other setting without a unit. */
  private static final double RETAINED = 0.85;

  private final String failure;
  private final Set<String> optimised;
  private final String simulator;

  Pairs(String failure, Set<String> optimised, String simulator) {
    this.simulator = simulator;
    this.failure = failure;
    this.optimised = optimised;
  }

  Stream<DynamicTest> tests() {
    return KINDS.names(ExtensionPoint.PROCESSES).stream()
        .map(process -> DynamicTest.dynamicTest(process + ", " + failure, () -> check(process)));
  }

  private void check(String process) throws IOException {
    Optional<Specimen> specimen =
        Specimen.RISING.stream().filter(each -> each.kind().equals(process)).findFirst();
    String ending = " failure='" + failure + "'";
    String component =
        specimen.isPresent()
            ? ProcessStudies.component(
                process, specimen.get().parameters(), specimen.get().attributes() + ending)
            : "<process id='p' kind='"
                + process
                + "'>"
                + fromAnExample(process)
                + "</process><component id='c' process='p'"
                + (process.equals("virtual-age") ? "" : ending)
                + "/>";
    Subject subject = Studies.view(component).model("c", Subject.class);
    double quarter = subject.life().quantile(0.5) / 4;
    double time =
        subject.timeStep() > 0
            ? subject.timeStep() * Math.ceil(quarter / subject.timeStep())
            : quarter;
    double level = specimen.map(each -> each.level(0.6)).orElse(1.0);
    StringBuilder study =
        new StringBuilder(
            component
                + "<costs id='k' inspection='1' preventive='20' corrective='100' repair='8'"
                + " downtime='"
                + 50 / time
                + "'/>");
    for (Installed<PolicyKind> policy : KINDS.all(ExtensionPoint.POLICIES)) {
      study.append(
          "<policy id='"
              + policy.name()
              + "' kind='"
              + policy.name()
              + "' subject='c' costs='k'>"
              + ProcessStudies.parameters(decision(policy, time, level))
              + simulator
              + "</policy>");
    }
    StudyResult results = Studies.run(study.toString()).all();
    boolean mayLastForEver = Double.isInfinite(subject.life().mean().value());
    assertAll(
        KINDS.names(ExtensionPoint.POLICIES).stream()
            .map(
                policy ->
                    () ->
                        judge(
                            policy,
                            results.element(policy).orElseThrow().result(),
                            specimen.isPresent() && UNIVERSAL.contains(policy),
                            mayLastForEver)));
  }

  private String decision(Installed<PolicyKind> policy, double time, double level) {
    return policy.kind().declaration().parameters().stream()
        .filter(
            parameter ->
                parameter.defaultText().isEmpty()
                    && parameter.role() != Parameter.Role.OPTIONAL
                    && !(optimised.contains(policy.name())
                        && parameter.role() == Parameter.Role.FINDABLE))
        .map(
            parameter ->
                parameter.name()
                    + "="
                    + (parameter.name().equals("age")
                        ? 3 * time
                        : parameter.unit().equals("{time}")
                            ? time
                            : parameter.unit().equals("{level}") ? level : RETAINED))
        .collect(Collectors.joining(","));
  }

  private static void judge(
      String policy, Result result, boolean required, boolean mayLastForEver) {
    String said =
        policy
            + ": "
            + result.messages().stream().map(Message::text).collect(Collectors.joining("\n"));

    assertFalse(
        said.contains("broke down") || said.contains("NaN") || said.contains("disagree"), said);
    if (result.failed() || result.value("costRate").isEmpty()) {
      assertTrue(!required || mayLastForEver && said.contains("mean cycle is infinite"), said);
      assertTrue(said.contains(". "), () -> "A refusal gives a reason and a remedy: " + said);
    } else {
      double cost = result.value("costRate").orElseThrow().value();
      assertTrue(
          cost > 0 && Double.isFinite(cost) || !result.messages(Message.Severity.WARNING).isEmpty(),
          () -> cost + " " + said);
    }
  }

  private static String fromAnExample(String kind) throws IOException {
    try (Stream<Path> files = Files.list(Studies.ROOT.resolve("examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".study")).sorted().toList()) {
        if (!Files.readString(file).contains("kind=\"" + kind + "\"")) {
          continue;
        }
        StudySpec study = StudySpec.of(StudyResource.open(file));
        Comparator<Spec> mountedFirst =
            Comparator.comparing(
                process ->
                    study.elements().stream()
                        .noneMatch(
                            other -> other.attribute("process").equals(process.attribute("id"))));
        for (Spec element : study.elements().stream().sorted(mountedFirst).toList()) {
          if (element.tag().equals("process")
              && element.attribute("kind").equals(Optional.of(kind))) {
            Values values =
                new Engine(KINDS)
                    .view(study, Monitor.SILENT)
                    .model(element.attribute("id").orElseThrow(), Fit.class)
                    .values();
            return values.names().stream()
                .map(name -> "<parameter name='" + name + "' value='" + values.text(name) + "'/>")
                .collect(Collectors.joining());
          }
        }
      }
    }
    throw new AssertionError("No example uses " + kind);
  }
}
