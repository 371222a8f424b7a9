<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="gamma" class="org.wearbench.processes.GammaKind"/>
  </extension>
</plugin>
