package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.LinkFunction;

/**
 * The contract of a process or a life law. Give {@link #kind}, {@link #values} for every parameter
 * and, if it has a level, a {@link #threshold}. The tests are seeded; a right model fails one of
 * them for about one seed in 5,000.
 *
 * @since 1.0
 */
public abstract class ProcessContract extends KindContract<ProcessKind> {
  private static final int DRAWS = 2000;
  private static final double FALSE_ALARM = 1e-5;

  /** The density must integrate to the chances within this, and quantiles invert them. */
  private static final double CONSISTENT = 1e-6;

  /** What a search may leave short of the greatest log-likelihood. */
  private static final double SHORT_OF_TOP = 0.01;

  /** The level at which a unit fails, on the data's scale; none for a model without a level. */
  protected OptionalDouble threshold() {
    return OptionalDouble.empty();
  }

  /** The level of a new unit; by default the model's own, or 0. */
  protected OptionalDouble start() {
    return OptionalDouble.empty();
  }

  /**
   * Data drawn from the model, to which it is fitted. By default readings, lives or repair logs,
   * whichever the kind describes; none if it describes none of them.
   */
  protected Optional<Dataset> data(RandomStream random) {
    return Samples.of(subject(), random).filter(kind()::describes).findFirst();
  }

  /** The parameters that a fit must be given, because data cannot tell them; by default none. */
  protected Set<String> held() {
    return Set.of();
  }

  /** Simulated units fail as the life law says, whether they are run in one move or in several. */
  @Test
  public void lifeMatchesSimulation() {
    Subject subject = subject();
    Fixtures.assertSimulationMatchesLife(subject, run(1));
    double end = Samples.horizon(subject, 0.9);
    double reached = subject.life().failure(end);
    for (int moves : new int[] {1, 7}) {
      RandomStream random = run(1).stream("dates", moves);
      double[] ages =
          IntStream.range(0, DRAWS)
              .mapToDouble(i -> Samples.firstFailure(subject, end, moves, random))
              .toArray();
      for (double share : new double[] {0.1, 0.3, 0.5, 0.7, 0.9}) {
        double age = subject.life().quantile(share * reached);
        Approximation reliability = subject.life().reliabilityWithError(age);
        assertShare(
            1 - reliability.value(),
            reliability.error(),
            ages,
            age + subject.timeStep() / 2,
            "failures dated within " + moves + " moves");
      }
    }
  }

  /**
   * The density, the chances, the quantiles and the draws of a transition tell of one law, which
   * paths follow.
   */
  @Test
  public void samplesMatchTheTransitionLaw() {
    Subject subject = subject();
    Optional<MarkovDegradation> markov =
        subject.wear().flatMap(wear -> wear.process().as(MarkovDegradation.class));
    if (markov.isEmpty()) {
      return;
    }
    Wear wear = subject.wear().orElseThrow();
    double[] dates = Samples.dates(subject);
    double age = dates[dates.length / 4];
    double later = subject.timeStep() > 0 ? age + subject.timeStep() : dates[dates.length - 1];
    double level = (3 * wear.start() + wear.threshold()) / 4;
    Law law = markov.get().transition(age, level, later);
    RandomStream random = run(1).stream("transition", 0);
    double[] draws = IntStream.range(0, DRAWS).mapToDouble(i -> law.sample(random)).toArray();
    Trajectory path = markov.get().newTrajectory();
    double[] ends = new double[DRAWS];
    for (int i = 0; i < DRAWS; i++) {
      path.restart(age, level, random);
      path.advance(later, wear.threshold(), random);
      ends[i] = path.level();
    }
    double lowest = law.quantile(0.05);
    for (double share : new double[] {0.25, 0.5, 0.75, 0.95}) {
      double x = law.quantile(share);
      assertEquals(share, law.below(x), CONSISTENT, "below(quantile(p))");
      assertEquals(1 - share, law.above(x), CONSISTENT, "above(quantile(p))");
      assertEquals(
          share - 0.05,
          Quadrature.integrate(at -> Math.exp(law.logDensity(at)), CONSISTENT / 10, lowest, x)
              .value(),
          CONSISTENT,
          "The integral of the density");
      assertShare(share, 0, draws, x, "draws of the transition");
      assertShare(share, 0, ends, x, "paths");
    }
  }

