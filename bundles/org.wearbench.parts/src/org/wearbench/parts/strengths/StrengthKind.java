package org.wearbench.parts.strengths;

import java.util.Arrays;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Direction;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/**
 * A random threshold whose law is that of a kind of life law, which also fits it to measured
 * strengths.
 */
abstract class StrengthKind implements PartKind {
  /** Above this share of strengths short of the start, the result says that they were left out. */
  private static final double NOTABLE = 1e-3;

  private final String law;
  private final Declaration declaration;

  StrengthKind(String law, String label, Parameter... parameters) {
    this.law = law;
    declaration =
        Declaration.of(
            label + " strength",
            "A threshold that each unit draws from the "
                + label
                + " law, on the data's scale. It takes the place of the component's threshold."
                + " Parameters left out are fitted to a dataset of kind lifetimes that holds"
                + " measured strengths.",
            Arrays.stream(parameters).map(Parameter::findable).toArray(Parameter[]::new));
  }

  @Override
  public final Declaration declaration() {
    return declaration;
  }

  @Override
  public final Slot slot() {
    return Slot.STRENGTH;
  }

  @Override
  public final Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    Wear wear =
        subject
            .wear()
            .filter(any -> subject.as(DirectWear.class).isPresent())
            .orElseThrow(
                () ->
                    new Problem(
                        "A strength is a level of wear, and this process has none. Use a"
                            + " degradation process, or remove the strength."));
    if (subject.as(DirectWear.class).flatMap(DirectWear::shocks).isPresent()) {
      throw new Problem(
          "This process has shocks of its own, which a strength cannot keep. Remove the strength.");
    }
    ProcessKind kind = run.catalogue().get(ExtensionPoint.PROCESSES, law).kind();
    Values values = values(kind, settings, data, run, result);
    LifeLaw strength = kind.create(values).as(LifeLaw.class).orElseThrow();
    if (Double.isFinite(wear.threshold())) {
      result.warn(
          "The strength takes the place of the threshold of "
              + Digits.of(wear.direction().orient(wear.threshold()))
              + ", which is not used.");
    } else if (wear.direction() == Direction.RISING && strength.quantile(0.5) < wear.start()) {
      result.info("The strength is below the start, so the indicator is taken to fall.");
      wear =
          new Wear(
              wear.process().facing(Direction.FALLING).startingAt(wear.startAge(), -wear.start()),
              wear.startAge(),
              -wear.start(),
              wear.threshold(),
              Direction.FALLING);
    }
    RandomThreshold component = new RandomThreshold(subject, wear, strength);
    double weak = component.weakShare();
    if (weak > 0.5) {
      throw new Problem(
          "A new unit starts at "
              + Digits.of(wear.direction().orient(wear.start()))
              + ", which is already past "
              + Digits.percent(weak)
              + " of the strengths. Give the strength on the scale of the readings, not as a"
              + " distance from the start.");
    }
    if (weak > NOTABLE) {
      result.warn(
          "A new unit is already past "
              + Digits.percent(weak)
              + " of the strengths. The life is that of the others, which work when new.");
    }
    result.add(Quantity.of("meanStrength", "Mean strength", "{level}", strength.mean()));
    return component;
  }

  private Values values(
      ProcessKind kind, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    Settings whole = kind.complete(Settings.defaults(kind.declaration()).fixing(settings.given()));
    if (settings.unknowns().isEmpty()) {
      return whole.given();
    }
    String missing = settings.unknowns().get(0).name();
    Dataset strengths =
        data.orElseThrow(
            () ->
                new Problem(
                    missing,
                    "There is no value for "
                        + missing
                        + ". Give one, or name a dataset of measured strengths."));
    Values found =
        MostLikely.of(
                new FitTask(
                    kind,
                    settings.unknowns().stream()
                        .reduce(whole, Settings::finding, (first, second) -> second),
                    strengths),
                run)
            .values();
    for (Unknown unknown : settings.unknowns()) {
      result.add(
          Quantity.of(
              "strength." + unknown.name(),
              "Strength: " + unknown.parameter().label(),
              unknown.parameter().unit(),
              found.number(unknown.name())));
    }
    result.info(
        "The strength was fitted by maximum likelihood. Intervals for the life take it as known.");
    return found;
  }
}
