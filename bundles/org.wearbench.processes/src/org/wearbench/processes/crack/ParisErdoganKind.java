package org.wearbench.processes.crack;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.process.WholeSteps;

/** The Paris-Erdogan law of fatigue, with log-normal noise at each step. */
public final class ParisErdoganKind implements ProcessKind, Variants {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Paris-Erdogan crack",
        "A fatigue crack that grows faster as it lengthens. Each step adds exp(noise) × coefficient × (stress × √length)^exponent × step. The component must start above 0, and every date is a multiple of the step.",
        Parameter.number(
                "coefficient",
                "Coefficient",
                "The material constant C. Data show only coefficient × stress^exponent, so give this or the stress.")
            .positive()
            .findable(),
        Parameter.number("exponent", "Exponent", "The material constant n.").positive().findable(),
        Parameter.number(
                "stress",
                "Stress",
                "The base stress β. Give 1 if it is not known: the coefficient then holds its effect.")
            .positive()
            .findable(),
        Parameter.number(
                "noiseVariance",
                "Noise variance",
                "The variance of the logarithm of one step's growth. Raising it also speeds the crack up.")
            .in(Domain.NON_NEGATIVE)
            .findable(),
        Parameter.number(
                "step",
                "Step",
                "The time between draws of the noise. It is part of the model: a shorter step gives a steadier crack. For a fit, the time between readings is the simplest choice.")
            .positive()
            .unit("{time}"));
  }

  @Override
  public Settings complete(Settings written) {
    if (written.unknown("coefficient").isPresent() && written.unknown("stress").isPresent()) {
      throw new Problem(
          "stress",
          "Data cannot tell coefficient from stress: crack lengths show only coefficient × stress^exponent. Give a value for one of the two, such as stress = 1 if it is not known.");
    }
    return written;
  }

  @Override
  public ProcessModel create(Values values) {
    return new ParisErdoganProcess(growth(values), values.number("step"));
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof DegradationData;
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new CrackLikelihood(
        data.require(DegradationData.class, "degradation"), complete(settings).given());
  }

  /** Lengths that are read at one fixed interval are tried with that interval as the step. */
  @Override
  public List<Variant> variants(Dataset dataset, Values context) {
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    DoubleSummaryStatistics gaps =
        data.units().stream()
            .flatMapToDouble(
                unit ->
                    IntStream.range(1, unit.size())
                        .mapToDouble(i -> unit.times()[i] - unit.times()[i - 1]))
            .summaryStatistics();
    boolean regular =
        gaps.getCount() > 0
            && gaps.getMin() > 0
            && WholeSteps.fit(gaps.getMax(), gaps.getMin())
            && WholeSteps.in(gaps.getMax(), gaps.getMin()) == 1;
    boolean lengths =
        data.direction() == Direction.RISING
            && data.units().stream().allMatch(unit -> unit.levels()[0] > 0);
    if (!lengths || !regular && !context.has("step")) {
      return List.of();
    }
    Values fixed =
        Values.of("stress", context.optionalNumber("stress").orElse(1))
            .with("step", context.optionalNumber("step").orElse(gaps.getMin()));
    return List.of(new Variant("", Settings.defaults(declaration()).fixing(fixed)));
  }

  static CrackGrowthStep growth(Values values) {
    double exponent = values.number("exponent");
    return new CrackGrowthStep(
        Math.log(values.number("coefficient"))
            + exponent * Math.log(values.number("stress"))
            + Math.log(values.number("step")),
        exponent / 2,
        Math.sqrt(values.number("noiseVariance")));
  }
}
