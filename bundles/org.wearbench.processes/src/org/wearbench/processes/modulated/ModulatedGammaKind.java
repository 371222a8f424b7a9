package org.wearbench.processes.modulated;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.Steps;
import org.wearbench.processes.gamma.GammaKind;

/** The Markov-modulated gamma process. */
public final class ModulatedGammaKind implements ProcessKind, Variants {
  private static final Parameter SWITCHING =
      Parameter.of(
              Parameter.Type.MATRIX,
              "switching",
              "Switching rate",
              "The rate of switching from the regime of each row to that of each column. The"
                  + " diagonal is ignored.")
          .unit("1/{time}")
          .findable();

  /** Above this work for one likelihood, a fit takes too long to be tried unasked. */
  private static final double MOST_COST = 8000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Modulated gamma process",
        "A gamma process under a load that switches at random between regimes, such as normal and"
            + " severe. A new unit is in the first regime.",
        Parameter.of(
                Parameter.Type.LIST,
                "shapes",
                "Shape",
                "The gamma shape gained per unit of time in each regime.")
            .positive()
            .unit("1/{time}")
            .findable(),
        GammaKind.RATE,
        SWITCHING,
        Parameter.integer(
                "regimes",
                "Regimes",
                "How many regimes to fit, when neither shapes nor switching is given; 2 if left"
                    + " out.")
            .in(Domain.closed(2, 6))
            .optional());
  }

  /**
   * A given diagonal may be negative, as in a generator, but a search must keep every rate at 0 or
   * more.
   */
  @Override
  public Settings complete(Settings written) {
    Values given = written.given();
    int count = count(given);
    if (given.has("switching")) {
      double[][] rates = given.matrix("switching");
      if (rates.length != count || rates[0].length != count) {
        throw new Problem(
            "switching",
            "There are "
                + count
                + " regimes, so switching needs "
                + count
                + " rows of "
                + count
                + " rates. Write it as 0 0.5; 1 0.");
      }
      if (IntStream.range(0, count * count)
          .anyMatch(k -> k / count != k % count && rates[k / count][k % count] < 0)) {
        throw new Problem(
            "switching", "A rate of switching is negative. Give 0 or more, off the diagonal.");
      }
    }
    if (count < 2 || given.has("regimes") && given.integer("regimes") != count) {
      throw new Problem(
          "shapes",
          "shapes needs one number for each regime, and there must be two or more. For one regime,"
              + " use the kind gamma.");
    }
    return written
        .unknown("switching")
        .map(
            unknown ->
                written.finding(
                    new Unknown(SWITCHING.in(Domain.NON_NEGATIVE), unknown.min(), unknown.max())))
        .orElse(written);
  }

  @Override
  public Degradation create(Values values) {
    RegimeParameters regimes = regimes(values);
    return new ModulatedGamma(
        regimes, regimes.fresh(), Optional.empty(), new RegimeLifeTable(regimes));
  }

  @Override
  public boolean describes(Dataset data) {
    return data.as(DegradationData.class).isPresent();
  }

  @Override
  public Likelihood likelihood(Dataset dataset, Settings settings) {
    DegradationData data = dataset.require(DegradationData.class, "degradation");
    Steps.requireDistinctTimes(data);
    Steps.requireRises(data);
    Values given = settings.given();
    return new ModulatedLikelihood(data, RegimeStarts.of(data, given, count(given)));
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    return ModulatedLikelihood.cost(data.require(DegradationData.class, "degradation")) <= MOST_COST
        ? List.of(new Variant("two regimes", complete(Settings.defaults(declaration()))))
        : List.of();
  }

  static RegimeParameters regimes(Values values) {
    double[][] switching = values.matrix("switching");
    for (int i = 0; i < switching.length; i++) {
      switching[i][i] = 0;
    }
    return new RegimeParameters(values.list("shapes"), values.number("rate"), switching);
  }

  private static int count(Values given) {
    if (given.has("shapes")) {
      return given.list("shapes").length;
    }
    return given.has("switching")
        ? given.matrix("switching").length
        : (int) given.optionalNumber("regimes").orElse(2);
  }
}
