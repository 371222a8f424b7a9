<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="weibull" class="org.wearbench.lifetimes.WeibullKind"/>
    <kind name="lognormal" class="org.wearbench.lifetimes.LognormalKind"/>
    <kind name="exponential" class="org.wearbench.lifetimes.ExponentialKind"/>
    <kind name="gamma-life" class="org.wearbench.lifetimes.GammaLifeKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="kaplan-meier" class="org.wearbench.lifetimes.KaplanMeier"/>
  </extension>
</plugin>
