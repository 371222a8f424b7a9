package org.wearbench.plants.costing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Tally;
import org.wearbench.numerics.Approximation;
import org.wearbench.plants.simulation.PlantSums;

/**
 * What one plan costs and puts out.
 *
 * @param sums over the time that was simulated, or over one unit of time
 */
public record PlanCosts(Evaluation evaluation, Approximation production, PlantSums sums) {
  /** A plan without a cost rate, and the reason. */
  static PlanCosts without(Evaluation reason) {
    return new PlanCosts(reason, Approximation.exact(0), new PlantSums(0, 0));
  }

  /** The cost rate under each heading. */
  Map<String, Double> costRates() {
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put("Inspection", sums.jobs.inspectionCost);
    costs.put("Preventive", sums.jobs.preventiveCost);
    costs.put("Corrective", sums.jobs.correctiveCost);
    costs.put("Downtime", sums.jobs.downtimeCost + sums.lostCost);
    costs.put("Repair", sums.jobs.repairCost);
    costs.put("Set-up of stops", sums.setUpCost);
    costs.put("Wages", sums.wages);
    costs.put("Holding spares", sums.holdingCost);
    costs.replaceAll((heading, cost) -> cost == 0 ? 0 : cost / sums.worth);
    return costs;
  }

  /** What happens to one unit in a mean cycle, or in a unit of time if there is no cycle. */
  static Tally tally(PlantSums sums, int units) {
    double cycles = sums.jobs.replacements() > 0 ? sums.jobs.replacements() : sums.time * units;
    return new Tally(
        sums.time * units / cycles,
        sums.jobs.inspections / cycles,
        sums.jobs.preventives / cycles,
        sums.jobs.correctives / cycles,
        sums.down * units / cycles,
        sums.jobs.repairs / cycles);
  }
}
