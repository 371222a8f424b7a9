<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.optimisers">
    <kind name="grid-search" class="org.wearbench.optimisers.GridSearch"/>
  </extension>
</plugin>
