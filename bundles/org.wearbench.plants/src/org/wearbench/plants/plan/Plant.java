package org.wearbench.plants.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.plants.layout.Placement;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.support.policy.CompositePolicyKind;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.structure.Structure;

/**
 * A plant whose tasks have been checked and prepared, and whose open settings are still to be
 * decided. Immutable.
 */
public final class Plant {
  /** The parameter for the output that is asked for. */
  public static final String DEMAND = "demand";

  /** The parameter that says when units wear. */
  public static final String AGEING = "ageing";

  /** Its value for units that wear only while the plant works. */
  public static final String RUNNING = "running";

  private static final Costs FREE = new Costs(0, 0, 0, 0, 0);

  /** Units of one component, under one task and one common cause, are simulated alike. */
  private record Cohort(String task, String component, double beta) {}

  private final CompositePolicyKind.Definition definition;
  private final StudyView study;
  private final Run run;
  private final PlantLayout layout;
  private final Costs site;
  private final double setUp;
  private final List<RowSettings> taskRows;
  private final List<RowSettings> crews;
  private final List<RowSettings> stocks;
  private final List<PreparedTask> tasks = new ArrayList<>();
  private final int[] taskOfUnit;
  private final int[] zoneOfUnit;
  private final int zones;
  private final Map<String, JobTime> laws = new ConcurrentHashMap<>();

  /**
   * Prepares the policy of each task.
   *
   * @throws Problem if the rows do not suit the subject or each other
   */
  public Plant(CompositePolicyKind.Definition definition, StudyView study, Run run) {
    this(definition, study, run, List.of());
  }

  private Plant(
      CompositePolicyKind.Definition definition,
      StudyView study,
      Run run,
      List<PreparedTask> prepared) {
    this.definition = definition;
    this.study = study;
    this.run = run;
    Values attributes = definition.policy().attributes();
    layout = new PlantLayout(attributes.text("subject"), study);
    site = study.model(attributes.text("costs"), Costs.class);
    setUp = setUpOf(attributes.text("costs"));
    Set<String> names = new HashSet<>();
    taskRows = RowSettings.of("task", definition.tasks(), names);
    crews = RowSettings.of("crew", definition.crews(), names);
    stocks = RowSettings.of("stock", definition.stocks(), names);
    taskOfUnit = new int[layout.units().size()];
    zoneOfUnit = new int[taskOfUnit.length];
    refuseWhatCannotBeFollowed();
    assignTasks(prepared);
    zones = assignZones();
    stocks.forEach(
        stock ->
            stock.checked(() -> time("leadTime", stock.row().settings().given().text("leadTime"))));
  }

  /** The same policies, prepared as they are, where the truth is another version of the study. */
  public Plant in(StudyView version, Run later) {
    return new Plant(definition, version, later, tasks);
  }

  /** The same tasks, with their policies prepared for another version of the study. */
  public Plant preparedFor(StudyView version, Run later) {
    return new Plant(definition, version, later);
  }

  /** The run for which it was prepared. */
  public Run run() {
    return run;
  }

  /** The system or the component that it maintains. */
  public Subject subject() {
    return study.model(definition.policy().attributes().text("subject"), Subject.class);
  }

  public PlantLayout layout() {
    return layout;
  }

  /** The site's prices and its criterion. */
  public Costs site() {
    return site;
  }

  /** The price of a stop. */
  public double setUp() {
    return setUp;
  }

  /** The price of a stop in any costs of the study. */
  public double setUpOf(String costs) {
    return Double.parseDouble(study.value(costs + ".setUp").orElseThrow().text());
  }

  /** The id of the site's costs. */
  public String siteId() {
    return definition.policy().attributes().text("costs");
  }

  /** How much of the unit of time makes a year, if the study says. */
  public OptionalDouble year() {
    return definition.year();
  }

  /** The plant's own parameters. */
  public Settings ownSettings() {
    return definition.policy().settings();
  }

  /** The rows of the tasks. One that covers several components has several {@link #tasks}. */
  public List<RowSettings> taskRows() {
    return taskRows;
  }

