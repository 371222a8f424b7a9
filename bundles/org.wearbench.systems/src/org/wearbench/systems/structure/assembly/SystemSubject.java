package org.wearbench.systems.structure.assembly;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.support.faulttree.EventLaw;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.logic.Formula;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.ScoreDistribution;
import org.wearbench.systems.structure.results.CutSetSummary;
import org.wearbench.systems.structure.results.SystemSummary;
import org.wearbench.systems.structure.standby.StandbyGate;

/** A system as the study writes it. What is computed is its {@link #block}. */
public final class SystemSubject implements Subject, Structure {
  private final Gate gate;
  private final List<StructureKind.Member> members;
  private final SystemOptions options;
  private final Detection detection;
  private final Run run;
  private final UnitTags tags;
  private final boolean coherent;
  private final boolean timeless;
  private final double timeStep;
  private final Lazy<SystemBlock> block = new Lazy<>(() -> SharedUnits.blockOf(this));

  /**
   * A system under a rule over the positions of its members.
   *
   * @throws Problem if its tags contradict each other
   */
  public SystemSubject(
      Gate gate,
      List<StructureKind.Member> members,
      SystemOptions options,
      Detection detection,
      Run run) {
    this.gate = gate;
    this.members = List.copyOf(members);
    this.options = options;
    this.detection = detection;
    this.run = run;
    List<Subject> subjects = members.stream().map(StructureKind.Member::subject).toList();
    coherent =
        gate.coherent()
            && subjects.stream()
                .allMatch(subject -> !(subject instanceof SystemSubject inner) || inner.coherent);
    timeless = subjects.stream().allMatch(SystemSubject::isTimeless);
    double[] steps = subjects.stream().mapToDouble(Subject::timeStep).distinct().toArray();
    timeStep = steps.length == 1 && !(gate instanceof StandbyGate) ? steps[0] : 0;
    tags = new UnitTags(this);
  }

  /** Whether a subject's chance of being down is the same at all times. */
  public static boolean isTimeless(Subject subject) {
    return subject instanceof SystemSubject inner
        ? inner.timeless
        : subject instanceof EventSubject event && event.law() instanceof EventLaw.Constant;
  }

  /**
   * The same system with independent members.
   *
   * @throws Problem if its units are shared in a way that cannot be computed
   */
  public SystemBlock block() {
    return block.get();
  }

  /** What it has beside its rule. */
  public SystemOptions options() {
    return options;
  }

  /** Whether no event of it depends on time. */
  public boolean timeless() {
    return timeless;
  }

  /**
   * The age at which chances and importances are given.
   *
   * @throws Problem if none is given, and it has no life law to suggest one
   */
  public double missionTime() {
    if (options.missionTime().isPresent() || timeless) {
      return options.missionTime().orElse(0);
    }
    if (!coherent) {
      throw new Problem(
          "missionTime",
          "Its events depend on time, and with its negations it has no life law that could suggest"
              + " one. Give the parameter missionTime.");
    }
    double b10 = life().quantile(0.1);
    return Domain.POSITIVE.contains(b10) ? b10 : life().timeScale();
  }

  Gate gate() {
    return gate;
  }

  UnitTags tags() {
    return tags;
  }

  Run run() {
    return run;
  }

  @Override
  public List<StructureKind.Member> members() {
    return members;
  }

  @Override
  public Tracker tracker() {
    boolean[] failed = new boolean[members.stream().mapToInt(StructureKind.Member::count).sum()];
    Gate.Tracker scores = gate.tracker(failed.length);
    return (position, down) -> {
      long before = failed[position] ? ScoreDistribution.WHOLE : 0;
      failed[position] = down;
      return scores.change(position, before, down ? ScoreDistribution.WHOLE : 0);
    };
  }

  @Override
  public int failure(Formula.Builder formula, int[] failures) {
    return gate.write(formula, failures);
  }

  @Override
  public Flow flow() {
    return options.flow();
  }

  @Override
  public Optional<Standby> standby() {
    return gate instanceof StandbyGate group ? Optional.of(group.rule()) : Optional.empty();
  }

  @Override
  public double beta() {
    return options.beta();
  }

  @Override
  public Optional<String> withoutLife() {
    return timeless
        ? Optional.of("none of its events depends on time")
        : coherent
            ? Optional.empty()
            : Optional.of("a fault tree with negations can recover by a failure");
  }

  @Override
  public double unavailability(double age) {
    return new ChancesAtTime(age).condition(block()).down();
  }

  @Override
  public FaultTree faultTree() {
    return FaultTreeExport.of(this);
  }

  @Override
  public LifeLaw life() {
    withoutLife()
        .ifPresent(
            reason -> {
              throw new Problem(
                  "The system has no life law, since "
                      + reason
                      + ". Only its probability, cut sets and importances can be given.");
            });
    return block().life();
  }

  @Override
  public double timeStep() {
    return timeStep;
  }

  @Override
  public Detection detection() {
    return detection;
  }

  @Override
  public Unit newUnit() {
    return new LifeSubject(this::life, detection).newUnit();
  }

  @Override
  public void describe(Run now, ResultBuilder result) {
    options.remarks().forEach(result::add);
    double mission = missionTime();
    if (withoutLife().isEmpty()) {
      new SystemSummary(block(), mission, options.missionTime().isPresent(), now, result)
          .describe();
    } else if (!timeless) {
      result.add(Quantity.of("missionTime", "Mission time", "{time}", mission));
    }
    withoutLife().ifPresent(reason -> result.info("It has no life law, since " + reason + "."));
    new CutSetSummary(this, mission, now, result).describe();
  }
}
