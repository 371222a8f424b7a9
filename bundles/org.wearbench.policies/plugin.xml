<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.policies">
    <kind name="dynamic-replacement" class="org.wearbench.policies.adaptive.DynamicReplacement"
        question="Should the plan adapt to what is seen?"/>
    <kind name="quantile-inspection" class="org.wearbench.policies.adaptive.QuantileInspection"
        question="Should the plan adapt to what is seen?"/>
    <kind name="stress-based-intervals" class="org.wearbench.policies.adaptive.StressBasedIntervals"
        question="Should the plan adapt to what is seen?"/>
    <kind name="stress-based-limits" class="org.wearbench.policies.adaptive.StressBasedLimits"
        question="Should the plan adapt to what is seen?"/>
    <kind name="run-to-failure" class="org.wearbench.policies.replacement.RunToFailure"
        question="When should we replace?"/>
    <kind name="age-replacement" class="org.wearbench.policies.replacement.AgeReplacement"
        question="When should we replace?"/>
    <kind name="block-replacement" class="org.wearbench.policies.replacement.BlockReplacement"
        question="When should we replace?"/>
    <kind name="periodic-inspection" class="org.wearbench.policies.inspection.PeriodicInspection"
        question="When should we inspect?"/>
    <kind name="continuous-monitoring" class="org.wearbench.policies.inspection.ContinuousMonitoring"
        question="When should we inspect?"/>
    <kind name="failure-finding" class="org.wearbench.policies.inspection.FailureFinding"
        question="When should we inspect?"/>
    <kind name="residual-life-inspection" class="org.wearbench.policies.inspection.ResidualLifeInspection"
        question="When should we inspect?"/>
    <kind name="repair-by-age" class="org.wearbench.policies.repair.RepairByAge"
        question="Should we repair or replace?"/>
    <kind name="repair-by-level" class="org.wearbench.policies.repair.RepairByLevel"
        question="Should we repair or replace?"/>
    <kind name="imperfect-maintenance" class="org.wearbench.policies.repair.ImperfectMaintenance"
        question="Should we repair or replace?"/>
    <kind name="best-possible" class="org.wearbench.policies.best.BestPossible"
        question="Should the plan adapt to what is seen?"/>
  </extension>
</plugin>
