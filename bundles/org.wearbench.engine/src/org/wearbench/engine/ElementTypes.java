package org.wearbench.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.subject.PartKind;

/** The tags of a study. */
public final class ElementTypes {
  private static final String SUBJECT_TAGS = "component system";
  private static final Parameter FAILURE =
      Parameter.choice(
          "failure",
          "Failure is",
          "How a failure comes to light. Evident: known and dealt with at once. Deferred: known at"
              + " once, dealt with at the next visit. Hidden: found at the next visit.",
          "evident",
          "deferred",
          "hidden");
  private static final Parameter DATA =
      reference(
              "dataset",
              "Data",
              "The dataset from which parameters without a value are estimated.",
              "dataset")
          .optional();

  /** The attributes of the study itself. */
  public static final Declaration STUDY =
      Declaration.of(
          "Study",
          "Data, models, costs and policies.",
          text("name", "Name", "The title of reports."),
          text("timeUnit", "Time unit", "The unit of every age and duration, such as h or month."),
          text("currency", "Currency", "The unit of every cost."),
          Parameter.integer(
                  "seed", "Seed", "Fixes the random numbers, so that a run can be repeated.")
              .byDefault("1"),
          text("note", "Note", "Free text."));

  /** Rows from a file, or embedded. */
  public static final ElementType DATASET =
      ElementType.kinded(
              "dataset",
              ExtensionPoint.DATASETS,
              Declaration.of(
                  "Dataset",
                  "Rows from a file, or written in the study.",
                  text(
                      "source",
                      "File",
                      "The data file, relative to the study. Leave it out when the rows are"
                          + " embedded.")))
          .withKindAsAttributes()
          .withRows(
              ElementType.plain(
                  "column",
                  Declaration.of(
                      "Column",
                      "Says what a column holds, where its header does not.",
                      Parameter.of(
                          Parameter.Type.CHOICE,
                          "role",
                          "Role",
                          "What the column holds.",
                          "unit",
                          "time",
                          "value",
                          "event",
                          "entry",
                          "count",
                          "covariate",
                          "lower",
                          "upper",
                          "mode",
                          "start",
                          "ignore"),
                      Parameter.of(
                          Parameter.Type.TEXT,
                          "name",
                          "Header",
                          "The column's header, or its number counted from 1."))));

  /** A model of wear or of life. */
  public static final ElementType PROCESS =
      ElementType.kinded(
              "process",
              ExtensionPoint.PROCESSES,
              Declaration.of(
                  "Process",
                  "A model of wear or of life, given or fitted to data.",
                  DATA,
                  reference(
                          "covariateData",
                          "Logged conditions",
                          "A table of conditions over time, for a kind that takes one beside its"
                              + " data.",
                          "dataset")
                      .optional()))
          .withSlots(List.of(method("estimator", "Estimator", ExtensionPoint.ESTIMATORS)));

  /** A process with what makes it fail. */
  public static final ElementType COMPONENT =
      ElementType.plain(
              "component",
              Declaration.of(
                  "Component",
                  "A process with what makes it fail.",
                  reference("process", "Process", "The model of its wear or life.", "process"),
                  Parameter.number(
                          "threshold",
                          "Failure threshold",
                          "The level at which it fails. Below the start, it means an indicator that"
                              + " falls.")
                      .unit("{level}")
                      .optional(),
                  Parameter.number(
                          "start",
                          "Level when new",
                          "By default the units' mean first reading, at the time of that reading;"
                              + " with no data, 0.")
                      .unit("{level}")
                      .optional(),
                  FAILURE))
          .withSlots(
              Arrays.stream(PartKind.Slot.values())
                  .map(
                      slot ->
                          ElementType.kinded(
                              slot.tag(),
                              ExtensionPoint.PARTS,
                              Declaration.of(
                                  slot.name().charAt(0) + slot.tag().substring(1),
                                  purpose(slot),
                                  DATA)))
                  .toList());

