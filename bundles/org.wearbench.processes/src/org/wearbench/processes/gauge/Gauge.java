package org.wearbench.processes.gauge;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.scale.ReadingSubsets;
import org.wearbench.processes.trend.Subordinator;

/**
 * How levels are read.
 *
 * @param sd of independent normal errors; 0 for none
 * @param resolution a step read as no change is smaller than this; 0 for none
 * @param limit a level up to this is not seen; minus infinity for none
 * @param censoredDetection whether a first detection counts only as a rise of at least its excess
 *     over the limit
 */
public record Gauge(double sd, double resolution, double limit, boolean censoredDetection) {
  /** Independent errors. */
  public static final Parameter ERROR =
      Parameter.number(
              "gaugeSd",
              "Gauge error",
              "The standard deviation of independent errors in the readings; a reading of 0 at time"
                  + " 0 has none. List it without a value to estimate it.")
          .in(Domain.NON_NEGATIVE)
          .unit("{level}")
          .findable()
          .byDefault("0");

  /** The smallest change that shows. */
  public static final Parameter RESOLUTION =
      Parameter.number(
              "resolution",
              "Gauge resolution",
              "A step that shows no change is read as one smaller than this. Other steps are taken"
                  + " as exact.")
          .positive()
          .unit("{level}")
          .optional();

  /** The smallest level that shows, and how the first sight of one counts. */
  public static final List<Parameter> DETECTION =
      List.of(
          Parameter.number(
                  "detectionLimit",
                  "Detection limit",
                  "A reading at or below this means that nothing was seen. Every unit then starts"
                      + " from 0 at time 0.")
              .positive()
              .unit("{level}")
              .optional(),
          Parameter.choice(
              "firstDetection",
              "First detection",
              "How the first size seen enters the likelihood: exactly, or as a censored step, which"
                  + " is biased and serves to reproduce Paroissin (2015).",
              "exact",
              "censored"));

  /** The gauge that some values describe. */
  public static Gauge of(Values values) {
    return new Gauge(
        values.optionalNumber("gaugeSd").orElse(0),
        values.optionalNumber("resolution").orElse(0),
        values.optionalNumber("detectionLimit").orElse(Double.NEGATIVE_INFINITY),
        values.optionalText("firstDetection").filter("censored"::equals).isPresent());
  }

  /** Whether some settings give the readings an error, or ask for one to be estimated. */
  public static boolean errs(Settings settings) {
    return settings.unknown("gaugeSd").isPresent() || of(settings.given()).sd() > 0;
  }

  /** Whether a first reading is the true start, which is so of a change from new. */
  static boolean startsExactly(Readings unit) {
    return unit.times()[0] == 0 && unit.levels()[0] == 0;
  }

  /** The gauge whose only fault is a normal error. */
  static Gauge withError(double sd) {
    return new Gauge(sd, 0, Double.NEGATIVE_INFINITY, false);
  }

  /** Whether it shows the true level. */
  public boolean perfect() {
    return sd == 0 && resolution == 0 && !limited();
  }

  /** Whether it has a detection limit. */
  public boolean limited() {
    return limit > Double.NEGATIVE_INFINITY;
  }

  /** Whether the step that ends at a reading is known only to lie in a range. */
  public boolean censors(Readings unit, int index) {
    return hides(unit, index)
        || hides(unit, index - 1)
        || resolution > 0 && unit.levels()[index] == unit.levels()[index - 1];
  }

  /** Whether a reading showed nothing. The first is the known start. */
  public boolean hides(Readings unit, int index) {
    return index > 0 && unit.levels()[index] <= limit;
  }

  /** The law of its readings of a process that only rises. */
  public ReadingModel reading(Subordinator process) {
    return sd > 0 ? new NoisyMonotoneReadings(process, sd) : new ExactReadings(process, this);
  }

  /** Draws what it shows of a level, counting its steps from an origin. */
  double show(double level, double origin, RandomStream random) {
    if (sd > 0) {
      return level + sd * random.normal();
    }
    return Math.max(
        limit,
        resolution > 0 && level > limit
            ? origin + resolution * Math.rint((level - origin) / resolution)
            : level);
  }

  /**
   * The data with each unit starting from 0 at time 0, if there is a detection limit.
   *
   * @throws Problem if the readings contradict the limit
   */
  public DegradationData withOrigins(DegradationData data) {
    if (limited() && data.direction() == Direction.FALLING) {
      throw new Problem(
          "detectionLimit",
          "A detection limit is for damage that grows from 0, but these readings fall. Give the"
              + " loss from the start as the value, or remove the limit.");
    }
    return limited() ? ReadingSubsets.map(data, this::withOrigin) : data;
  }

  Readings withOrigin(Readings unit) {
    if (!limited()) {
      return unit;
    }
    int added = unit.times()[0] > 0 ? 1 : 0;
    double[] times = new double[unit.size() + added];
    double[] levels = new double[times.length];
    int[] lines = new int[times.length];
    for (int i = 0; i < unit.size(); i++) {
      if (i > 0 && unit.levels()[i] <= limit && unit.levels()[i - 1] > limit) {
        throw new Problem(
            "dataset",
            "Damage only grows, but it is seen for "
                + unit.where(i - 1)
                + " and not for "
                + unit.where(i)
                + ". Correct one of these rows, or lower detectionLimit.");
      }
      times[i + added] = unit.times()[i];
      levels[i + added] =
          i + added == 0 && unit.levels()[i] <= limit ? 0 : Math.max(limit, unit.levels()[i]);
      lines[i + added] = unit.lines()[i];
    }
    return new Readings(unit.unit(), times, levels, lines, unit.covariates());
  }

  /** What a likelihood of these data is of, if some steps are known only to lie in a range. */
  public String basis(DegradationData data) {
    if (perfect() || data.sum((unit, i) -> censors(unit, i) ? 1 : 0) == 0) {
      return "";
    }
    List<String> parts = new ArrayList<>();
    if (limited()) {
      parts.add(
          "levels up to "
              + Digits.of(limit)
              + " unseen"
              + (censoredDetection ? ", and first sights censored" : ""));
    }
    if (resolution > 0) {
      parts.add("steps without change read as smaller than " + Digits.of(resolution));
    }
    return String.join("; ", parts);
  }
}
