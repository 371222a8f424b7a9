package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.wearbench.acceptance.Studies;
import org.wearbench.core.Monitor;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;

/** Runs each installed process under each installed policy. */
final class Pairs {
  private static final Catalogue KINDS = Catalogues.installed();

  /** Every process with a level must be given a cost under these. */
  private static final Set<String> UNIVERSAL =
      Set.of(
          "age-replacement",
          "block-replacement",
          "periodic-inspection",
          "residual-life-inspection",
          "quantile-inspection",
          "dynamic-replacement",
          "imperfect-maintenance");

  private final String failure;
  private final boolean optimised;

  Pairs(String failure, boolean optimised) {
    this.failure = failure;
    this.optimised = optimised;
  }

  Stream<DynamicTest> tests() {
    return KINDS.names(ExtensionPoint.PROCESSES).stream()
        .flatMap(
            process ->
                KINDS.all(ExtensionPoint.POLICIES).stream()
                    .map(
                        policy ->
                            DynamicTest.dynamicTest(
                                process + " " + policy.name() + " " + failure,
                                () -> check(process, policy))));
  }

  private void check(String process, Installed<PolicyKind> policy) throws IOException {
    Optional<Specimen> specimen =
        Specimen.RISING.stream().filter(each -> each.kind().equals(process)).findFirst();
    String component =
        Models.component(
            process,
            specimen.isPresent() ? specimen.get().parameters() : fromAnExample(process),
            specimen.map(Specimen::attributes).orElse("") + " failure='" + failure + "'");
    Subject subject = Studies.view(component).model("c", Subject.class);
    double quarter = subject.life().quantile(0.5) / 4;
    double time =
        subject.timeStep() > 0
            ? subject.timeStep() * Math.ceil(quarter / subject.timeStep())
            : quarter;
    double level = specimen.map(each -> each.level(0.6)).orElse(1.0);
    String decision =
        policy.kind().declaration().parameters().stream()
            .filter(
                parameter ->
                    parameter.defaultText().isEmpty()
                        && parameter.role() != Parameter.Role.OPTIONAL
                        && !(optimised && parameter.role() == Parameter.Role.FINDABLE))
            .map(
                parameter ->
                    parameter.name()
                        + "="
                        + (parameter.name().equals("age")
                            ? 3 * time
                            : parameter.unit().equals("{time}")
                                ? time
                                : parameter.unit().equals("{level}") ? level : 0.7))
            .collect(Collectors.joining(","));
    Result result =
        Studies.run(
                component
                    + "<costs id='k' inspection='1' preventive='20' corrective='100' repair='8'"
                    + " downtime='"
                    + 50 / time
                    + "'/><policy id='x' kind='"
                    + policy.name()
                    + "' subject='c' costs='k'>"
                    + Models.parameters(decision)
                    + "</policy>")
            .all()
            .element("x")
            .orElseThrow()
            .result();
    String said = result.messages().stream().map(Message::text).collect(Collectors.joining("\n"));
    System.out.println(
        "PAIR "
            + process
            + " "
            + policy.name()
            + " "
            + (result.failed()
                ? "REFUSED " + said
                : result.value("costRate").map(Quantity::value).orElse(-1.0)
                    + " "
                    + result.messages(Message.Severity.WARNING)));
    assertFalse(
        said.contains("broke down") || said.contains("NaN") || said.contains("disagree"), said);
    if (result.failed() || result.value("costRate").isEmpty()) {
      assertFalse(specimen.isPresent() && UNIVERSAL.contains(policy.name()), said);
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
        for (Spec element : study.elements()) {
          if (element.tag().equals("process")
              && element.attribute("kind").equals(Optional.of(kind))) {
            Values values =
                new Engine(KINDS)
                    .view(study, Monitor.SILENT)
                    .model(element.attribute("id").orElseThrow(), Fit.class)
                    .values();
            return values.names().stream()
                .map(name -> name + "=" + values.text(name))
                .collect(Collectors.joining(","));
          }
        }
      }
    }
    throw new AssertionError("No example uses " + kind);
  }
}
