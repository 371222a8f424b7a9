<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="weibull" class="org.wearbench.lifetimes.WeibullKind"/>
    <kind name="lognormal" class="org.wearbench.lifetimes.LognormalKind"/>
    <kind name="exponential" class="org.wearbench.lifetimes.ExponentialKind"/>
    <kind name="gamma-life" class="org.wearbench.lifetimes.GammaLifeKind"/>
    <kind name="virtual-age" class="org.wearbench.lifetimes.repair.VirtualAgeKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="kaplan-meier" class="org.wearbench.lifetimes.KaplanMeier"/>
    <kind name="mean-cumulative" class="org.wearbench.lifetimes.repair.MeanCumulativeAnalysis"/>
    <kind name="expected-failures" class="org.wearbench.lifetimes.repair.ExpectedFailures"/>
    <kind name="preventive-period" class="org.wearbench.lifetimes.repair.PreventivePeriod"/>
  </extension>
</plugin>
