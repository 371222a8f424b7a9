<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.analyses">
    <kind name="change-point" class="org.wearbench.smallsamples.changepoint.ChangePoint"/>
    <kind name="precedence-chart" class="org.wearbench.smallsamples.charts.PrecedenceChart"/>
    <kind name="weighted-precedence-chart" class="org.wearbench.smallsamples.charts.WeightedPrecedenceChart"/>
    <kind name="savage-chart" class="org.wearbench.smallsamples.charts.SavageChart"/>
  </extension>
</plugin>
