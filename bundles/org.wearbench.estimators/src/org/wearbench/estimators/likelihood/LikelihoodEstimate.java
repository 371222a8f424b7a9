package org.wearbench.estimators.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.search.FreeParameter;

/** A maximum-likelihood estimate. All but its values are computed when first asked for. */
final class LikelihoodEstimate implements Estimate {
  private final LikelihoodMaximum best;
  private final Lazy<Maximum> maximum;
  private final LikelihoodUncertainty uncertainty;

  LikelihoodEstimate(FitTask task, LikelihoodMaximum best, Values options, Run detached) {
    this.best = best;
    maximum =
        new Lazy<>(
            () ->
                new Maximum(
                    best.likelihood(),
                    best.likelihood().logAt(best.values()),
                    parameters(task, best),
                    doubts(task, best)));
    uncertainty = new LikelihoodUncertainty(task, best, options, detached);
  }

  @Override
  public Values values() {
    return best.values();
  }

  @Override
  public Optional<Uncertainty> uncertainty() {
    return Optional.of(uncertainty);
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == Maximum.class
        ? Optional.of(capability.cast(maximum.get()))
        : Estimate.super.as(capability);
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    maximum.get().describe(result);
    uncertainty.describe(run, result);
  }

  /** Whole numbers count too, though only the family can find them. */
  private static int parameters(FitTask task, LikelihoodMaximum best) {
    return best.space().size()
        + (int)
            task.settings().unknowns().stream()
                .filter(unknown -> unknown.parameter().type() == Parameter.Type.INTEGER)
                .count();
  }

  private static List<Message> doubts(FitTask task, LikelihoodMaximum best) {
    List<Message> doubts =
        new ArrayList<>(ParameterReport.doubts(best.likelihood(), best.space().size()));
    for (FreeParameter each : best.onBounds()) {
      double value = best.values().number(each.entry());
      FreeParameter declared =
          FreeParameter.of(
              each.entry(), task.settings().unknown(each.parameter().name()).orElseThrow());
      double end = declared.end(value == each.end(true));
      doubts.add(
          new Message(
              Message.Severity.WARNING,
              "The estimate of "
                  + each.entry()
                  + " lies on a bound, at "
                  + Digits.of(end)
                  + (end == value
                      ? ""
                      : ", which the model cannot take; the value shown fits the data as well")
                  + ". It has no standard error, and the other standard errors hold it fixed"
                  + " there.",
              each.parameter().name()));
    }
    best.fault()
        .ifPresent(
            fault ->
                doubts.add(new Message(Message.Severity.WARNING, fault.text(), fault.field())));
    return List.copyOf(doubts);
  }
}
