<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.analyses">
    <kind name="sweep" class="org.wearbench.decisions.sweep.Sweep"/>
    <kind name="decision-uncertainty" class="org.wearbench.decisions.uncertainty.DecisionUncertainty"/>
  </extension>
</plugin>
