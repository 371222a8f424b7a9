<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.analyses">
    <kind name="advice" class="org.wearbench.analyses.fleet.advice.Advice"
        question="Which units need attention?" subjects="policy" data="degradation"/>
    <kind name="filtered-level" class="org.wearbench.analyses.fleet.advice.LevelEstimation"
        question="Which units need attention?" subjects="component" data="degradation"/>
    <kind name="sensor-value" class="org.wearbench.analyses.decision.sensors.SensorValue"
        question="How sure is the decision?" subjects="policy" data=""/>
    <kind name="reliability" class="org.wearbench.analyses.fit.life.Reliability"
        question="How long will it last?" subjects="component system" data=""/>
    <kind name="remaining-life" class="org.wearbench.analyses.fleet.remaining.RemainingLife"
        question="Which units need attention?" subjects="component" data="degradation lifetimes events"/>
    <kind name="replacement-date" class="org.wearbench.analyses.fleet.remaining.ReplacementDate"
        question="Which units need attention?" subjects="component" data="degradation lifetimes events"/>
    <kind name="fleet-forecast" class="org.wearbench.analyses.fleet.forecast.FleetForecast"
        question="How many failures should we expect?" subjects="component" data="lifetimes degradation"/>
    <kind name="simulated-paths" class="org.wearbench.analyses.fit.paths.SimulatedPaths"
        question="How long will it last?" subjects="component process" data=""/>
    <kind name="model-choice" class="org.wearbench.analyses.fit.choice.ModelChoice"
        question="Is the model right?" subjects="component process" data=""/>
    <kind name="compare-groups" class="org.wearbench.analyses.fit.groups.CompareGroups"
        question="Do groups differ, or has something changed?" subjects="process" data=""/>
    <kind name="backtest" class="org.wearbench.analyses.fit.backtest.Backtest"
        question="How sure is the decision?" subjects="policy" data=""/>
    <kind name="sweep" class="org.wearbench.analyses.decision.sweep.Sweep"
        question="How sure is the decision?" subjects="policy" data=""/>
    <kind name="decision-uncertainty" class="org.wearbench.analyses.decision.uncertainty.DecisionUncertainty"
        question="How sure is the decision?" subjects="policy" data=""/>
    <kind name="change-point" class="org.wearbench.analyses.smallsamples.changepoint.ChangePoint"
        question="Do groups differ, or has something changed?" subjects="" data="lifetimes table"/>
    <kind name="precedence-chart" class="org.wearbench.analyses.smallsamples.charts.PrecedenceChart"
        question="Do groups differ, or has something changed?" subjects="" data="lifetimes table"/>
    <kind name="weighted-precedence-chart" class="org.wearbench.analyses.smallsamples.charts.WeightedPrecedenceChart"
        question="Do groups differ, or has something changed?" subjects="" data="lifetimes table"/>
    <kind name="savage-chart" class="org.wearbench.analyses.smallsamples.charts.SavageChart"
        question="Do groups differ, or has something changed?" subjects="" data="lifetimes table"/>
  </extension>
</plugin>
