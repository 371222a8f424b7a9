package org.wearbench.systems.states.damage;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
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

/** Wear and cracks that compete to fail a part. */
public final class CompetingDamageKind implements ProcessKind, Variants {
  static final List<Parameter> RATES =
      List.of(
          rate(
              "wearOnset", "Wear onset", "The rate from no wear (0) to wear within tolerance (1)."),
          rate("wearGrowth", "Wear growth", "The rate from there to out of tolerance (2)."),
          rate("wearFailure", "Wear failure", "The rate from there to failure (3)."),
          rate(
              "crackOnset",
              "Crack onset",
              "The rate from no crack (0) to a crack (2). Give 0 for a part that only wears."),
          rate("crackFailure", "Crack failure", "The rate from a crack to failure (3)."));
  static final Parameter COUPLING =
      Parameter.number(
              "coupling",
              "Coupling",
              "How many times as fast a crack starts while wear is out of tolerance; 1 is"
                  + " independence. List it without a value to estimate it.")
          .in(Domain.NON_NEGATIVE)
          .findable()
          .byDefault("1");

  private static Parameter rate(String name, String label, String meaning) {
    return Parameter.number(name, label, meaning)
        .in(Domain.NON_NEGATIVE)
        .unit("1/{time}")
        .findable();
  }

  @Override
  public Declaration declaration() {
    return new Declaration(
            "Competing damage",
            "A part that fails by wear, which is tolerated up to a limit, or by a crack, which"
                + " never is. It is fitted to a table with one row for each part at its removal or"
                + " failure: hours (or time, in the study's unit), wear_state and crack_state.",
            RATES)
        .plus(
            List.of(
                COUPLING,
                Parameter.number(
                        "period",
                        "Maintenance period",
                        "At each multiple of it, a part that is out of tolerance or cracked is"
                            + " renewed. Left out, there is no maintenance.")
                    .positive()
                    .unit("{time}")
                    .optional()));
  }

  @Override
  public Settings complete(Settings written) {
    return written.given().optionalNumber("crackOnset").orElse(1) == 0
        ? written.dropping("crackFailure")
        : written;
  }

  @Override
  public ProcessModel create(Values values) {
    return new CompetingDamage(values);
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof RemovedParts
        || data.as(TableData.class)
            .filter(table -> table.find(RemovedParts.WEAR).isPresent())
            .isPresent();
  }

  @Override
  public Dataset prepare(Dataset data, Optional<Dataset> covariates) {
    return RemovedParts.of(ProcessKind.super.prepare(data, covariates));
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new DamageLikelihood(RemovedParts.of(data), settings.given());
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    Settings plain =
        Settings.defaults(declaration())
            .fixing(
                context.has("period")
                    ? Values.of("period", context.number("period"))
                    : Values.NONE);
    return List.of(
        new Variant("independent", plain),
        new Variant("dependent", plain.finding(Unknown.of(COUPLING))));
  }
}
