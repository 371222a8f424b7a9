<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wearbench.sdk.feature" label="Wearbench kit for plug-in authors" version="1.1.0.qualifier" provider-name="Wearbench">
  <plugin id="org.wearbench.core" version="0.0.0"/>
  <plugin id="org.wearbench.core.source" version="0.0.0"/>
  <plugin id="org.wearbench.numerics" version="0.0.0"/>
  <plugin id="org.wearbench.numerics.source" version="0.0.0"/>
  <plugin id="org.wearbench.testkit" version="0.0.0"/>
  <plugin id="org.wearbench.testkit.source" version="0.0.0"/>
  <plugin id="org.wearbench.javadoc" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
</feature>
