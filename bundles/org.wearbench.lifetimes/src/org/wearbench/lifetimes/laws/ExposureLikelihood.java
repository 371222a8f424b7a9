package org.wearbench.lifetimes.laws;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.ExposureData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Values;

/** ln L = failures × ln rate − rate × exposure, as for the lives that the totals sum up. */
record ExposureLikelihood(double exposure, long failures, Values given) implements Likelihood {
  static Likelihood of(ExposureData data, Values given) {
    for (String name : List.of("covariates", "mode")) {
      if (given.has(name)) {
        throw new Problem(
            name,
            "Totals of running time are fitted with one rate for all their rows. Remove \""
                + name
                + "\", and give each group a dataset of its own.");
      }
    }
    return new ExposureLikelihood(
        data.totals().stream().mapToDouble(ExposureData.Total::exposure).sum(),
        data.totals().stream().mapToLong(ExposureData.Total::failures).sum(),
        given);
  }

  @Override
  public double logAt(Values values) {
    double rate = values.number("rate");
    return failures * Math.log(rate) - rate * exposure;
  }

  @Override
  public Values start() {
    return Values.of("rate", Math.max(1, failures) / exposure).with(given);
  }

  @Override
  public Optional<Values> maximum() {
    if (failures == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists: no unit has failed."
              + (exposure > 0
                  ? " The 90 % upper bound on the rate is "
                      + Digits.of(
                          WeibullKind.BOUNDING_FAILURES / exposure, WeibullKind.BOUND_DIGITS)
                      + "."
                  : "")
              + " Give the rate, or add totals with failures.");
    }
    return Optional.of(start());
  }

  @Override
  public long observations() {
    return failures;
  }

  @Override
  public String basis() {
    return "totals of running time";
  }

  @Override
  public double cost() {
    return 1;
  }
}
