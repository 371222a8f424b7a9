package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Cell;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.engine.Catalogues;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.load.LoadSensitive;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/**
 * Holds beliefs against simulated units. Each unit is read three times, the first time late, and if
 * it still works it runs on to its failure. Under a right belief, the predicted chance of an
 * earlier failure is uniform, so that every interval covers as often as it claims.
 */
final class BeliefCoverage {
  /** Readings are taken at these shares of the median life. */
  private static final double[] DATES = {0.2, 0.45, 0.7};

  /** A unit that outlasts so many median lives is censored. */
  private static final double HORIZON = 4;

  /** Gauges and sensors err by this share of the way to the threshold. */
  private static final double NOISE = 0.08;

  private static final double RETAINED = 0.4;
  private static final double LOGIT_SD = 0.4;
  private static final String SENSOR = part("sensor", "gaussian", "sd=NOISE");
  private static final String STRENGTH =
      part("strength", "lognormal", "mu=LOG_THRESHOLD, sigma=0.25");
  private static final String SHOCKS =
      part("shocks", "two-level", "level=MIDDLE, low=0.01, high=0.15");
  private static final String LOADS =
      part("environment", "markov", "stresses=0 2, transitions=0.98 0.02; 0.04 0.96");
  private static final String HOT = "covariates=load, conditions=1, effects=-0.7";

  /**
   * What is added to a process.
   *
   * @param units how many the long validation simulates of each process: fewer where a belief is
   *     costly
   * @param options parameters of the process; it suits the processes that declare them
   */
  record Setup(String name, int units, String options, String parts, boolean maintained) {
    Setup(String name, int units, String options, String parts) {
      this(name, units, options, parts, false);
    }

    boolean suits(Specimen specimen) {
      Declaration declaration =
          Catalogues.installed()
              .get(ExtensionPoint.PROCESSES, specimen.kind())
              .kind()
              .declaration();
      return (options.isEmpty()
              || Arrays.stream(options.split(", "))
                  .allMatch(pair -> declaration.parameter(pair.split("=")[0]).isPresent()))
          && (!parts.contains(LOADS)
              || specimen
                  .subject()
                  .wear()
                  .orElseThrow()
                  .process()
                  .as(LoadSensitive.class)
                  .isPresent());
    }
  }

  static final List<Setup> SETUPS =
      List.of(
          new Setup("bare", 400, "", ""),
          new Setup("gauge error", 200, "gaugeSd=NOISE", ""),
          new Setup("gauge error on logarithms", 100, "gaugeSd=NOISE, logValue=true", ""),
          new Setup("detection limit", 1000, "detectionLimit=MIDDLE", ""),
          new Setup("own conditions", 400, HOT, ""),
          new Setup("own conditions and sensor", 40, HOT, SENSOR),
          new Setup("maintenance", 400, "", "", true),
          new Setup("maintenance and sensor", 25, "", SENSOR, true),
          new Setup("gaussian sensor", 25, "", SENSOR),
          new Setup(
              "logit sensor", 25, "", part("sensor", "logit", "offset=0, slope=1, sd=" + LOGIT_SD)),
          new Setup("strength", 25, "", STRENGTH),
          new Setup("strength and sensor", 10, "", STRENGTH + SENSOR),
          new Setup("shocks", 20, "", SHOCKS),
          new Setup("shocks and strength", 10, "", STRENGTH + SHOCKS),
          new Setup("shocks and gauge error", 15, "gaugeSd=NOISE", SHOCKS),
          new Setup("environment", 1000, "", LOADS),
          new Setup("environment and sensor", 400, "", LOADS + SENSOR));

  /**
   * For each unit, the predicted chance of an earlier failure.
   *
   * @param real for the unit itself
   * @param resumed for a unit drawn from the belief about it
   */
  record Ranks(double[] real, double[] resumed) {
    static Ranks pooled(List<Ranks> all) {
      return new Ranks(
          all.stream().map(Ranks::real).flatMapToDouble(Arrays::stream).toArray(),
          all.stream().map(Ranks::resumed).flatMapToDouble(Arrays::stream).toArray());
    }

    /** The share of real failures in the central interval of a level. */
    double coverage(double level) {
      return (double) Arrays.stream(real).filter(rank -> Math.abs(rank - 0.5) <= level / 2).count()
          / real.length;
    }

    /** Three tests, which together wrongly fail a right belief with at most the given chance. */
    void assertUniform(double falseAlarm) {
      double each = falseAlarm / 3;
      // The inequality of Dvoretzky, Kiefer and Wolfowitz.
      double bound = Math.sqrt(Math.log(2 / each) / (2 * real.length));
      assertEquals(0, distance(real), bound, "distance of the real units from uniform");
      assertEquals(0, distance(resumed), bound, "distance of the resumed units from uniform");
      BinomialDistribution inside = BinomialDistribution.of(real.length, 0.9);
      long count = Math.round(coverage(0.9) * real.length);
      assertTrue(
          count >= inside.inverseCumulativeProbability(each / 2)
              && count <= inside.inverseSurvivalProbability(each / 2),
          "the 90 % intervals hold " + count + " of " + real.length);
    }

