<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.optimisers">
    <kind name="global-search" class="org.wearbench.optimisers.GlobalSearch"/>
  </extension>
</plugin>
