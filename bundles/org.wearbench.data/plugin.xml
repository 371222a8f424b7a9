<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.datasets">
    <kind name="degradation" class="org.wearbench.data.DegradationReader"/>
  </extension>
</plugin>
