package org.wearbench.parts.shocks;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.PartKind;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** Poisson shocks that come faster once the wear has reached a level (Huynh 2011, equation 3.4). */
public final class TwoLevelShocks implements PartKind {
  /** The parameters of the intensities, in the order of {@link ExposurePeriod#exposures}. */
  static final List<String> INTENSITIES = List.of("low", "lowSlope", "high", "highSlope");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Two-level shocks",
        "Sudden failures that come at one intensity while the unit is little worn, and at another"
            + " from a level of wear on. Shocks add no wear. To estimate intensities, leave them"
            + " out and name a dataset of kind events, in which each failure is a shock and the"
            + " units are those of the process's readings.",
        Parameter.number(
                "level",
                "Switching level",
                "The level of wear from which the high intensity applies, on the scale of the"
                    + " readings.")
            .unit("{level}"),
        intensity(
            "low",
            "Low intensity",
            "Shocks per unit of time at age 0, before the switching level.",
            "1/{time}"),
        intensity(
            "high",
            "High intensity",
            "Shocks per unit of time at age 0, from the switching level on.",
            "1/{time}"),
        intensity(
                "lowSlope",
                "Slope of the low intensity",
                "How much the low intensity grows for each unit of age.",
                "1/{time}²")
            .byDefault("0"),
        intensity(
                "highSlope",
                "Slope of the high intensity",
                "How much the high intensity grows for each unit of age. Age counts from the last"
                    + " replacement, not from the switch.",
                "1/{time}²")
            .byDefault("0"));
  }

  private static Parameter intensity(String name, String label, String meaning, String unit) {
    return Parameter.number(name, label, meaning).in(Domain.NON_NEGATIVE).unit(unit).findable();
  }

  @Override
  public Slot slot() {
    return Slot.SHOCKS;
  }

  @Override
  public Subject attach(
      Subject subject, Settings settings, Optional<Dataset> data, Run run, ResultBuilder result) {
    return attach(subject, settings, data, Optional.empty(), run, result);
  }

  @Override
  public Subject attach(
      Subject subject,
      Settings settings,
      Optional<Dataset> data,
      Optional<Dataset> processData,
      Run run,
      ResultBuilder result) {
    if (subject.as(Repaired.class).isPresent()) {
      throw new Problem(
          "The process already describes every failure and its repair, so shocks cannot be added to"
              + " it. Remove them, or use a life law.");
    }
    double level =
        subject
            .wear()
            .map(wear -> wear.direction().orient(settings.given().number("level")))
            .orElse(Double.POSITIVE_INFINITY);
    Optional<IntensityFit> fit = Optional.empty();
    if (!settings.unknowns().isEmpty()) {
      String missing = settings.unknowns().get(0).name();
      EventData failures =
          data.orElseThrow(
                  () ->
                      new Problem(
                          missing,
                          missing
                              + " has no value. Give it one, or name a dataset of failure records"
                              + " from which to estimate it."))
              .require(EventData.class, "events");
      fit =
          Optional.of(
              new IntensityFit(
                  ShockRecords.read(subject, level, failures, processData, run, result),
                  settings,
                  declaration(),
                  run));
    }
    ShockRates rates = rates(level, fit.map(IntensityFit::values).orElse(settings.given()));
    check(subject, rates, result);
    return new ShockedSubject(subject, rates, fit, run.seed("shocks"));
  }

  /** The intensities among some values, with a switching level on the model's scale. */
  static ShockRates rates(double level, Values values) {
    return new ShockRates(
        level,
        values.number("low"),
        values.number("lowSlope"),
        values.number("high"),
        values.number("highSlope"));
  }

  private static void check(Subject subject, ShockRates rates, ResultBuilder result) {
    Optional<Wear> wear = subject.wear();
    if (wear.isEmpty()) {
      result.warn(
          "The component has no level of wear, so its shocks always come at the low intensity.");
      return;
    }
    if (rates.highest(1) == 0
        && Double.isInfinite(wear.get().threshold())
        && subject.as(DirectWear.class).isPresent()) {
      throw new Problem(
          "high",
          "Nothing makes it fail: there is no threshold, and both intensities are 0. Give it a"
              + " threshold or an intensity above 0.");
    }
    if (rates.ignoresWear()) {
      return;
    }
    if (rates.level() >= wear.get().threshold()) {
      result.warn(
          "The switching level of the shocks is not before the threshold, so the high intensity"
              + " never applies.");
    }
    if (rates.level() <= wear.get().start()) {
      result.warn(
          "A new unit is already past the switching level of the shocks, so the high intensity"
              + " applies from the start.");
    }
    if (!rates.risesWithWear()) {
      result.warn(
          "At some ages the high intensity of the shocks is below the low one, so wear protects the"
              + " unit. Check that they are not swapped.");
    }
  }
}
