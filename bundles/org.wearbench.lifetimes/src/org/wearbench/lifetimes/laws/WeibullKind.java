package org.wearbench.lifetimes.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.LocationScale;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.result.ResultBuilder;

/** The Weibull life law, with a location and a defective share. */
public final class WeibullKind extends LifeLawKind implements LocationScale {
  /** The shape of a Weibull law. */
  public static final Parameter SHAPE =
      Parameter.number(
              "shape",
              "Shape",
              "Below 1 the hazard falls with age; above 1 it rises, as in wear-out.")
          .positive()
          .findable();

  /** Its scale. */
  public static final Parameter SCALE =
      Parameter.number("scale", "Scale", "The age by which 63.2 % of new units have failed.")
          .positive()
          .unit("{time}")
          .findable();

  /** The mean number of failures for which none at all has a chance of 10 %. */
  static final double BOUNDING_FAILURES = Math.log(10);

  /** Bounds are given in full, to be typed into the study. */
  static final int BOUND_DIGITS = 9;

  private static final Parameter LOCATION =
      Parameter.number(
              "location",
              "Location",
              "The age before which no unit fails, and from which the scale counts. List it without a value to estimate it.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .findable()
          .byDefault("0");
  private static final Parameter DEFECTIVE =
      Parameter.number(
              "defective",
              "Defective share",
              "The share of units that can fail at all. List it without a value to estimate it.")
          .in(new Domain(0, false, 1, true))
          .findable()
          .byDefault("1");

  /** The kind. */
  public WeibullKind() {
    super(
        "Weibull life",
        "A life with R(t) = exp(−(t/scale)^shape): the usual first choice for wear-out and for early failures. In full, R(t) = 1 − defective + defective × exp(−((t − location)/scale)^shape).",
        SHAPE,
        SCALE,
        LOCATION,
        DEFECTIVE);
  }

  @Override
  public ParametricLife law(Values values) {
    double location = values.optionalNumber("location").orElse(0);
    double defective = values.optionalNumber("defective").orElse(1);
    return location == 0 && defective == 1
        ? WeibullLife.of(values)
        : new ExtendedWeibullLife(WeibullLife.of(values), location, defective);
  }

  @Override
  public Settings complete(Settings written) {
    // Callers that know only of shape and scale leave the other two out.
    Settings settings = super.complete(written);
    for (Parameter each : List.of(LOCATION, DEFECTIVE)) {
      if (!settings.given().has(each.name()) && settings.unknown(each.name()).isEmpty()) {
        settings =
            settings.fixing(
                Values.NONE.with(each.name(), each.parse(each.defaultText().orElseThrow())));
      }
    }
    return settings;
  }

  @Override
  protected Values guess(WeibullLife rough, double age) {
    return Values.of("shape", rough.shape()).with("scale", rough.scale());
  }

  @Override
  protected List<Values> starts(LifeSample lives, Values given) {
    double location =
        given
            .optionalNumber("location")
            .orElseGet(
                () ->
                    lives.failed() == 0
                        ? 0
                        : new WeibullLocation(lives, given)
                            .innerMaximum()
                            .orElse(lives.firstFailure() / 2));
    LifeSample shifted = lives.from(location < lives.firstFailure() ? location : 0);
    Values whole =
        super.starts(shifted, given).get(0).with("location", location).with("defective", 1);
    if (given.optionalNumber("defective").orElse(0) == 1 || lives.failed() == 0) {
      return List.of(whole);
    }
    // The other extreme: most of the units that can fail have done so.
    Values early =
        super.starts(
                new LifeSample(shifted.lives().stream().filter(LifetimeData.Life::failed).toList()),
                given)
            .get(0);
    double exposed = shifted.overExposure(WeibullLife.of(early)::failure);
    return List.of(
        whole.with(early).with("defective", lives.failed() / (lives.failed() + exposed)), whole);
  }

  @Override
  protected Optional<Values> maximum(LifeSample lives, Values given) {
    requireLocationBefore(lives, given);
    if (given.optionalNumber("defective").orElse(0) != 1) {
      return Optional.empty();
    }
    WeibullLocation profile = new WeibullLocation(lives, given);
    if (given.has("scale")) {
      return Optional.empty();
    }
    double location =
        given
            .optionalNumber("location")
            .orElseGet(() -> profile.innerMaximum().orElseThrow(WeibullKind::noInnerMaximum));
    return profile
        .bestAt(lives.from(location))
        .map(law -> guess(law, law.scale()).with("location", location));
  }

  @Override
  protected Values accept(LifeSample lives, Values given, Values found) {
    if (!given.has("effects") && !found.has("effects")) {
      requireLocationBefore(lives, given);
    }
    boolean firstIsDated =
        lives.lives().stream()
            .anyMatch(life -> life.exact() && life.upper() == lives.firstFailure());
    if (!given.has("location")
        && firstIsDated
        && found.number("shape") <= 1
        && found.number("location") > 0) {
      throw noInnerMaximum();
    }
    return found;
  }

  private static void requireLocationBefore(LifeSample lives, Values given) {
    if (given.optionalNumber("location").orElse(0) >= lives.firstFailure()) {
      throw new Problem(
          "location",
          "No unit can fail before the location, but one had failed by "
              + Digits.of(lives.firstFailure())
              + ". Give a smaller location.");
    }
  }

  private static Problem noInnerMaximum() {
    return new Problem(
        "location",
        "No estimate exists: the likelihood has no inner maximum, and keeps rising as the location nears the first failure, with a shape of 1 or less. Give the location a value, or leave it out.");
  }

  @Override
  protected Optional<String> scatter(Values given) {
    return Optional.of("shape").filter(any -> given.optionalNumber("defective").orElse(0) == 1);
  }

  /** Nelson's (1985) bound. */
  @Override
  protected String withoutFailures(LifeSample lives, Values given) {
    if (!given.has("shape") || given.has("scale") || !given.has("location")) {
      return "Fix the shape from experience, leave the scale open and choose the estimator weibayes, to get a lower bound on the scale.";
    }
    double shape = given.number("shape");
    return "With the shape fixed at "
        + Digits.of(shape)
        + ", the 90 % lower bound on the scale is "
        + Digits.of(
            lives.from(given.number("location")).weibullScale(shape, BOUNDING_FAILURES),
            BOUND_DIGITS)
        + ". Choose the estimator weibayes for that cautious model.";
  }

  @Override
  protected void describe(Fit fit, Run run, ResultBuilder result) {
    if (fit.settings().unknown("defective").isPresent() && fit.values().number("defective") < 1) {
      result.warn(
          "This law takes "
              + Digits.percent(1 - fit.values().number("defective"))
              + " of the units never to fail. The data cannot show that: they may wear out at ages beyond those seen.");
    }
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    List<Variant> forms = new ArrayList<>(super.variants(data, context));
    Variant fullest = forms.get(forms.size() - 1);
    String rest = fullest.label().isEmpty() ? "" : ", " + fullest.label();
    forms.add(
        new Variant("with a location" + rest, fullest.settings().finding(Unknown.of(LOCATION))));
    if (data.as(LifetimeData.class).stream()
            .flatMap(lives -> lives.lives().stream())
            .anyMatch(life -> !life.failed())
        || context.has("mode")) {
      forms.add(
          new Variant(
              "with a defective share" + rest, fullest.settings().finding(Unknown.of(DEFECTIVE))));
    }
    return forms;
  }

  @Override
  public Line line(Values values) {
    return new Line(Math.log(values.number("scale")), 1 / values.number("shape"));
  }

  @Override
  public Values values(Line line) {
    return Values.of("shape", 1 / line.spread()).with("scale", Math.exp(line.location()));
  }

  @Override
  public Optional<String> offset() {
    return Optional.of("location");
  }
}
