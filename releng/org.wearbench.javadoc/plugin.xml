<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.pde.core.javadoc">
    <javadoc path="api">
      <plugin id="org.wearbench.core"/>
      <plugin id="org.wearbench.numerics"/>
      <plugin id="org.wearbench.testkit"/>
    </javadoc>
  </extension>
</plugin>
