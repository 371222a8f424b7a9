<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="wiener" class="org.wearbench.processes.wiener.WienerKind"/>
    <kind name="gamma" class="org.wearbench.processes.gamma.GammaKind"/>
    <kind name="inverse-gaussian" class="org.wearbench.processes.inversegaussian.InverseGaussianKind"/>
    <kind name="wiener-random-drift" class="org.wearbench.processes.effects.RandomDriftWienerKind"/>
    <kind name="gamma-random-rate" class="org.wearbench.processes.effects.RandomRateGammaKind"/>
    <kind name="inverse-gaussian-random-drift" class="org.wearbench.processes.effects.RandomDriftInverseGaussianKind"/>
    <kind name="geometric-brownian" class="org.wearbench.processes.diffusion.GeometricBrownianKind"/>
    <kind name="ornstein-uhlenbeck" class="org.wearbench.processes.diffusion.OrnsteinUhlenbeckKind"/>
    <kind name="log-ornstein-uhlenbeck" class="org.wearbench.processes.diffusion.LogOrnsteinUhlenbeckKind"/>
    <kind name="bessel" class="org.wearbench.processes.diffusion.BesselKind"/>
    <kind name="cox-ingersoll-ross" class="org.wearbench.processes.diffusion.CoxIngersollRossKind"/>
    <kind name="perturbed-gamma" class="org.wearbench.processes.perturbed.PerturbedGammaKind"/>
    <kind name="perturbed-compound-poisson" class="org.wearbench.processes.perturbed.PerturbedPoissonKind"/>
    <kind name="modulated-gamma" class="org.wearbench.processes.modulated.ModulatedGammaKind"/>
    <kind name="delayed-wiener" class="org.wearbench.processes.delayed.DelayedWienerKind"/>
    <kind name="free-form-gamma" class="org.wearbench.processes.shape.FreeFormGammaKind"/>
    <kind name="matched-gamma" class="org.wearbench.processes.shape.MatchedGammaKind"/>
    <kind name="paris-erdogan" class="org.wearbench.processes.crack.ParisErdoganKind"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="last-passage" class="org.wearbench.processes.perturbed.LastPassageKind"/>
    <kind name="ageing-class" class="org.wearbench.processes.ageing.AgeingClassKind"/>
  </extension>
</plugin>
