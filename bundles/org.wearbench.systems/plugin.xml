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
    <kind name="availability" class="org.wearbench.systems.structure.analyses.AvailabilityAnalysis"
        question="How long will it last?" subjects="component system" data=""/>
    <kind name="redundancy" class="org.wearbench.systems.structure.analyses.RedundancyEstimation"
        question="Is the model right?" subjects="component" data="lifetimes"/>
    <kind name="scenario-life" class="org.wearbench.systems.states.graded.ScenarioLife"
        question="How long will it last?" subjects="process" data="" processes="graded"/>
    <kind name="covariate-selection" class="org.wearbench.systems.states.graded.CovariateSelection"
        question="Is the model right?" subjects="process" data="" processes="graded"/>
    <kind name="independence-test" class="org.wearbench.systems.states.damage.DamageIndependence"
        question="Is the model right?" subjects="process" data="" processes="competing-damage"/>
    <kind name="intrinsic-rates" class="org.wearbench.systems.states.damage.IntrinsicRates"
        question="How long will it last?" subjects="process" data="" processes="competing-damage"/>
  </extension>
  <extension point="org.wearbench.core.processes">
    <kind name="repairable" class="org.wearbench.systems.states.RepairableKind"
        question="How often does a repaired unit fail?"/>
    <kind name="staged-repair" class="org.wearbench.systems.states.StagedRepairKind"
        question="How often does a repaired unit fail?"/>
    <kind name="partial-repair" class="org.wearbench.systems.states.PartialRepairKind"
        question="How often does a repaired unit fail?"/>
    <kind name="two-failure-types" class="org.wearbench.systems.states.TwoFailureTypesKind"
        question="How often does a repaired unit fail?"/>
    <kind name="markov" class="org.wearbench.systems.states.MarkovChainKind"
        question="Through which states does a unit pass?"/>
    <kind name="semi-markov" class="org.wearbench.systems.states.SemiMarkovKind"
        question="Through which states does a unit pass?"/>
    <kind name="graded" class="org.wearbench.systems.states.graded.GradedKind"
        question="Through which states does a unit pass?"/>
    <kind name="competing-damage" class="org.wearbench.systems.states.damage.CompetingDamageKind"
        question="Through which states does a unit pass?"/>
  </extension>
</plugin>
