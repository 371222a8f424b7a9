<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="wiener" class="org.wearbench.processes.trend.WienerKind"/>
    <kind name="gamma" class="org.wearbench.processes.trend.GammaKind"/>
    <kind name="inverse-gaussian" class="org.wearbench.processes.trend.InverseGaussianKind"/>
    <kind name="wiener-random-drift" class="org.wearbench.processes.effects.RandomDriftWienerKind"/>
    <kind name="gamma-random-rate" class="org.wearbench.processes.effects.RandomRateGammaKind"/>
    <kind name="inverse-gaussian-random-drift" class="org.wearbench.processes.effects.RandomDriftInverseGaussianKind"/>
  </extension>
</plugin>
