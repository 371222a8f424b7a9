<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.structures">
    <kind name="series" class="org.wearbench.systems.structure.Series"/>
    <kind name="parallel" class="org.wearbench.systems.structure.Parallel"/>
    <kind name="k-out-of-n" class="org.wearbench.systems.structure.KOutOfN"/>
    <kind name="consecutive" class="org.wearbench.systems.structure.Consecutive"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="availability" class="org.wearbench.systems.structure.Availability"/>
    <kind name="redundancy" class="org.wearbench.systems.structure.Redundancy"/>
    <kind name="scenario-life" class="org.wearbench.systems.states.graded.ScenarioLife"/>
    <kind name="covariate-selection" class="org.wearbench.systems.states.graded.CovariateSelection"/>
    <kind name="independence-test" class="org.wearbench.systems.states.damage.Independence"/>
    <kind name="intrinsic-rates" class="org.wearbench.systems.states.damage.IntrinsicRates"/>
  </extension>
  <extension point="org.wearbench.core.processes">
    <kind name="repairable" class="org.wearbench.systems.states.Repairable"/>
    <kind name="staged-repair" class="org.wearbench.systems.states.StagedRepair"/>
    <kind name="partial-repair" class="org.wearbench.systems.states.PartialRepair"/>
    <kind name="two-failure-types" class="org.wearbench.systems.states.TwoFailureTypes"/>
    <kind name="markov" class="org.wearbench.systems.states.Markov"/>
    <kind name="graded" class="org.wearbench.systems.states.graded.GradedKind"/>
    <kind name="competing-damage" class="org.wearbench.systems.states.damage.DamageKind"/>
  </extension>
</plugin>
