package org.wearbench.plants.costing;

import java.util.Map;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.support.policy.CostBreakdown;
import org.wearbench.support.policy.SearchGuide;
import org.wearbench.support.work.BoundedCache;

/** A way to cost the plans of one plant. Thread-safe. */
public abstract class PlantCosting implements Evaluator, CostBreakdown {
  final Plant plant;
  final SearchGuide guide;
  private final BoundedCache<Values, PlanCosts> reports = new BoundedCache<>(4);

  PlantCosting(Plant plant, SearchGuide guide) {
    this.plant = plant;
    this.guide = guide;
  }

  /** Costs a plan, whose rules need not be those of its tasks. */
  public abstract PlanCosts cost(PlantPlan plan, Effort effort, Run run);

  /** The same method, for another version of the plant. */
  public abstract PlantCosting on(Plant other, Run run);

  /** The simulation that goes with this method. */
  public abstract SimulatedCosting simulation();

  /** The costs of a decision as they are reported. */
  public PlanCosts report(Values decision, Run run) {
    return reports.get(decision, () -> cost(PlantPlan.of(plant, decision), Effort.REPORT, run));
  }

  @Override
  public Evaluation evaluate(Values decision, Effort effort, Run run) {
    return (effort == Effort.REPORT
            ? report(decision, run)
            : cost(PlantPlan.of(plant, decision), effort, run))
        .evaluation();
  }

  @Override
  public Map<String, Double> costRates(Values decision, Run run) {
    return report(decision, run).costRates();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == SearchGuide.class
        ? Optional.of(capability.cast(guide))
        : Evaluator.super.as(capability);
  }
}
