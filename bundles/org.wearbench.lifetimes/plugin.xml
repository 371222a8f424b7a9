<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="weibull" class="org.wearbench.lifetimes.laws.WeibullKind"/>
    <kind name="lognormal" class="org.wearbench.lifetimes.laws.LognormalKind"/>
    <kind name="exponential" class="org.wearbench.lifetimes.laws.ExponentialKind"/>
    <kind name="gamma-life" class="org.wearbench.lifetimes.laws.GammaLifeKind"/>
    <kind name="normal-life" class="org.wearbench.lifetimes.laws.NormalLifeKind"/>
    <kind name="gumbel-life" class="org.wearbench.lifetimes.laws.GumbelLifeKind"/>
    <kind name="log-logistic" class="org.wearbench.lifetimes.laws.LogLogisticKind"/>
    <kind name="gompertz" class="org.wearbench.lifetimes.laws.GompertzKind"/>
    <kind name="weibull-mixture" class="org.wearbench.lifetimes.laws.WeibullMixtureKind"/>
    <kind name="destructive-degradation" class="org.wearbench.lifetimes.destructive.DestructiveDegradationKind"/>
    <kind name="virtual-age" class="org.wearbench.lifetimes.repair.VirtualAgeKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="kaplan-meier" class="org.wearbench.lifetimes.nonparametric.KaplanMeier"/>
    <kind name="reliability-growth" class="org.wearbench.lifetimes.testing.ReliabilityGrowth"/>
    <kind name="demonstration-test" class="org.wearbench.lifetimes.testing.Demonstration"/>
    <kind name="mean-cumulative" class="org.wearbench.lifetimes.repair.MeanCumulativeAnalysis"/>
    <kind name="expected-failures" class="org.wearbench.lifetimes.repair.ExpectedFailures"/>
    <kind name="preventive-period" class="org.wearbench.lifetimes.repair.PreventivePeriod"/>
  </extension>
</plugin>
