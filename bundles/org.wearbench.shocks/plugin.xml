<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.parts">
    <kind name="two-level" class="org.wearbench.shocks.TwoLevelShocks"/>
  </extension>
</plugin>