    private static double distance(double[] ranks) {
      double[] sorted = Arrays.stream(ranks).sorted().toArray();
      return IntStream.range(0, sorted.length)
          .mapToDouble(
              i ->
                  Math.max(
                      (i + 1.0) / sorted.length - sorted[i],
                      sorted[i] - (double) i / sorted.length))
          .max()
          .orElseThrow();
    }
  }

  private final Setup setup;
  private final Specimen specimen;
  private final Subject subject;
  private final Subject truth;
  private final Covariates conditions;
  private final double median;
  private final RandomStream random;

  BeliefCoverage(Specimen specimen, Setup setup) {
    this.specimen = specimen;
    this.setup = setup;
    boolean logarithms = setup.options().contains("logValue");
    double start = logarithms ? 2 * Math.exp(specimen.start()) : specimen.start();
    double threshold = logarithms ? 2 * Math.exp(specimen.threshold()) : specimen.threshold();
    subject =
        Studies.view(
                ("<process id='p' kind='"
                        + specimen.kind()
                        + "'>"
                        + ProcessStudies.parameters(
                            specimen.parameters()
                                + (setup.options().isEmpty() ? "" : ", " + setup.options()))
                        + "</process><component id='c' process='p' start='"
                        + start
                        + "'"
                        + (setup.parts().contains(STRENGTH) ? "" : " threshold='" + threshold + "'")
                        + ">"
                        + setup.parts()
                        + "</component>")
                    .replace("NOISE", "" + noise())
                    .replace("MIDDLE", "" + specimen.level(0.5))
                    .replace("LOG_THRESHOLD", "" + Math.log(threshold)))
            .model("c", Subject.class);
    conditions =
        setup.options().equals(HOT) ? new Covariates(Map.of("load", Cell.of(2))) : Covariates.NONE;
    truth = subject.under(conditions);
    median = truth.life().quantile(0.5);
    random = new RandomStream((specimen.kind() + setup.name()).hashCode());
  }

  /** The ranks of so many units that work at their last reading. */
  Ranks ranks(int count) {
    Ranks ranks = new Ranks(new double[count], new double[count]);
    for (int done = 0; done < count; ) {
      Unit unit = truth.newUnit();
      unit.renew(random);
      Optional<UnitHistory> history = record(unit);
      if (history.isPresent()) {
        Belief belief = history.get().belief(subject);
        LifeLaw life = belief.remainingLife();
        ranks.real()[done] = belief.failed() ? 1 : rank(unit, belief.age(), life);
        ranks.resumed()[done] = random.uniform();
        if (!belief.failed()) {
          Unit drawn = truth.newUnit();
          drawn.resume(belief, random);
          ranks.resumed()[done] = rank(drawn, belief.age(), life);
        }
        done++;
      }
    }
    return ranks;
  }

  private Optional<UnitHistory> record(Unit unit) {
    double[] times = Grids.map(DATES, share -> onStep(share * median));
    double[] readings = new double[times.length];
    List<UnitHistory.Maintenance> maintenance = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      if (unit.runTo(times[i], random)) {
        return Optional.empty();
      }
      readings[i] = read(unit.trueLevel().orElseThrow());
      if (setup.maintained() && i == 1) {
        unit.reduce(RETAINED);
        maintenance.add(new UnitHistory.Maintenance(times[i], RETAINED));
      }
    }
    return Optional.of(
        new UnitHistory(
            new Readings("A", times, readings, new int[times.length], conditions),
            unit.as(LoadPath.Observed.class).map(LoadPath.Observed::loads),
            maintenance));
  }

  private double read(double level) {
    if (setup.parts().contains(SENSOR)) {
      return level + noise() * random.normal();
    }
    if (setup.parts().contains("logit")) {
      double odds =
          Math.max(level, Math.ulp(specimen.threshold()))
              / (specimen.threshold() - level)
              * Math.exp(LOGIT_SD * random.normal());
      return specimen.threshold() * odds / (1 + odds);
    }
    return truth.wear().orElseThrow().process().reading(level, random);
  }

  /** Spread evenly over what is known of a failure on a step, or of one beyond the horizon. */
  private double rank(Unit unit, double age, LifeLaw life) {
    double end = onStep(HORIZON * median);
    boolean failed = unit.runTo(end, random);
    double time = (failed ? unit.failureAge(random) : end) - age;
    double step = subject.timeStep();
    double low = life.failure(failed ? Math.max(0, time - step / 2) : time);
    double high = !failed ? 1 : step > 0 ? life.failure(time + step / 2) : low;
    return low + random.uniform() * (high - low);
  }

  private double onStep(double age) {
    double step = subject.timeStep();
    return step > 0 ? step * Math.ceil(age / step) : age;
  }

  private double noise() {
    return NOISE * (specimen.threshold() - specimen.start());
  }

  private static String part(String tag, String kind, String parameters) {
    return "<"
        + tag
        + " kind='"
        + kind
        + "'>"
        + ProcessStudies.parameters(parameters)
        + "</"
        + tag
        + ">";
  }
}
