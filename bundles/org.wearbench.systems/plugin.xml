<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.structures">
    <kind name="series" class="org.wearbench.systems.structure.SeriesKind"/>
    <kind name="parallel" class="org.wearbench.systems.structure.ParallelKind"/>
    <kind name="k-out-of-n" class="org.wearbench.systems.structure.KOutOfNKind"/>
    <kind name="consecutive" class="org.wearbench.systems.structure.ConsecutiveKind"/>
    <kind name="standby" class="org.wearbench.systems.structure.StandbyKind"/>
    <kind name="network" class="org.wearbench.systems.structure.NetworkKind"/>
    <kind name="fault-tree" class="org.wearbench.systems.structure.FaultTreeKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="availability" class="org.wearbench.systems.structure.analyses.AvailabilityAnalysis"/>
    <kind name="redundancy" class="org.wearbench.systems.structure.analyses.RedundancyEstimation"/>
    <kind name="scenario-life" class="org.wearbench.systems.states.graded.ScenarioLife"/>
    <kind name="covariate-selection" class="org.wearbench.systems.states.graded.CovariateSelection"/>
    <kind name="independence-test" class="org.wearbench.systems.states.damage.DamageIndependence"/>
    <kind name="intrinsic-rates" class="org.wearbench.systems.states.damage.IntrinsicRates"/>
  </extension>
  <extension point="org.wearbench.core.processes">
    <kind name="repairable" class="org.wearbench.systems.states.RepairableKind"/>
    <kind name="staged-repair" class="org.wearbench.systems.states.StagedRepairKind"/>
    <kind name="partial-repair" class="org.wearbench.systems.states.PartialRepairKind"/>
    <kind name="two-failure-types" class="org.wearbench.systems.states.TwoFailureTypesKind"/>
    <kind name="markov" class="org.wearbench.systems.states.MarkovChainKind"/>
    <kind name="graded" class="org.wearbench.systems.states.graded.GradedKind"/>
    <kind name="competing-damage" class="org.wearbench.systems.states.damage.CompetingDamageKind"/>
  </extension>
</plugin>
