<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wearbench.feature" label="Wearbench" version="1.1.0.qualifier" provider-name="Wearbench">
  <plugin id="org.wearbench.numerics" version="0.0.0"/>
  <plugin id="org.wearbench.core" version="0.0.0"/>
  <plugin id="org.wearbench.support" version="0.0.0"/>
  <plugin id="org.wearbench.model" version="0.0.0"/>
  <plugin id="org.wearbench.engine" version="0.0.0"/>
  <plugin id="org.wearbench.report" version="0.0.0"/>
  <plugin id="org.wearbench.data" version="0.0.0"/>
  <plugin id="org.wearbench.estimators" version="0.0.0"/>
  <plugin id="org.wearbench.optimisers" version="0.0.0"/>
  <plugin id="org.wearbench.simulators" version="0.0.0"/>
  <plugin id="org.wearbench.lifetimes" version="0.0.0"/>
  <plugin id="org.wearbench.processes" version="0.0.0"/>
  <plugin id="org.wearbench.parts" version="0.0.0"/>
  <plugin id="org.wearbench.systems" version="0.0.0"/>
  <plugin id="org.wearbench.policies" version="0.0.0"/>
  <plugin id="org.wearbench.analyses" version="0.0.0"/>
  <plugin id="org.wearbench.plants" version="0.0.0"/>
  <plugin id="org.wearbench.cli" version="0.0.0"/>
  <plugin id="org.wearbench.ui.charts" version="0.0.0"/>
  <plugin id="org.wearbench.ui" version="0.0.0"/>
  <plugin id="org.wearbench.swtchart" version="0.0.0"/>
</feature>
