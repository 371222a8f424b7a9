<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="running-in" class="com.example.wear.RunningIn"/>
    <kind name="frechet" class="com.example.wear.Frechet"/>
  </extension>
  <extension point="org.wearbench.core.policies">
    <kind name="late-inspection" class="com.example.wear.LateInspection"/>
  </extension>
  <extension point="org.wearbench.core.estimators">
    <kind name="simplex" class="com.example.wear.Simplex"/>
  </extension>
  <extension point="org.wearbench.core.simulators">
    <kind name="trapezoid" class="com.example.wear.Trapezoid"/>
  </extension>
  <extension point="org.wearbench.core.optimisers">
    <kind name="scan" class="com.example.wear.Scan"/>
  </extension>
  <extension point="org.wearbench.core.parts">
    <kind name="safety-factor" class="com.example.wear.SafetyFactor"/>
  </extension>
  <extension point="org.wearbench.core.structures">
    <kind name="common-cause" class="com.example.wear.CommonCause"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="warranty" class="com.example.wear.Warranty"/>
  </extension>
  <extension point="org.wearbench.core.datasets">
    <kind name="life-list" class="com.example.wear.LifeList"/>
  </extension>
</plugin>
