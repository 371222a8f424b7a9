<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="weibull" class="org.wearbench.lifetimes.laws.WeibullKind"
        question="How long do units last?"/>
    <kind name="lognormal" class="org.wearbench.lifetimes.laws.LognormalKind"
        question="How long do units last?"/>
    <kind name="exponential" class="org.wearbench.lifetimes.laws.ExponentialKind"
        question="How long do units last?"/>
    <kind name="gamma-life" class="org.wearbench.lifetimes.laws.GammaLifeKind"
        question="How long do units last?"/>
    <kind name="normal-life" class="org.wearbench.lifetimes.laws.NormalLifeKind"
        question="How long do units last?"/>
    <kind name="gumbel-life" class="org.wearbench.lifetimes.laws.GumbelLifeKind"
        question="How long do units last?"/>
    <kind name="log-logistic" class="org.wearbench.lifetimes.laws.LogLogisticKind"
        question="How long do units last?"/>
    <kind name="gompertz" class="org.wearbench.lifetimes.laws.GompertzKind"
        question="How long do units last?"/>
    <kind name="weibull-mixture" class="org.wearbench.lifetimes.laws.WeibullMixtureKind"
        question="How long do units last?"/>
    <kind name="destructive-degradation" class="org.wearbench.lifetimes.destructive.DestructiveDegradationKind"
        question="How fast does wear grow?"/>
    <kind name="virtual-age" class="org.wearbench.lifetimes.repair.VirtualAgeKind"
        question="How often does a repaired unit fail?"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="kaplan-meier" class="org.wearbench.lifetimes.nonparametric.KaplanMeier"
        question="How long will it last?" subjects="" data="lifetimes"/>
    <kind name="reliability-growth" class="org.wearbench.lifetimes.testing.ReliabilityGrowth"
        question="Do groups differ, or has something changed?" subjects="" data="events"/>
    <kind name="demonstration-test" class="org.wearbench.lifetimes.testing.Demonstration"
        question="How much testing is enough?" subjects="" data=""/>
    <kind name="mean-cumulative" class="org.wearbench.lifetimes.repair.MeanCumulativeAnalysis"
        question="How many failures should we expect?" subjects="" data="events"/>
    <kind name="expected-failures" class="org.wearbench.lifetimes.repair.ExpectedFailures"
        question="How many failures should we expect?" subjects="component process" data="" processes="virtual-age"/>
    <kind name="preventive-period" class="org.wearbench.lifetimes.repair.PreventivePeriod"
        question="How sure is the decision?" subjects="component process" data="" processes="virtual-age"/>
  </extension>
</plugin>