  public List<PreparedTask> tasks() {
    return tasks;
  }

  public List<RowSettings> crews() {
    return crews;
  }

  public List<RowSettings> stocks() {
    return stocks;
  }

  /** The place of a unit's task among the {@link #tasks}. */
  public int taskOf(int unit) {
    return taskOfUnit[unit];
  }

  /** The number of areas that have stops of their own. */
  public int zones() {
    return zones;
  }

  /** The area with which a unit shares its stops. */
  public int zoneOf(int unit) {
    return zoneOfUnit[unit];
  }

  /** The duration that a number or the id of a law gives. */
  public JobTime time(String name, String text) {
    return JobTime.isNumber(text)
        ? JobTime.parse(name, text, study, run)
        : laws.computeIfAbsent(text, id -> JobTime.parse(name, id, study, run));
  }

  private void refuseWhatCannotBeFollowed() {
    for (PlantLayout.Group group : layout.groups()) {
      if (group.structure().withoutLife().isPresent()
          || group.structure().members().stream().anyMatch(part -> !isElement(part))) {
        throw new Problem(
            "subject",
            "The fault tree \""
                + group.placement().id()
                + "\" has negations, or events that are no components, so a plant cannot maintain it. Bind each event to a component, and remove any negation.");
      }
    }
    for (String id : layout.units().stream().map(Placement::id).distinct().toList()) {
      if (study.element(id).type().equals("system")) {
        throw new Problem(
            "subject",
            "The system \""
                + id
                + "\", of the kind "
                + study.element(id).kind()
                + ", does not tell how it follows from the states of its parts, so a plant cannot maintain them. Build it from other kinds, or give it one policy of its own.");
      }
    }
    for (PlantLayout.Group group : layout.groups()) {
      if (ownSettings().given().has(DEMAND)
          && group.structure().flow() == Structure.Flow.NONE
          && hasCapacity(group)) {
        throw new Problem(
            DEMAND,
            "The parts of \""
                + group.placement().id()
                + "\" have capacities, but a system of its kind has no rule for what it carries. Put the capacity on the part that names the system.");
      }
    }
  }

  private boolean isElement(StructureKind.Member part) {
    try {
      return study.model(part.id(), Subject.class) == part.subject();
    } catch (Problem unknown) {
      return false;
    }
  }

  private boolean hasCapacity(PlantLayout.Group group) {
    return group.parts().stream().anyMatch(part -> part.attributes().has("capacity"))
        || Arrays.stream(group.members())
            .anyMatch(
                node ->
                    node >= taskOfUnit.length
                        && hasCapacity(layout.groups().get(node - taskOfUnit.length)));
  }

  private void assignTasks(List<PreparedTask> prepared) {
    double[] betas = new double[taskOfUnit.length];
    for (PlantLayout.Group group : layout.groups()) {
      for (int unit : group.structure().beta() > 0 ? group.members() : new int[0]) {
        if (betas[unit] > 0) {
          throw new Problem(
              "subject",
              "The unit \""
                  + layout.units().get(unit).name()
                  + "\" stands in two places with a common cause, and a plant can give it only one. Remove one beta.");
        }
        betas[unit] = group.structure().beta();
      }
    }
    TaskAssignment assignment = new TaskAssignment(taskRows, layout);
    Map<Cohort, List<Integer>> cohorts = new LinkedHashMap<>();
    for (int unit = 0; unit < taskOfUnit.length; unit++) {
      Placement placement = layout.units().get(unit);
      cohorts
          .computeIfAbsent(
              new Cohort(assignment.of(placement).name(), placement.id(), betas[unit]),
              key -> new ArrayList<>())
          .add(unit);
    }
    Lazy<PlantOutput> output =
        new Lazy<>(() -> PlantOutput.of(layout, ownSettings().given().optionalNumber(DEMAND)));
    cohorts.forEach(
        (cohort, units) -> {
          RowSettings row = assignment.of(layout.units().get(units.get(0)));
          Subject subject = layout.units().get(units.get(0)).part().subject();
          Costs prices =
              row.attribute("costs").map(id -> study.model(id, Costs.class)).orElse(FREE);
          units.forEach(unit -> taskOfUnit[unit] = tasks.size());
          tasks.add(
              prepared.stream()
                  .filter(
                      old ->
                          old.row().name().equals(cohort.task())
                              && old.component().equals(cohort.component()))
                  .findFirst()
                  .map(old -> old.facing(subject, prices, cohort.beta(), units.size()))
                  .orElseGet(
                      () ->
                          row.checked(
                              () ->
                                  prepare(
                                      row,
                                      cohort,
                                      units.size(),
                                      subject,
                                      prices,
                                      lossAlone(output.get(), units.get(0), subject)))));
        });
  }

