<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.wearbench.core.processes">
    <kind name="wiener" class="org.wearbench.processes.wiener.WienerKind"
        question="How fast does wear grow?"/>
    <kind name="gamma" class="org.wearbench.processes.gamma.GammaKind"
        question="How fast does wear grow?"/>
    <kind name="inverse-gaussian" class="org.wearbench.processes.inversegaussian.InverseGaussianKind"
        question="How fast does wear grow?"/>
    <kind name="wiener-random-drift" class="org.wearbench.processes.effects.RandomDriftWienerKind"
        question="Does each unit wear at its own pace?"/>
    <kind name="gamma-random-rate" class="org.wearbench.processes.effects.RandomRateGammaKind"
        question="Does each unit wear at its own pace?"/>
    <kind name="inverse-gaussian-random-drift" class="org.wearbench.processes.effects.RandomDriftInverseGaussianKind"
        question="Does each unit wear at its own pace?"/>
    <kind name="geometric-brownian" class="org.wearbench.processes.diffusion.GeometricBrownianKind"
        question="Does wear compound, slow down or level off?"/>
    <kind name="ornstein-uhlenbeck" class="org.wearbench.processes.diffusion.OrnsteinUhlenbeckKind"
        question="Does wear compound, slow down or level off?"/>
    <kind name="log-ornstein-uhlenbeck" class="org.wearbench.processes.diffusion.LogOrnsteinUhlenbeckKind"
        question="Does wear compound, slow down or level off?"/>
    <kind name="bessel" class="org.wearbench.processes.diffusion.BesselKind"
        question="Does wear compound, slow down or level off?"/>
    <kind name="cox-ingersoll-ross" class="org.wearbench.processes.diffusion.CoxIngersollRossKind"
        question="Does wear compound, slow down or level off?"/>
    <kind name="perturbed-gamma" class="org.wearbench.processes.perturbed.PerturbedGammaKind"
        question="How fast does wear grow?"/>
    <kind name="perturbed-compound-poisson" class="org.wearbench.processes.perturbed.PerturbedPoissonKind"
        question="Does wear wait, jump or change pace?"/>
    <kind name="modulated-gamma" class="org.wearbench.processes.modulated.ModulatedGammaKind"
        question="Does wear wait, jump or change pace?"/>
    <kind name="delayed-wiener" class="org.wearbench.processes.delayed.DelayedWienerKind"
        question="Does wear wait, jump or change pace?"/>
    <kind name="free-form-gamma" class="org.wearbench.processes.shape.FreeFormGammaKind"
        question="How fast does wear grow?"/>
    <kind name="matched-gamma" class="org.wearbench.processes.shape.MatchedGammaKind"
        question="How fast does wear grow?"/>
    <kind name="paris-erdogan" class="org.wearbench.processes.crack.ParisErdoganKind"
        question="How fast does wear grow?"/>
  </extension>
  <extension point="org.wearbench.core.analyses">
    <kind name="last-passage" class="org.wearbench.processes.perturbed.LastPassageKind"
        question="How long will it last?" subjects="component" data="" processes="perturbed-gamma perturbed-compound-poisson wiener"/>
    <kind name="ageing-class" class="org.wearbench.processes.ageing.AgeingClassKind"
        question="How long will it last?" subjects="component system" data=""/>
  </extension>
</plugin>
