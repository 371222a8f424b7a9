<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.policies">
    <kind name="dynamic-replacement" class="org.wearbench.policies.adaptive.DynamicReplacement"/>
    <kind name="quantile-inspection" class="org.wearbench.policies.adaptive.QuantileInspection"/>
    <kind name="stress-based-intervals" class="org.wearbench.policies.adaptive.StressBasedIntervals"/>
    <kind name="stress-based-limits" class="org.wearbench.policies.adaptive.StressBasedLimits"/>
    <kind name="run-to-failure" class="org.wearbench.policies.replacement.RunToFailure"/>
    <kind name="age-replacement" class="org.wearbench.policies.replacement.AgeReplacement"/>
    <kind name="block-replacement" class="org.wearbench.policies.replacement.BlockReplacement"/>
    <kind name="periodic-inspection" class="org.wearbench.policies.inspection.PeriodicInspection"/>
    <kind name="failure-finding" class="org.wearbench.policies.inspection.FailureFinding"/>
    <kind name="residual-life-inspection" class="org.wearbench.policies.inspection.ResidualLifeInspection"/>
    <kind name="repair-by-age" class="org.wearbench.policies.repair.RepairByAge"/>
    <kind name="repair-by-level" class="org.wearbench.policies.repair.RepairByLevel"/>
    <kind name="imperfect-maintenance" class="org.wearbench.policies.repair.ImperfectMaintenance"/>
    <kind name="best-possible" class="org.wearbench.policies.best.BestPossible"/>
  </extension>
</plugin>
