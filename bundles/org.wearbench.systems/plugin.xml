<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.structures">
    <kind name="series" class="org.wearbench.systems.Series"/>
    <kind name="parallel" class="org.wearbench.systems.Parallel"/>
    <kind name="k-out-of-n" class="org.wearbench.systems.KOutOfN"/>
    <kind name="consecutive" class="org.wearbench.systems.Consecutive"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="availability" class="org.wearbench.systems.Availability"/>
    <kind name="redundancy" class="org.wearbench.systems.Redundancy"/>
  </extension>
</plugin>
