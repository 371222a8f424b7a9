package org.wearbench.systems.structure.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.blocks.SystemSimulation;
import org.wearbench.systems.structure.gates.VotingGate;

/** Reliability and availability at given ages. */
public final class AvailabilityAnalysis implements AnalysisKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Reliability and availability",
        "For a component or system, at given ages: the chance that it has never been down, and the"
            + " chance that it is up. They differ when parts are repaired.",
        Parameter.of(Parameter.Type.LIST, "times", "Ages", "The ages at which to answer.")
            .in(Domain.NON_NEGATIVE)
            .unit("{time}"),
        Parameter.flag(
            "simulate", "Simulate", "Simulates every part, as a check on the exact values."));
  }

  @Override
  public void validate(AnalysisTask task) {
    task.subjectId();
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = task.study().model(task.subjectId(), Subject.class);
    subject
        .as(Structure.class)
        .flatMap(Structure::withoutLife)
        .ifPresent(
            reason -> {
              throw new Problem(
                  "subject",
                  "Its subject has no life law, since "
                      + reason
                      + ". Read the probability in that system's own result.");
            });
    Block block = Block.of(subject);
    double[] times = Arrays.stream(task.values().list("times")).sorted().distinct().toArray();
    SystemBlock system =
        new SystemBlock(
            new VotingGate(1, 1, false),
            List.of(new BlockCopies(task.subjectId(), "", block, 1)),
            task.run());
    List<SystemSimulation.Chances> chances =
        task.values().flag("simulate")
            ? SystemSimulation.chances(system, times, 1)
            : computed(system, block, times);
    Table.Builder table =
        Table.builder("availability", "Reliability and availability")
            .column("time", "Age", "{time}")
            .column("reliability", "Reliability", "")
            .column("reliabilityError", "Its error", "")
            .column("availability", "Availability", "")
            .column("availabilityError", "Its error", "")
            .column("meanScore", "Mean damage score", "");
    for (int i = 0; i < times.length; i++) {
      SystemSimulation.Chances at = chances.get(i);
      table.row(
          times[i],
          at.reliability().value(),
          at.reliability().error(),
          at.availability().value(),
          at.availability().error(),
          new ChancesAtTime(times[i]).condition(block).moment(1));
    }
    SystemSimulation.Chances last = chances.get(times.length - 1);
    String when = " at " + result.units().show(times[times.length - 1], "{time}");
    result
        .add(Quantity.of("reliability", "Reliability" + when, "", last.reliability()))
        .add(Quantity.of("availability", "Availability" + when, "", last.availability()))
        .add(table.build());
    if (last.reliability().simulated()) {
      result.info("Simulated values have one standard error as their error.");
    }
  }

  private static List<SystemSimulation.Chances> computed(
      SystemBlock system, Block block, double[] times) {
    List<Approximation> reliabilities = reliabilities(system, block, times);
    return IntStream.range(0, times.length)
        .mapToObj(
            i ->
                new SystemSimulation.Chances(
                    reliabilities.get(i), ChancesAtTime.availability(block, times[i])))
        .toList();
  }

  /** Where whole lives are too long to simulate, histories up to the last age may not be. */
  private static List<Approximation> reliabilities(
      SystemBlock system, Block block, double[] times) {
    try {
      return Arrays.stream(times).mapToObj(block.life()::reliabilityWithError).toList();
    } catch (Problem noLife) {
      return SystemSimulation.chances(system, times, 1).stream()
          .map(SystemSimulation.Chances::reliability)
          .toList();
    }
  }
}
