package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.wearbench.analyses.decision.DecisionVariableLabels;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.core.Digits;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Roots;

/**
 * The delta method for replacement every δ of a unit whose failures wait for it (Paroissin 2015,
 * theorems 4.2.3 to 4.2.5, here with a corrective price of its own). With A(δ) = preventive +
 * (corrective − preventive)·F(δ) + downtime·∫F, the cost rate is C = A/δ, and the best δ solves φ =
 * δ·A′ − A = 0. Then Var C = ∇Cᵀ·V·∇C at fixed δ, and Var δ = ∇φᵀ·V·∇φ / φ′², with V the covariance
 * of the estimates.
 */
final class BlockSensitivity {
  /** Differences take this share of a standard error, or of δ. */
  private static final double STEP = 1e-4;

  /**
   * Within so many standard errors of the point where replacing stops paying, δ is far from normal.
   */
  private static final double SAFE = 3;

  /** The search has come far nearer than this share to the root of φ. */
  private static final double BRACKET = 0.01;

  private record Slope(int entry, LifeLaw up, LifeLaw down, double run) {}

  private record Gradient(double[][] covariance, List<Slope> slopes) {}

  private final ElementInfo policy;
  private final Solution solution;
  private final Costs costs;
  private final StudyView study;
  private final List<Gradient> gradients = new ArrayList<>();

  private BlockSensitivity(
      ElementInfo policy,
      Solution solution,
      RivalPolicies rivals,
      List<String> fitted,
      StudyView study) {
    this.policy = policy;
    this.solution = solution;
    this.study = study;
    costs = solution.task().costs();
    for (String id : fitted) {
      Fit fit = study.model(id, Fit.class);
      Uncertainty.Covariance covariance = covariance(fit).orElseThrow();
      List<Slope> slopes = new ArrayList<>();
      for (int i = 0; i < covariance.entries().size(); i++) {
        String entry = covariance.entries().get(i);
        double value = fit.values().number(entry);
        Domain domain = fit.kind().declaration().parameter(entry).orElseThrow().domain();
        double step =
            STEP * Math.max(Math.sqrt(covariance.matrix()[i][i]), domain.low() == 0 ? value : 0);
        double up = domain.contains(value + step) ? value + step : value;
        double down = domain.contains(value - step) ? value - step : value;
        DoubleFunction<LifeLaw> life =
            other ->
                rivals
                    .subject(study.withModel(id, fit.with(fit.values().with(entry, other))))
                    .life();
        if (up > down) {
          slopes.add(new Slope(i, life.apply(up), life.apply(down), up - down));
        }
      }
      gradients.add(new Gradient(covariance.matrix(), slopes));
    }
  }

  /** One for each policy to which the closed form applies. */
  static List<BlockSensitivity> all(RivalPolicies rivals, StudyView study) {
    List<String> fitted =
        rivals.upstream(study).stream().filter(id -> FitDraws.estimated(id, study)).toList();
    List<BlockSensitivity> found = new ArrayList<>();
    RivalCosts rivalCosts = RivalCosts.of(rivals, study);
    for (int i = 0; i < rivals.policies().size(); i++) {
      ElementInfo policy = rivals.policies().get(i);
      if (rivalCosts.ranked(i)
          && applies(study.model(policy.id(), Solution.class))
          && !fitted.isEmpty()
          && fitted.stream().allMatch(id -> covariance(study.model(id, Fit.class)).isPresent())) {
        BlockSensitivity block =
            new BlockSensitivity(
                policy, study.model(policy.id(), Solution.class), rivals, fitted, study);
        if (block.date().isPresent()) {
          found.add(block);
        }
      }
    }
    return found;
  }

