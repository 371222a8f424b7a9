<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.analyses">
    <kind name="advice" class="org.wearbench.analyses.fleet.advice.Advice"/>
    <kind name="filtered-level" class="org.wearbench.analyses.fleet.advice.LevelEstimation"/>
    <kind name="sensor-value" class="org.wearbench.analyses.decision.sensors.SensorValue"/>
    <kind name="reliability" class="org.wearbench.analyses.fit.life.Reliability"/>
    <kind name="remaining-life" class="org.wearbench.analyses.fleet.remaining.RemainingLife"/>
    <kind name="replacement-date" class="org.wearbench.analyses.fleet.remaining.ReplacementDate"/>
    <kind name="fleet-forecast" class="org.wearbench.analyses.fleet.forecast.FleetForecast"/>
    <kind name="simulated-paths" class="org.wearbench.analyses.fit.paths.SimulatedPaths"/>
    <kind name="model-choice" class="org.wearbench.analyses.fit.choice.ModelChoice"/>
    <kind name="compare-groups" class="org.wearbench.analyses.fit.groups.CompareGroups"/>
    <kind name="backtest" class="org.wearbench.analyses.fit.backtest.Backtest"/>
    <kind name="sweep" class="org.wearbench.analyses.decision.sweep.Sweep"/>
    <kind name="decision-uncertainty" class="org.wearbench.analyses.decision.uncertainty.DecisionUncertainty"/>
    <kind name="change-point" class="org.wearbench.analyses.smallsamples.changepoint.ChangePoint"/>
    <kind name="precedence-chart" class="org.wearbench.analyses.smallsamples.charts.PrecedenceChart"/>
    <kind name="weighted-precedence-chart" class="org.wearbench.analyses.smallsamples.charts.WeightedPrecedenceChart"/>
    <kind name="savage-chart" class="org.wearbench.analyses.smallsamples.charts.SavageChart"/>
  </extension>
</plugin>
