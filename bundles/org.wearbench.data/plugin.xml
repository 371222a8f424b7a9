<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.datasets">
    <kind name="degradation" class="org.wearbench.data.DegradationReader"/>
    <kind name="lifetimes" class="org.wearbench.data.LifetimeReader"/>
    <kind name="events" class="org.wearbench.data.EventReader"/>
    <kind name="table" class="org.wearbench.data.TableReader"/>
  </extension>
</plugin>
