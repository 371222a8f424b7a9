<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="repairable" class="org.wearbench.multistate.Repairable"/>
    <kind name="staged-repair" class="org.wearbench.multistate.StagedRepair"/>
    <kind name="partial-repair" class="org.wearbench.multistate.PartialRepair"/>
    <kind name="two-failure-types" class="org.wearbench.multistate.TwoFailureTypes"/>
    <kind name="markov" class="org.wearbench.multistate.Markov"/>
    <kind name="graded" class="org.wearbench.multistate.graded.GradedKind"/>
    <kind name="competing-damage" class="org.wearbench.multistate.damage.DamageKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="scenario-life" class="org.wearbench.multistate.graded.ScenarioLife"/>
    <kind name="covariate-selection" class="org.wearbench.multistate.graded.CovariateSelection"/>
    <kind name="independence-test" class="org.wearbench.multistate.damage.Independence"/>
    <kind name="intrinsic-rates" class="org.wearbench.multistate.damage.IntrinsicRates"/>
  </extension>
</plugin>