  /**
   * Adds the normal intervals; as the answer if they stand alone, and otherwise as a check on the
   * draws.
   */
  void describe(double level, boolean alone, ResultBuilder result) {
    LifeLaw life = solution.task().subject().life();
    double date = date().orElseThrow();
    String key = alone ? "" : ".closedForm";
    String label = alone ? "" : ", closed form";
    Quantity rate =
        normal(
            Quantity.of(
                policy.id() + ".costRate" + key,
                policy.label() + ": cost rate" + label,
                RivalPolicies.RATE,
                outlay(life, date) / date),
            error(law -> outlay(law, date) / date),
            level);
    result.add(rate);
    for (Variable variable : solution.search().variables()) {
      double slope =
          (condition(life, date * (1 + STEP)) - condition(life, date * (1 - STEP)))
              / (2 * STEP * date);
      Quantity named = DecisionVariableLabels.named(policy, variable.name(), date, study);
      result.add(
          normal(
              Quantity.of(named.name() + key, named.label() + label, named.unit(), date),
              error(law -> condition(law, date)) / slope,
              level));
      double mean = life.mean().value();
      if (Double.isFinite(mean)
          && Math.abs(mean * costs.downtime() - costs.corrective())
              < SAFE * costs.downtime() * error(law -> law.mean().value())
          && rate.value() + SAFE * rate.standardError().orElseThrow() > costs.downtime()) {
        result.warn(
            "The closed form for \""
                + policy.label()
                + "\" is unsafe: within the uncertainty of the fit, never replacing may be best."
                + " Rely on draws, which count how often.");
      }
    }
    if (alone) {
      Quantity.Interval interval = rate.interval().orElseThrow();
      result.finding(
          "The cost rate of \""
              + policy.label()
              + "\" lies between "
              + Digits.of(interval.lower())
              + " and "
              + result.units().show(interval.upper(), RivalPolicies.RATE)
              + ", with "
              + Digits.percent(level)
              + " confidence.");
    }
  }

  private static boolean applies(Solution solution) {
    Subject subject = solution.task().subject();
    Criterion criterion = solution.task().costs().criterion();
    return criterion.longRun()
        && criterion.constraints().isEmpty()
        && subject.detection() != Detection.EVIDENT
        && subject.independentCycles()
        && subject.timeStep() == 0
        && !solution.evaluation().costRate().simulated()
        && solution.evaluation().costRate().value() > 0
        && solution
            .rule()
            .as(ScheduledReplacement.class)
            .filter(rule -> Double.isFinite(rule.date()))
            .isPresent();
  }

  private static Optional<Uncertainty.Covariance> covariance(Fit fit) {
    return fit.estimate().uncertainty().flatMap(Uncertainty::covariance);
  }

  /** The date given, or the root of φ; empty if the search ended on a bound instead. */
  private Optional<Double> date() {
    double found = solution.rule().as(ScheduledReplacement.class).orElseThrow().date();
    if (solution.search().variables().isEmpty()) {
      return Optional.of(found);
    }
    DoubleUnaryOperator condition = date -> condition(solution.task().subject().life(), date);
    double low = found * (1 - BRACKET);
    double high = found * (1 + BRACKET);
    return condition.applyAsDouble(low) < 0 && condition.applyAsDouble(high) > 0
        ? Optional.of(Roots.between(condition, low, high))
        : Optional.empty();
  }

  private double outlay(LifeLaw life, double date) {
    return costs.preventive()
        + (costs.corrective() - costs.preventive()) * life.failure(date)
        + costs.downtime() * (date - life.meanUpTo(date).value());
  }

  private double condition(LifeLaw life, double date) {
    return date
            * ((costs.corrective() - costs.preventive()) * life.density(date)
                + costs.downtime() * life.failure(date))
        - outlay(life, date);
  }

  private double error(ToDoubleFunction<LifeLaw> of) {
    double variance = 0;
    for (Gradient gradient : gradients) {
      double[] slopes = new double[gradient.covariance().length];
      gradient
          .slopes()
          .forEach(
              slope ->
                  slopes[slope.entry()] =
                      (of.applyAsDouble(slope.up()) - of.applyAsDouble(slope.down()))
                          / slope.run());
      variance +=
          new ArrayRealVector(slopes)
              .dotProduct(
                  new ArrayRealVector(
                      new Array2DRowRealMatrix(gradient.covariance()).operate(slopes)));
    }
    return Math.sqrt(Math.max(0, variance));
  }

  /** The interval of a positive number, formed on the scale of its logarithm. */
  private static Quantity normal(Quantity quantity, double error, double level) {
    double factor = Math.exp(Normal.quantile((1 + level) / 2) * error / quantity.value());
    return quantity
        .withStandardError(error)
        .withInterval(
            quantity.value() / factor,
            quantity.value() * factor,
            Digits.percent(level) + " delta method");
  }
}
