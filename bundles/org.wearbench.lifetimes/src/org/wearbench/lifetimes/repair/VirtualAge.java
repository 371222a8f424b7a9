package org.wearbench.lifetimes.repair;

import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.FitLookup;
import org.wearbench.support.fit.FlatLikelihood;

/**
 * A unit whose failure intensity is a Weibull hazard at its virtual age, which repairs and
 * preventive actions set back.
 */
record VirtualAge(WeibullLife law, MaintenanceEffect repair, MaintenanceEffect preventive)
    implements ProcessModel {
  /** A chain of actions is taken to have forgotten its start when this share of it is left. */
  static final double FORGOTTEN = 1e-6;

  private static final int CHAINS = 16;
  private static final int FAILURES_PER_CHAIN = 50_000;

  static VirtualAge of(Values values) {
    String rule = values.text("repair");
    MaintenanceEffect.Form form =
        switch (rule) {
          case "ara1" -> MaintenanceEffect.Form.LAST_GAIN;
          case "brown-proschan" -> MaintenanceEffect.Form.CHANCE;
          default -> MaintenanceEffect.Form.WHOLE_AGE;
        };
    MaintenanceEffect repair = new MaintenanceEffect(form, values.number("efficiency"));
    return new VirtualAge(
        WeibullLife.of(values),
        repair,
        switch (values.optionalText("preventive").orElse("renewal")) {
          case "none" -> MaintenanceEffect.NONE;
          case "like-repair" -> repair;
          case "own" -> new MaintenanceEffect(form, values.number("preventiveEfficiency"));
          default -> MaintenanceEffect.RENEWAL;
        });
  }

  /** The fit of the virtual-age process that an analysis names, directly or through a component. */
  static Fit named(AnalysisTask task) {
    return FitLookup.named(task, VirtualAgeKind.class, "virtual-age");
  }

  /** Whether failures form a Poisson process between preventive actions. */
  boolean poisson() {
    return repair.idle() || law.shape() == 1;
  }

  /** Whether the intensity depends on the dates of preventive actions alone, and not on chance. */
  boolean scheduled() {
    return law.shape() == 1
        || repair.idle()
            && (preventive.idle() || preventive.form() == MaintenanceEffect.Form.WHOLE_AGE);
  }

  @Override
  public Subject mount(Mounting mounting) {
    if (LifeSubject.withoutLevels(mounting) != Detection.EVIDENT) {
      throw new Problem(
          "failure",
          "A virtual-age unit is repaired as soon as it fails, so its failures are evident. Remove"
              + " the failure attribute, or use a life law.");
    }
    return new RepairedSubject(this, mounting.run());
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    boolean repairOpen = FlatLikelihood.shown("efficiency", result);
    boolean preventiveOpen =
        preventive == repair ? repairOpen : FlatLikelihood.shown("preventiveEfficiency", result);
    String unknown = "has an effect that these data cannot tell";
    result.info(
        "A repair "
            + (repairOpen ? unknown : wording(repair))
            + ". A preventive action "
            + (preventiveOpen ? unknown : wording(preventive))
            + ".");
    if (law.shape() < 1 && !repair.idle() && !repairOpen) {
      result.info(
          "The shape is below 1, so a younger unit fails more often: an efficient repair does"
              + " harm.");
    }
    data.flatMap(any -> any.as(EventData.class))
        .ifPresent(events -> result.add(new MeanCumulative(events).chart(Optional.of(this), run)));
  }

  private static String wording(MaintenanceEffect effect) {
    if (effect.idle()) {
      return "leaves the unit as bad as old";
    }
    if (effect.efficiency() == 1 && effect.form() != MaintenanceEffect.Form.LAST_GAIN) {
      return "makes the unit as good as new";
    }
    String share = Digits.percent(effect.efficiency());
    return switch (effect.form()) {
      case LAST_GAIN -> "takes off " + share + " of the age gained since the last action";
      case WHOLE_AGE -> "takes off " + share + " of the virtual age";
      case CHANCE ->
          "renews the unit with a chance of " + share + ", and otherwise leaves it as bad as old";
    };
  }

  /** The long-run rate of failures without preventive action. */
  Approximation failureRate(Run run) {
    double efficiency = repair.efficiency();
    if (law.shape() == 1 || efficiency == 1) {
      return Approximation.exact(1 / law.mean().value());
    }
    if (repair.idle() || repair.form() == MaintenanceEffect.Form.LAST_GAIN) {
      return Approximation.exact(law.shape() > 1 ? Double.POSITIVE_INFINITY : 0);
    }
    if (repair.form() == MaintenanceEffect.Form.CHANCE) {
      // Renewals come at the hazard thinned by the efficiency, after 1/efficiency failures on
      // average.
      return Approximation.exact(Math.pow(efficiency, 1 / law.shape() - 1) / law.mean().value());
    }
    SummaryStatistics gaps = new SummaryStatistics();
    run.parallel(CHAINS, chain -> meanGap(run.stream("long-run failures", chain)))
        .forEach(gap -> gaps.addValue(gap));
    return Approximation.sampled(
        1 / gaps.getMean(),
        gaps.getStandardDeviation() / Math.sqrt(CHAINS) / gaps.getMean() / gaps.getMean());
  }

  /**
   * Each failure adds 1 to the cumulative hazard, on average, and each repair keeps a share of it;
   * the chain starts at that balance.
   */
  private double meanGap(RandomStream random) {
    double logKept = law.shape() * Math.log1p(-repair.efficiency());
    double age = law.timeToHazard(0, 1 / Math.expm1(-logKept));
    int warmUp = (int) Math.min(FAILURES_PER_CHAIN, Math.log(FORGOTTEN) / logKept + 1);
    double time = 0;
    for (int i = -warmUp; i < FAILURES_PER_CHAIN; i++) {
      double gap = law.timeToHazard(age, random.exponential());
      age = repair.after(age, gap);
      time += i < 0 ? 0 : gap;
    }
    return time / FAILURES_PER_CHAIN;
  }
}
