<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.policies">
    <kind name="dynamic-replacement" class="org.wearbench.policies.adaptive.DynamicReplacement"/>
    <kind name="quantile-inspection" class="org.wearbench.policies.adaptive.QuantileInspection"/>
    <kind name="stress-based-intervals" class="org.wearbench.policies.adaptive.StressBasedIntervals"/>
    <kind name="stress-based-limits" class="org.wearbench.policies.adaptive.StressBasedLimits"/>
    <kind name="run-to-failure" class="org.wearbench.policies.RunToFailure"/>
    <kind name="age-replacement" class="org.wearbench.policies.AgeReplacement"/>
    <kind name="block-replacement" class="org.wearbench.policies.BlockReplacement"/>
    <kind name="periodic-inspection" class="org.wearbench.policies.PeriodicInspection"/>
    <kind name="failure-finding" class="org.wearbench.policies.FailureFinding"/>
    <kind name="residual-life-inspection" class="org.wearbench.policies.ResidualLifeInspection"/>
    <kind name="repair-by-age" class="org.wearbench.policies.RepairByAge"/>
    <kind name="repair-by-level" class="org.wearbench.policies.RepairByLevel"/>
    <kind name="imperfect-maintenance" class="org.wearbench.policies.ImperfectMaintenance"/>
    <kind name="best-possible" class="org.wearbench.policies.best.BestPossible"/>
  </extension>
</plugin>
