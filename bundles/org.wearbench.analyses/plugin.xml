<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.analyses">
    <kind name="reliability" class="org.wearbench.analyses.life.Reliability"/>
    <kind name="remaining-life" class="org.wearbench.analyses.remaining.RemainingLife"/>
    <kind name="replacement-date" class="org.wearbench.analyses.remaining.ReplacementDate"/>
    <kind name="simulated-paths" class="org.wearbench.analyses.paths.SimulatedPaths"/>
    <kind name="model-choice" class="org.wearbench.analyses.choice.ModelChoice"/>
    <kind name="backtest" class="org.wearbench.analyses.backtest.Backtest"/>
  </extension>
</plugin>
