<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.parts">
    <kind name="weibull" class="org.wearbench.parts.strengths.WeibullStrengthKind"/>
    <kind name="lognormal" class="org.wearbench.parts.strengths.LognormalStrengthKind"/>
    <kind name="exponential" class="org.wearbench.parts.strengths.ExponentialStrengthKind"/>
    <kind name="gamma" class="org.wearbench.parts.strengths.GammaStrengthKind"/>
    <kind name="two-level" class="org.wearbench.parts.shocks.TwoLevelShocks"/>
    <kind name="gaussian" class="org.wearbench.parts.sensors.GaussianSensor"/>
    <kind name="logit" class="org.wearbench.parts.sensors.LogitSensor"/>
    <kind name="markov" class="org.wearbench.parts.environments.MarkovEnvironmentKind"/>
  </extension>
</plugin>
