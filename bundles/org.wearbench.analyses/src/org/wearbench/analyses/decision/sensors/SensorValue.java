package org.wearbench.analyses.decision.sensors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.policy.IndirectMonitoring;

/**
 * Costs a policy on each basis of decisions (Huynh 2011, section 8.5.2), finding its open settings
 * afresh for each.
 */
public final class SensorValue implements AnalysisKind {
  private static final String NOISES = "noises";

  /** A saving within this many standard errors of 0 is not told from none. */
  private static final double TIED = 2;

  private record Option(String label, Solution solution) {
    Approximation cost() {
      return solution.evaluation().costRate();
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Value of a sensor",
        "What filtering is worth, and what a better sensor would be: a policy's cost on raw readings, on the filtered level and on the true level. The subject is the policy; settings that it leaves open are found afresh each time.",
        Parameter.of(
                Parameter.Type.LIST,
                NOISES,
                "Other noises",
                "The standard deviations of other sensors to try, each with filtering.")
            .in(Domain.NON_NEGATIVE)
            .optional());
  }

  @Override
  public void validate(AnalysisTask task) {
    if (!task.study().element(task.subjectId()).type().equals("policy")) {
      throw new Problem(
          "subject",
          "The value of a sensor depends on the policy, and \""
              + task.subjectId()
              + "\" is not one. Name the policy as the subject.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    StudyView study = task.study();
    String policy = task.subjectId();
    String component = study.element(policy).attribute("subject");
    if (study.model(component, Subject.class).as(FilteredHistory.Source.class).isEmpty()) {
      throw new Problem(
          "subject",
          "The policy's subject has no sensor. Give the component \""
              + component
              + "\" a <sensor>.");
    }
    Function<String, StudyView> on = word -> with(study, component, word, OptionalDouble.empty());
    Option raw = option("Raw readings", on.apply("raw"), policy);
    Option filtered = option("Filtered level", on.apply("filtered"), policy);
    Option truth = option("True level", on.apply("true"), policy);
    List<Option> options = new ArrayList<>(List.of(raw, filtered));
    for (double noise : task.values().has(NOISES) ? task.values().list(NOISES) : new double[0]) {
      options.add(
          option(
              "Filtered, noise " + Digits.of(noise),
              with(study, component, "filtered", OptionalDouble.of(noise)),
              policy));
    }
    options.add(truth);

    Approximation filtering = saving(raw, filtered);
    Approximation perfection = saving(filtered, truth);
    String rate = "{money}/{time}";
    result
        .add(Quantity.of("rawCostRate", "Cost rate on raw readings", rate, raw.cost()))
        .add(
            Quantity.of(
                "filteredCostRate", "Cost rate on the filtered level", rate, filtered.cost()))
        .add(Quantity.of("trueCostRate", "Cost rate on the true level", rate, truth.cost()))
        .add(Quantity.of("filteringSaves", "Saved by filtering", rate, filtering))
        .add(
            Quantity.of(
                "perfectSensorSaves", "Saved besides by a perfect sensor", rate, perfection))
        .finding(
            "Under "
                + study.element(policy).label()
                + ", filtering the readings saves "
                + inWords(filtering, raw, result.units())
                + ", and a perfect sensor would save "
                + inWords(perfection, filtered, result.units())
                + ".");
    show(options, filtered, result);
  }

  /** The study with another basis of decisions, and perhaps another noise. */
  private static StudyView with(
      StudyView study, String component, String word, OptionalDouble noise) {
    Optional<Subject> gauged =
        study
            .model(component, Subject.class)
            .as(IndirectMonitoring.class)
            .flatMap(sensed -> sensed.withGauge(word, noise));
    if (gauged.isPresent()) {
      return study.withModel(component, gauged.get());
    }
    String basis = component + ".sensor.basis";
    // A view that is not changed keeps what the study has already computed.
    StudyView based =
        study.value(basis).filter(value -> value.text().equals(word)).isPresent()
            ? study
            : study.with(basis, word);
    return noise.isPresent() ? based.with(component + ".sensor.sd", noise.getAsDouble()) : based;
  }

  private static Option option(String label, StudyView study, String policy) {
    Option option = new Option(label, study.model(policy, Solution.class));
    if (!option.solution.evaluation().hasRate()) {
      throw new Problem(
          "subject",
          "The policy has no long-run cost rate, so there is nothing to compare. Give the costs a finite horizon.");
    }
    return option;
  }

  /**
   * The errors are taken as independent. They share their histories, so this overstates the error
   * of the difference.
   */
  private static Approximation saving(Option before, Option after) {
    return new Approximation(
        before.cost().value() - after.cost().value(),
        Math.hypot(before.cost().error(), after.cost().error()),
        before.cost().simulated() || after.cost().simulated());
  }

  private static String inWords(Approximation saving, Option before, Units units) {
    double whole = before.cost().value();
    if (Math.abs(saving.value()) <= TIED * saving.error()) {
      return "nothing that shows above the noise"
          + (whole > 0
              ? " (at most about "
                  + Digits.percent((saving.value() + TIED * saving.error()) / whole)
                  + ")"
              : "");
    }
    String size =
        units.show(Math.abs(saving.value()), "{money}/{time}")
            + " ("
            + Digits.percent(Math.abs(saving.value()) / whole)
            + ")";
    return saving.value() > 0 ? size : "nothing: it costs " + size + " more";
  }

  private static void show(List<Option> options, Option filtered, ResultBuilder result) {
    Table.Builder table =
        Table.builder("bases", "The policy on each basis")
            .column("basis", "Basis", "")
            .column("costRate", "Cost rate", "{money}/{time}")
            .column("error", "Its error", "{money}/{time}")
            .column("saving", "Saved against the filtered level", "{money}/{time}")
            .column("settings", "Settings", "");
    for (Option option : options) {
      table.row(
          Cell.of(option.label),
          Cell.of(option.cost().value()),
          Cell.of(option.cost().error()),
          Cell.of(saving(filtered, option).value()),
          Cell.of(
              option
                  .solution
                  .task()
                  .policy()
                  .instruction(option.solution.decision(), result.units())));
    }
    result
        .add(table.build())
        .add(
            Chart.of(
                "bases",
                "Cost rate by basis of decisions",
                Axis.categories("Basis", options.stream().map(Option::label).toList()),
                Axis.of("Cost rate", "{money}/{time}"),
                new Layer.Bars(
                    "Cost rate",
                    options.stream().mapToDouble(option -> option.cost().value()).toArray())));
  }
}