  /**
   * A redundant unit loses nothing by itself, but one that fails unseen must still be worth a
   * visit.
   */
  private static double lossAlone(PlantOutput output, int unit, Subject subject) {
    double before = output.loss();
    output.set(unit, false);
    double loss = output.loss() - before;
    output.set(unit, true);
    output.jobEnded(unit);
    return loss > 0 || subject.detection() == Detection.EVIDENT ? Math.max(0, loss) : 1;
  }

  private PreparedTask prepare(
      RowSettings row, Cohort cohort, int units, Subject subject, Costs prices, double loss) {
    double downtime = prices.downtime() + loss * site.downtime();
    ToDoubleFunction<String> lost =
        name -> downtime * time(name, row.row().attributes().text(name)).mean();
    Costs alone =
        new Costs(
            prices.inspection() + lost.applyAsDouble("inspectionTime"),
            prices.preventive() + setUp + lost.applyAsDouble("preventiveTime"),
            prices.corrective() + setUp + lost.applyAsDouble("correctiveTime"),
            downtime,
            prices.repair() + lost.applyAsDouble("repairTime"),
            site.criterion());
    PolicyKind kind =
        run.catalogue().get(ExtensionPoint.POLICIES, row.row().attributes().text("kind")).kind();
    Settings settings =
        row.row()
            .settings()
            .dropping(PreparedTask.PRIORITY)
            .dropping(PreparedTask.OPPORTUNITY_AGE)
            .dropping(PreparedTask.OPPORTUNITY_LIMIT);
    Subject named = subject;
    Policy policy;
    try {
      policy = kind.prepare(named, alone, settings, run);
    } catch (Problem needsTrueLevel) {
      named = IndirectMonitoring.ignoringGauge(subject);
      policy = kind.prepare(named, alone, settings, run);
    }
    PolicyTask task = new PolicyTask(named, alone, policy, settings);
    String levelUnit =
        study
            .model(study.element(cohort.component()).attribute("process").strip(), Fit.class)
            .data()
            .flatMap(data -> data.as(DegradationData.class))
            .map(DegradationData::levelUnit)
            .orElse("");
    return new PreparedTask(
            row,
            cohort.component(),
            units,
            prices,
            subject,
            named,
            false,
            kind,
            task,
            cohort.beta(),
            row.find("crew", crews),
            row.find("stock", stocks),
            levelUnit,
            new Lazy<>(() -> PreparedTask.LifeScale.of(subject)))
        .validated();
  }

  private int assignZones() {
    Map<Placement, Integer> numbers = new IdentityHashMap<>();
    for (int unit = 0; unit < zoneOfUnit.length; unit++) {
      RowSettings row = tasks.get(taskOfUnit[unit]).row();
      Placement placement = layout.units().get(unit);
      List<Placement> outwards = placement.outwards();
      Placement zone =
          row.attribute("within")
              .map(
                  id ->
                      row.checked(
                          () ->
                              outwards.stream()
                                  .filter(around -> around.id().equals(id))
                                  .findFirst()
                                  .orElseThrow(
                                      () ->
                                          new Problem(
                                              "within",
                                              "The unit \""
                                                  + placement.name()
                                                  + "\" is not within \""
                                                  + id
                                                  + "\". Name a system that holds every unit of the task."))))
              .orElse(outwards.get(outwards.size() - 1));
      zoneOfUnit[unit] = numbers.computeIfAbsent(zone, key -> numbers.size());
    }
    return numbers.size();
  }
}
