<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.policies">
    <kind name="plant" class="org.wearbench.plants.PlantKind"
        question="How do we maintain a whole plant?"/>
  </extension>
  <extension point="org.wearbench.core.optimisers">
    <kind name="line-search" class="org.wearbench.plants.search.LineSearchKind"/>
  </extension>
</plugin>
