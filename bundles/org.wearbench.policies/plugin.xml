<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.policies">
    <kind name="run-to-failure" class="org.wearbench.policies.RunToFailure"/>
    <kind name="age-replacement" class="org.wearbench.policies.AgeReplacement"/>
    <kind name="block-replacement" class="org.wearbench.policies.BlockReplacement"/>
    <kind name="periodic-inspection" class="org.wearbench.policies.PeriodicInspection"/>
  </extension>
</plugin>
