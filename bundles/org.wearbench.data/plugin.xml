<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.datasets">
    <kind name="degradation" class="org.wearbench.data.degradation.DegradationReader"/>
    <kind name="lifetimes" class="org.wearbench.data.lifetimes.LifetimeReader"/>
    <kind name="events" class="org.wearbench.data.events.EventReader"/>
    <kind name="table" class="org.wearbench.data.table.TableReader"/>
  </extension>
</plugin>