  /** A structure of components and other systems. */
  public static final ElementType SYSTEM =
      ElementType.kinded(
              "system",
              ExtensionPoint.STRUCTURES,
              Declaration.of(
                  "System", "Independent components and systems that work together.", FAILURE))
          .withRows(
              ElementType.plain(
                  "part",
                  Declaration.of(
                      "Part",
                      "A member of the system.",
                      reference("subject", "Subject", "A component or a system.", SUBJECT_TAGS),
                      Parameter.integer("count", "Copies", "How many independent copies there are.")
                          .in(Domain.closed(1, 1e6))
                          .byDefault("1"))));

  /** Prices. */
  public static final ElementType COSTS =
      ElementType.plain(
          "costs",
          Declaration.of(
                  "Costs",
                  "The prices of actions and of downtime, and how their sum is judged: by default,"
                      + " by the long-run cost rate.",
                  price("inspection", "Inspection", "The price of one inspection."),
                  price(
                      "preventive",
                      "Preventive replacement",
                      "The price of replacing a unit that still works."),
                  price(
                      "corrective",
                      "Corrective replacement",
                      "The price of replacing a failed unit, in place of the preventive price."),
                  price(
                          "downtime",
                          "Downtime",
                          "The loss for each unit of time that a failed unit waits.")
                      .unit("{money}/{time}"),
                  price("repair", "Repair", "The price of one repair."))
              .plus(Criterion.PARAMETERS));

  /** A maintenance rule. */
  public static final ElementType POLICY =
      ElementType.kinded(
              "policy",
              ExtensionPoint.POLICIES,
              Declaration.of(
                  "Policy",
                  "A maintenance rule. Settings without a value are optimised.",
                  reference(
                      "subject", "Subject", "The component or system to maintain.", SUBJECT_TAGS),
                  reference("costs", "Costs", "The prices to use.", "costs")))
          .withSlots(
              List.of(
                  method("simulator", "Simulator", ExtensionPoint.SIMULATORS),
                  method("optimiser", "Optimiser", ExtensionPoint.OPTIMISERS)));

  /** A further question. */
  public static final ElementType ANALYSIS =
      ElementType.kinded(
          "analysis",
          ExtensionPoint.ANALYSES,
          Declaration.of(
              "Analysis",
              "A further question about the other elements.",
              reference(
                      "subject",
                      "Subject",
                      "The element to analyse.",
                      SUBJECT_TAGS + " process policy")
                  .optional(),
              reference("dataset", "Data", "The data to analyse.", "dataset").optional()));

  /** The elements of a study, in the order in which it uses them. */
  public static final List<ElementType> ALL =
      List.of(DATASET, PROCESS, COMPONENT, SYSTEM, COSTS, POLICY, ANALYSIS);

  private ElementTypes() {}

  /** The type of element with this tag. */
  public static Optional<ElementType> of(String tag) {
    return ALL.stream().filter(type -> type.tag().equals(tag)).findAny();
  }

  static List<String> tags() {
    return ALL.stream().map(ElementType::tag).toList();
  }

  static Parameter text(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning).optional();
  }

  private static Parameter reference(String name, String label, String meaning, String tags) {
    return Parameter.of(Parameter.Type.REFERENCE, name, label, meaning, tags.split(" "));
  }

  private static Parameter price(String name, String label, String meaning) {
    return Parameter.number(name, label, meaning)
        .in(Domain.NON_NEGATIVE)
        .unit("{money}")
        .byDefault("0");
  }

  private static String purpose(PartKind.Slot slot) {
    return switch (slot) {
      case STRENGTH -> "A threshold that differs from unit to unit.";
      case ENVIRONMENT -> "A changing load, which speeds the wear up or slows it down.";
      case SHOCKS -> "Sudden failures, beside those by wear.";
      case SENSOR -> "A gauge whose readings are not exact.";
    };
  }

  private static ElementType method(String tag, String label, ExtensionPoint<?> point) {
    return ElementType.kinded(
        tag, point, Declaration.of(label, "Left out, the best one that applies is chosen."));
  }
}
