<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.estimators">
    <kind name="maximum-likelihood" class="org.wearbench.estimators.MaximumLikelihood"/>
  </extension>
</plugin>
