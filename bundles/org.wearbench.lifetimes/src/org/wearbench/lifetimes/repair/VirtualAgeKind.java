package org.wearbench.lifetimes.repair;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.EventData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.lifetimes.laws.WeibullKind;

/** Imperfect repair: a Weibull intensity at a virtual age. */
public final class VirtualAgeKind implements ProcessKind, Variants {
  private static final List<String> RULES =
      List.of("minimal", "perfect", "ara1", "ara-infinity", "brown-proschan");
  private static final Parameter PREVENTIVE_EFFICIENCY =
      Parameter.number(
              "preventiveEfficiency",
              "Preventive efficiency",
              "The efficiency of a preventive action, in the form of the repair rule (of"
                  + " ara-infinity, for minimal and perfect repair). List it without a value to"
                  + " estimate it.")
          .in(Domain.closed(0, 1))
          .findable()
          .byDefault("1");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Virtual age",
        "A unit that is repaired at each failure. Its failure intensity is a Weibull hazard at a"
            + " virtual age, which repairs and preventive actions set back. It is fitted to a"
            + " dataset of events.",
        WeibullKind.SHAPE,
        WeibullKind.SCALE,
        Parameter.choice(
            "repair",
            "Repair rule",
            "Minimal: as bad as old. Perfect: as good as new. ara1: takes off a share of the age"
                + " gained since the last action. ara-infinity: a share of the whole age."
                + " brown-proschan: renews with some chance, or else is minimal.",
            RULES.toArray(String[]::new)),
        Parameter.number(
                "efficiency",
                "Repair efficiency",
                "That share or chance: 0 is minimal repair, and 1 perfect. Estimated only under the"
                    + " last three rules.")
            .in(Domain.closed(0, 1))
            .findable(),
        Parameter.of(
                Parameter.Type.CHOICE,
                "preventive",
                "Preventive action",
                "What it does: renewal, none, the same as a repair, or its own efficiency. Left"
                    + " out, it is its own if preventiveEfficiency is set, and otherwise renewal.",
                "renewal",
                "none",
                "like-repair",
                "own")
            .optional(),
        PREVENTIVE_EFFICIENCY,
        Parameter.flag(
            "mergeTies",
            "Merge tied failures",
            "Counts failures of one unit at one date once, even under minimal repair. The other"
                + " rules always do."));
  }

  @Override
  public Settings complete(Settings written) {
    Values given = written.given();
    Settings settings = written;
    int fixed = RULES.indexOf(given.text("repair"));
    if (fixed <= 1) {
      if (given.optionalNumber("efficiency").orElse(fixed) != fixed) {
        throw new Problem(
            "efficiency",
            "The efficiency of "
                + given.text("repair")
                + " repair is "
                + fixed
                + ". Remove it, or set repair to ara1, ara-infinity or brown-proschan.");
      }
      settings = settings.fixing(Values.of("efficiency", fixed));
    }
    boolean own =
        written.unknown("preventiveEfficiency").isPresent()
            || given.optionalNumber("preventiveEfficiency").orElse(1) != 1;
    String preventive = given.optionalText("preventive").orElse(own ? "own" : "renewal");
    settings = settings.fixing(Values.NONE.with("preventive", preventive));
    if (preventive.equals("own")) {
      return settings;
    }
    if (own) {
      throw new Problem(
          "preventive",
          "preventiveEfficiency has no part to play when preventive is \""
              + preventive
              + "\". Remove one of them.");
    }
    return settings.dropping("preventiveEfficiency");
  }

  @Override
  public ProcessModel create(Values values) {
    return VirtualAge.of(values);
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof EventData;
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new RepairLikelihood(data.require(EventData.class, "events"), settings);
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    boolean maintained =
        data.require(EventData.class, "events").units().stream()
            .flatMap(log -> log.events().stream())
            .anyMatch(event -> event.type() == EventData.Type.PREVENTIVE);
    // All rules must be ranked on the same failures, and only minimal repair keeps ties by default.
    boolean tied = RepairLikelihood.hasTies(data.require(EventData.class, "events"));
    List<Variant> variants = new ArrayList<>();
    for (String rule : RULES) {
      Settings plain =
          Settings.defaults(declaration())
              .fixing(
                  Values.NONE
                      .with("repair", rule)
                      .with("mergeTies", String.valueOf(tied && rule.equals("minimal"))));
      variants.add(
          new Variant(
              rule + " repair" + (maintained ? ", preventive renewal" : ""), complete(plain)));
      if (maintained && !rule.equals("perfect")) {
        variants.add(
            new Variant(
                rule + " repair, preventive action alike",
                complete(plain.fixing(Values.NONE.with("preventive", "like-repair")))));
        variants.add(
            new Variant(
                rule + " repair, preventive action with its own efficiency",
                complete(plain.finding(Unknown.of(PREVENTIVE_EFFICIENCY)))));
      }
    }
    return variants;
  }
}
