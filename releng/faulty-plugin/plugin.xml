<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="throwing" class="faulty.Faulty"/>
    <kind name="unloadable" class="faulty.Faulty$Unloadable"/>
    <kind name="absent" class="faulty.Absent"/>
    <kind name="undefined" class="faulty.Faulty$Undefined"/>
    <kind name="exponential" class="faulty.Faulty"/>
    <kind name="twice" class="faulty.Faulty"/>
    <kind name="twice" class="faulty.Faulty$Undefined"/>
  </extension>
  <extension point="org.wearbench.core.simulators">
    <kind name="pushy" class="faulty.Faulty$Pushy"/>
  </extension>
</plugin>
