package org.wearbench.core.kind;

import java.util.List;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.StructureKind;

/**
 * One of the extension points of {@code org.wearbench.core}.
 *
 * @param id the point's simple id
 * @param noun what one of its kinds is called in a message
 * @param <K> the interface that its kinds implement
 * @since 1.0
 */
public record ExtensionPoint<K extends Kind>(String id, String noun, Class<K> type) {
  /** Readers of data. */
  public static final ExtensionPoint<DatasetKind> DATASETS =
      new ExtensionPoint<>("datasets", "dataset", DatasetKind.class);

  /** Models of wear and of life. */
  public static final ExtensionPoint<ProcessKind> PROCESSES =
      new ExtensionPoint<>("processes", "process", ProcessKind.class);

  /** Ways to fit a process. */
  public static final ExtensionPoint<EstimatorKind> ESTIMATORS =
      new ExtensionPoint<>("estimators", "estimator", EstimatorKind.class);

  /** Shocks, sensors, environments and strengths. */
  public static final ExtensionPoint<PartKind> PARTS =
      new ExtensionPoint<>("parts", "component part", PartKind.class);

  /** Ways to join components into a system. */
  public static final ExtensionPoint<StructureKind> STRUCTURES =
      new ExtensionPoint<>("structures", "system", StructureKind.class);

  /** Decision rules. */
  public static final ExtensionPoint<PolicyKind> POLICIES =
      new ExtensionPoint<>("policies", "policy", PolicyKind.class);

  /** Ways to cost a rule. */
  public static final ExtensionPoint<SimulatorKind> SIMULATORS =
      new ExtensionPoint<>("simulators", "simulator", SimulatorKind.class);

  /** Ways to find a policy's best settings. */
  public static final ExtensionPoint<OptimiserKind> OPTIMISERS =
      new ExtensionPoint<>("optimisers", "optimiser", OptimiserKind.class);

  /** Further questions about a study. */
  public static final ExtensionPoint<AnalysisKind> ANALYSES =
      new ExtensionPoint<>("analyses", "analysis", AnalysisKind.class);

  /** Every point, in the order in which a study uses them. */
  public static final List<ExtensionPoint<?>> ALL =
      List.of(
          DATASETS,
          PROCESSES,
          ESTIMATORS,
          PARTS,
          STRUCTURES,
          POLICIES,
          SIMULATORS,
          OPTIMISERS,
          ANALYSES);
}
