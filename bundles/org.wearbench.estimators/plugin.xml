<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.estimators">
    <kind name="maximum-likelihood" class="org.wearbench.estimators.likelihood.MaximumLikelihood"/>
    <kind name="moments" class="org.wearbench.estimators.moments.MethodOfMoments"/>
    <kind name="bayesian" class="org.wearbench.estimators.posterior.BayesianEstimator"/>
    <kind name="rank-regression" class="org.wearbench.estimators.paper.RankRegression"/>
    <kind name="weibayes" class="org.wearbench.estimators.paper.Weibayes"/>
  </extension>
</plugin>
