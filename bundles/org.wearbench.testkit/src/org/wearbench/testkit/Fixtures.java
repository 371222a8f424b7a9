package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.Law;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/** The models on which contracts try a kind, and the checks that they share. */
final class Fixtures {
  static final double SHAPE = 2;
  static final double RATE = 4;
  static final Costs COSTS = new Costs(1, 20, 100, 10, 5);

  /** An honest simulation strays this many standard errors once in 150,000 trials. */
  static final double NOISE = 4.5;

  static final Catalogue NO_KINDS =
      new Catalogue() {
        @Override
        public List<String> names(ExtensionPoint<?> point) {
          return List.of();
        }

        @Override
        public <K extends Kind> Installed<K> get(ExtensionPoint<K> point, String name) {
          throw new Problem(
              "The kind \"" + name + "\" is not here. Override catalogue() in the test.");
        }

        @Override
        public <K extends Kind> List<Installed<K>> all(ExtensionPoint<K> point) {
          return List.of();
        }
      };

  private static final int UNITS = 2000;

  private Fixtures() {}

  /** A gamma process that offers nothing beyond the least that the API asks for. */
  record SteadyWear(double shape, double rate) implements MonotoneDegradation {
    @Override
    public Law transition(double age, double level, double laterAge) {
      return Law.of(GammaDistribution.of(shape * (laterAge - age), 1 / rate), level);
    }

    @Override
    public double timeScale(double age, double level, double threshold) {
      return (rate * (threshold - level) + 1) / shape;
    }
  }

  /** The family of {@link SteadyWear}. */
  static final class SteadyKind extends DegradationKind {
    @Override
    public Declaration declaration() {
      return Declaration.of(
          "Steady wear",
          "A gamma process.",
          Parameter.number("shape", "Shape", "The shape for each unit of time.")
              .positive()
              .findable(),
          Parameter.number("rate", "Rate", "The rate.").positive().findable());
    }

    @Override
    public MarkovDegradation create(Values values) {
      return new SteadyWear(values.number("shape"), values.number("rate"));
    }

    @Override
    protected Values guess(DegradationData data, Values given) {
      return Values.of("shape", 2 * SHAPE).with("rate", RATE);
    }
  }

  /** A component that wears out at a level of 5, at an age of about 10. */
  static Subject component(Detection detection) {
    return new WearSubject(
        new Wear(new SteadyWear(SHAPE, RATE), 0, 0, 5, Direction.RISING), detection);
  }

  /** Requires a proper life law, which simulated units follow. */
  static void assertSimulationMatchesLife(Subject subject, Run run) {
    for (double share : new double[] {0.1, 0.5, 0.9}) {
      double age = subject.life().quantile(share);
      if (Double.isInfinite(age)) {
        continue;
      }
      Approximation reliability = subject.life().reliabilityWithError(age);
      double expected = reliability.value();
      assertTrue(
          expected >= 0 && expected <= subject.life().reliability(age / 2),
          "The reliability must fall with age, and stay between 0 and 1.");
      RandomStream random = run.stream("contract", 0);
      int working = 0;
      for (int i = 0; i < UNITS; i++) {
        Unit unit = subject.newUnit();
        unit.renew(random);
        working += unit.runTo(age, random) ? 0 : 1;
      }
      assertEquals(
          expected,
          (double) working / UNITS,
          NOISE * (Math.sqrt(expected * (1 - expected) / UNITS) + reliability.error()),
          "The share of simulated units working at " + age);
    }
  }
}
