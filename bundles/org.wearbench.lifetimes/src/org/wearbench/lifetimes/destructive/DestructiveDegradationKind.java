package org.wearbench.lifetimes.destructive;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.TableData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;

/**
 * Degradation that is measured by destroying the specimen: g(value) is normal, with the mean start
 * + slope·A·time^exponent.
 */
public final class DestructiveDegradationKind implements ProcessKind, Variants {
  private static final List<String> OF_THE_DATA =
      List.of("time", "value", "event", "covariates", "relations", "conditions");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Destructive degradation",
            "Each specimen gives one value at one age, as when a bond is broken to measure its strength. The value, or its logarithm, is normal with the mean start + slope × A × time^exponent. A is 1 in use, and elsewhere the inverse of the factor that the effects would put on a life. A unit has failed by an age with the chance that its value is then past the component's threshold. It is fitted to a table.",
            Parameter.number(
                    "start", "Start", "The mean at age 0, of the logarithm if logValue is true.")
                .findable(),
            Parameter.number(
                    "slope",
                    "Slope",
                    "The change of that mean by age 1, in use; negative if the values fall.")
                .findable(),
            Parameter.number(
                    "exponent",
                    "Exponent",
                    "The power of time: 0.5 for diffusion, 1 for a steady change.")
                .positive()
                .findable(),
            Parameter.number(
                    "sd",
                    "Standard deviation",
                    "The scatter between specimens, on the scale of the mean.")
                .positive()
                .findable(),
            Parameter.flag(
                "logValue",
                "Logarithm of the value",
                "Whether the logarithm of the value is normal, and not the value itself."),
            column("time", "Column of ages", "The column with the age of each specimen.")
                .byDefault("time"),
            column("value", "Column of values", "The column with what was measured.")
                .byDefault("value"),
            column(
                    "event",
                    "Column of censoring",
                    "A column that says exact, right if the true value is higher, or left if it is lower. Left out, one headed event or censoring, if there is one.")
                .optional())
        .plus(AccelerationModel.PARAMETERS);
  }

  private static Parameter column(String name, String label, String meaning) {
    return Parameter.of(Parameter.Type.TEXT, name, label, meaning);
  }

  @Override
  public Settings complete(Settings written) {
    return AccelerationModel.complete(written);
  }

  @Override
  public ProcessModel create(Values values) {
    return new DestructiveModel(values);
  }

  @Override
  public boolean describes(Dataset data) {
    return data instanceof TableData;
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return new DestructiveLikelihood(data, settings);
  }

  /** It takes part only beside a process of its own kind, which says what the columns are. */
  @Override
  public List<Variant> variants(Dataset data, Values context) {
    if (!context.has("logValue")) {
      return List.of();
    }
    Values columns = Values.NONE;
    for (String name : OF_THE_DATA) {
      columns = context.has(name) ? columns.with(name, context.get(name)) : columns;
    }
    List<Variant> forms = new ArrayList<>();
    for (boolean logarithm : new boolean[] {false, true}) {
      Settings open =
          complete(
              Settings.defaults(declaration())
                  .fixing(columns.with("logValue", String.valueOf(logarithm))));
      String scale = logarithm ? "logarithm, " : "value, ";
      forms.add(new Variant(scale + "linear in time", open.fixing(Values.of("exponent", 1))));
      forms.add(new Variant(scale + "root of time", open.fixing(Values.of("exponent", 0.5))));
      forms.add(new Variant(scale + "power of time", open));
    }
    return forms;
  }
}
