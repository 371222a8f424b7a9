package org.wearbench.systems.structure.results;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Grids;
import org.wearbench.support.law.ChainLife;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.PartBlock;
import org.wearbench.systems.structure.blocks.SimulatedSystemLife;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.LogicGate;
import org.wearbench.systems.structure.gates.ScoreDistribution;
import org.wearbench.systems.structure.rare.RareFailureLife;
import org.wearbench.systems.structure.standby.StandbyLife;

/** What is shown of a system beyond its life law. */
public record SystemSummary(
    SystemBlock system, double mission, boolean missionGiven, Run run, ResultBuilder result) {
  /** The transition window runs from this unavailability to one less it. */
  private static final double WINDOW = 0.05;

  /** Each component costs some passes over a decision diagram; the table of events takes two. */
  private static final int MOST_RANKED = 100;

  private static final double DOUBTFUL = 0.1;
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.99;

  public void describe() {
    LifeLaw life = system.life();

    method(life);
    if (system.links().stream()
        .anyMatch(link -> link.block() instanceof PartBlock part && part.repairedAtOnce())) {
      result.info(
          "A virtual-age part counts as failed from its first failure. For a part that is repaired"
              + " while the system runs on, use the kind repairable.");
    }
    result
        .add(Quantity.of("missionTime", "Mission time", "{time}", mission))
        .add(
            Quantity.of(
                "missionReliability",
                "Reliability at the mission time",
                "",
                life.reliabilityWithError(mission)))
        .add(
            Quantity.of(
                "missionAvailability",
                "Availability at the mission time",
                "",
                ChancesAtTime.availability(system, mission)));
    if (system.recovers()) {
      availability(life);
    }
    window();
    system.gate().describe(system, result);

    if (system.components().size() <= MOST_RANKED || !(system.gate() instanceof LogicGate)) {
      new ComponentImportance(system, mission, missionGiven).describe(run, result);
    }
  }

  private void method(LifeLaw life) {
    if (life instanceof ChainLife chain) {
      result
          .add(
              Quantity.of(
                  "lifeDeviation", "Standard deviation of life", "{time}", chain.deviation()))
          .info(
              "The life is exact, from the Markov chain of its parts."
                  + (system.recovers()
                      ? " Each is repaired on its own, with no wait for a crew."
                      : ""));
    } else if (life instanceof SimulatedSystemLife simulated) {
      result.info(
          "The life comes from "
              + Digits.of(simulated.histories())
              + " simulated histories, "
              + simulated.explanation());
      if (simulated.reused()) {
        result.warn(
            "Its histories are long, so policies reuse these. Their cost rates carry a further"
                + " error of about "
                + Digits.percent(1 / Math.sqrt(simulated.histories()))
                + ", which their own standard errors leave out.");
      }
    } else if (life instanceof RareFailureLife rare) {
      result.info(
          "Its failures are too rare to simulate, so their rate comes from importance sampling, with a standard error of "
              + Digits.percent(rare.error())
              + ". The life is then exponential, but for the first few repair times. The availability is exact.");
      if (rare.error() > DOUBTFUL) {
        result.warn(
            "The importance sampling has not settled, so even its error is uncertain. Take the life as an order of magnitude.");
      }
    } else if (life instanceof StandbyLife) {
      result.info("The life is summed from those of its parts on grids, and carries their error.");
    } else {
      result.info(
          "The life follows exactly from those of its parts, and carries any error of theirs.");
    }
  }

  private void availability(LifeLaw life) {
    double end = life.quantile(LAST_SHOWN);
    double[] ages = Grids.linear(0, Domain.POSITIVE.contains(end) ? end : life.timeScale(), POINTS);
    ScoreDistribution longRun = new ChancesAtTime(Double.POSITIVE_INFINITY).condition(system);
    result
        .add(Quantity.of("availability", "Long-run availability", "", longRun.up()))
        .add(Quantity.of("unavailability", "Long-run unavailability", "", longRun.down()))
        .add(
            Chart.of(
                "availability",
                "Availability",
                Axis.of("Age", "{time}"),
                Axis.of("Chance", ""),
                Layer.line("Up at that age", ages, Grids.map(ages, age -> 1 - unavailability(age))),
                new Layer.Series(
                    "Never down so far",
                    Layer.Style.DASHED,
                    ages,
                    Grids.map(ages, life::reliability))));
    if (longRun.up() == 0) {
      result.info(
          "Without a policy, parts that are not repairable stay failed, so the long-run"
              + " availability is 0. A policy gives the availability with replacements.");
    }
  }

  private double unavailability(double age) {
    return new ChancesAtTime(age).condition(system).down();
  }

  private void window() {
    DoubleUnaryOperator reaching =
        level ->
            system.recovers()
                ? FirstCrossingTime.first(system, this::unavailability, level)
                : system.life().quantile(level);
    double start = reaching.applyAsDouble(WINDOW);
    double end = Double.isInfinite(start) ? start : reaching.applyAsDouble(1 - WINDOW);
    result
        .add(
            Quantity.of(
                "windowStart", "Unavailability reaches " + Digits.percent(WINDOW), "{time}", start))
        .add(
            Quantity.of(
                "windowEnd",
                "Unavailability reaches " + Digits.percent(1 - WINDOW),
                "{time}",
                end));
    if (Double.isInfinite(end)) {
      result.info(
          "The transition window never "
              + (Double.isInfinite(start) ? "opens" : "closes")
              + ": the unavailability stays below "
              + Digits.percent(Double.isInfinite(start) ? WINDOW : 1 - WINDOW)
              + ".");
    }
  }
}