  /** Simulated data fall where the likelihood expects them: their residuals are uniform. */
  @Test
  public void samplesMatchTheLikelihood() {
    RandomStream random = run(1).stream("residuals", 0);
    double[] places =
        data(random).stream()
            .flatMap(
                data -> kind().likelihood(data, fitting()).residuals(settings().given()).stream())
            .mapToDouble(
                residual ->
                    residual.lower() + random.uniform() * (residual.upper() - residual.lower()))
            .toArray();
    for (double share = 0.125; share < 1 && places.length > 0; share += 0.25) {
      assertShare(share, 0, places, share, "residuals");
    }
  }

  /**
   * The parameters that made some data lie in the confidence region of the fit (Wilks 1938), and
   * the data tell of each. The fit is by {@code maximum-likelihood} if the catalogue holds it, and
   * otherwise by a simplex search.
   */
  @Test
  public void aFitRecoversTheParameters() {
    Settings settings = fitting();
    Optional<Dataset> data = data(run(1).stream("fit", 0));
    if (data.isEmpty() || settings.unknowns().isEmpty()) {
      return;
    }
    FitTask task = new FitTask(kind(), settings, data.get());
    Likelihood likelihood = task.likelihood();
    Values truth = settings().given();
    List<String> entries =
        settings.unknowns().stream()
            .flatMap(unknown -> truth.entries(unknown.parameter()).stream())
            .filter(likelihood::free)
            .toList();
    Values found =
        catalogue().names(ExtensionPoint.ESTIMATORS).contains("maximum-likelihood")
            ? MostLikely.of(task, run(1)).values()
            : likelihood.maximum().orElseGet(() -> search(likelihood, entries));
    double atTruth = likelihood.logAt(truth);
    double gain = likelihood.logAt(found) - atTruth;
    assertTrue(
        gain > -SHORT_OF_TOP,
        () -> "The fit is less likely than the truth, so its start misleads: " + found);
    assertTrue(
        2 * gain
            < ChiSquaredDistribution.of(entries.size()).inverseSurvivalProbability(FALSE_ALARM),
        () -> "The fit rules out the parameters that made the data: " + found);
    for (String entry : entries) {
      assertTrue(
          truth.number(entry) == 0
              || Math.abs(likelihood.logAt(truth.with(entry, truth.number(entry) / 10)) - atTruth)
                  > SHORT_OF_TOP,
          () -> "The data do not tell " + entry + " from a tenth of it.");
    }
  }

  private Subject subject() {
    return kind()
        .create(settings().given())
        .mount(new Mounting(threshold(), start(), Detection.EVIDENT, Optional.empty(), run(1)));
  }

  /** The settings with every parameter that has no default left to be found. */
  private Settings fitting() {
    return kind()
        .complete(
            Settings.defaults(kind().declaration()).unknowns().stream()
                .filter(
                    unknown ->
                        settings().given().has(unknown.name()) && !held().contains(unknown.name()))
                .reduce(settings(), Settings::finding, (first, second) -> second));
  }

  private Values search(Likelihood likelihood, List<String> entries) {
    Values start = likelihood.start();
    Function<double[], Values> at =
        point -> {
          Values values = start;
          for (int i = 0; i < point.length; i++) {
            String entry = entries.get(i);
            LinkFunction link =
                LinkFunction.of(kind().declaration().parameter(entry).orElseThrow().domain());
            double from = start.number(entry);
            double scale = link.equals(LinkFunction.IDENTITY) && from != 0 ? Math.abs(from) : 1;
            values = values.with(entry, link.shrink(link.stretch(from) + scale * point[i]));
          }
          return values;
        };
    return at.apply(
        new SimplexOptimizer(0, SHORT_OF_TOP / 100)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new ObjectiveFunction(point -> likelihood.logAt(at.apply(point))),
                new InitialGuess(new double[entries.size()]),
                new NelderMeadSimplex(entries.size()))
            .getPoint());
  }

  private static void assertShare(
      double expected, double error, double[] numbers, double limit, String what) {
    assertEquals(
        expected,
        (double) Arrays.stream(numbers).filter(number -> number <= limit).count() / numbers.length,
        Fixtures.NOISE * (Math.sqrt(expected * (1 - expected) / numbers.length) + error),
        () -> "The share of " + what + " up to " + limit);
  }
}
