<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.estimators">
    <kind name="maximum-likelihood" class="org.wearbench.estimators.MaximumLikelihood"/>
    <kind name="moments" class="org.wearbench.estimators.Moments"/>
    <kind name="bayesian" class="org.wearbench.estimators.Bayesian"/>
  </extension>
</plugin>
