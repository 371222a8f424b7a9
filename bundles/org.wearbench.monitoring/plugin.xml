<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="paris-erdogan" class="org.wearbench.monitoring.crack.ParisErdoganKind"/>
  </extension>
  <extension point="org.wearbench.core.parts">
    <kind name="markov" class="org.wearbench.monitoring.crack.MarkovEnvironmentKind"/>
    <kind name="gaussian" class="org.wearbench.monitoring.sensor.GaussianSensor"/>
    <kind name="logit" class="org.wearbench.monitoring.sensor.LogitSensor"/>
  </extension>
  <extension point="org.wearbench.core.policies">
    <kind name="dynamic-replacement" class="org.wearbench.monitoring.policy.DynamicReplacement"/>
    <kind name="quantile-inspection" class="org.wearbench.monitoring.policy.QuantileInspection"/>
    <kind name="stress-based-intervals" class="org.wearbench.monitoring.policy.StressBasedIntervals"/>
    <kind name="stress-based-limits" class="org.wearbench.monitoring.policy.StressBasedLimits"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="advice" class="org.wearbench.monitoring.analysis.Advice"/>
    <kind name="filtered-level" class="org.wearbench.monitoring.analysis.LevelEstimation"/>
    <kind name="sensor-value" class="org.wearbench.monitoring.analysis.SensorValue"/>
  </extension>
</plugin>
