<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.simulators">
    <kind name="deterministic" class="org.wearbench.simulators.Deterministic"/>
  </extension>
</plugin>
