<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.simulators">
    <kind name="monte-carlo" class="org.wearbench.simulators.montecarlo.MonteCarlo"/>
    <kind name="deterministic" class="org.wearbench.simulators.deterministic.Deterministic"/>
  </extension>
</plugin>
