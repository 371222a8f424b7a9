package org.wearbench.acceptance.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** A process with all its parameters, and the levels between which it lives. */
record Specimen(String kind, String parameters, double start, double threshold) {
  /** One of each kind that has a level. */
  static final List<Specimen> RISING =
      List.of(
          new Specimen("wiener", "drift=1, sigma=0.8", 0, 10),
          new Specimen("gamma", "shape=1.5, rate=1.5", 0, 10),
          new Specimen("inverse-gaussian", "mean=1, shape=1.5", 0, 10),
          new Specimen("wiener-random-drift", "driftMean=1, driftSd=0.2, sigma=0.5", 0, 10),
          new Specimen("gamma-random-rate", "shape=3, rateShape=12, rateRate=4", 0, 10),
          new Specimen(
              "inverse-gaussian-random-drift",
              "inverseMeanMean=1, inverseMeanSd=0.25, precision=3",
              0,
              10),
          new Specimen("geometric-brownian", "mu=0.12, sigma=0.12", 1, 3),
          new Specimen("ornstein-uhlenbeck", "k=0.15, theta=10, sigma=0.7", 0, 8),
          new Specimen("log-ornstein-uhlenbeck", "k=0.2, theta=1.9, sigma=0.2", 1, 5),
          new Specimen("bessel", "a=1", 1, 5),
          new Specimen("cox-ingersoll-ross", "k=0.3, theta=5, sigma=0.6", 1, 6),
          new Specimen("perturbed-gamma", "shape=1, rate=1, sigma=0.5", 0, 10),
          new Specimen(
              "perturbed-compound-poisson",
              "drift=0.5, sigma=0.3, jumpRate=0.4, sizeRate=0.8",
              0,
              10),
          new Specimen("modulated-gamma", "shapes=2 12, rate=5, switching=0 0.25; 0.5 0", 0, 10),
          new Specimen("delayed-wiener", "drift=1, sigma=0.5, initiationRate=0.4", 0, 8),
          new Specimen(
              "free-form-gamma", "times=2 5 8, gains=8 3 6, rate=2, extrapolate=true", 0, 10),
          new Specimen("matched-gamma", "lifeShape=3, lifeScale=10, gap=10, rate=1", 0, 10),
          new Specimen(
              "paris-erdogan",
              "coefficient=0.015, exponent=0.35, stress=3.9, noiseVariance=1.7, step=0.25",
              1,
              3));

  static Optional<Specimen> of(String kind) {
    return RISING.stream().filter(each -> each.kind().equals(kind)).findFirst();
  }

  /**
   * A process "p" of any installed kind, and its component "c". One without a level takes its
   * parameters from an example.
   */
  static String component(String kind, String attributes, String parts) throws IOException {
    Optional<Specimen> specimen = of(kind);
    return "<process id='p' kind='"
        + kind
        + "'>"
        + (specimen.isPresent()
            ? ProcessStudies.parameters(specimen.get().parameters())
            : fromAnExample(kind))
        + "</process><component id='c' process='p' "
        + specimen
            .map(Specimen::attributes)
            .orElse(kind.equals("destructive-degradation") ? "threshold='55'" : "")
        + " "
        + attributes
        + ">"
        + parts
        + "</component>";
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
                new Engine(Catalogues.installed())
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

  String attributes() {
    return "start='" + start + "' threshold='" + threshold + "'";
  }

  Subject subject() {
    return ProcessStudies.subject(kind, parameters, attributes());
  }

  /** The level a share of the way to the threshold. */
  double level(double share) {
    return start + share * (threshold - start);
  }

  @Override
  public String toString() {
    return kind + " " + parameters + " " + attributes();
  }
}
