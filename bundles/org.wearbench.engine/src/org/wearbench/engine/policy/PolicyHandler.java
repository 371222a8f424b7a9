package org.wearbench.engine.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.HistoryChart;
import org.wearbench.support.policy.IndirectMonitoring;

/** Prepares a policy, finds the settings that the study leaves open, and costs the result. */
public final class PolicyHandler implements ElementHandler {
  /** The name of the cost by a second method. */
  public static final String CONFIRMATION = "confirmationCostRate";

  private static final String SIMULATOR = "simulator";
  private static final Pattern ANNOUNCED = Pattern.compile("Simulator: ([^,]+?)[,.].*");

  /** The simulator that the result of a policy names. */
  public static Optional<String> simulatorOf(Result result) {
    return result.messages(Message.Severity.INFO).stream()
        .map(ANNOUNCED::matcher)
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .findFirst();
  }

  @Override
  public List<Message> check(ElementContext context) {
    PolicyTask task = task(context);
    unknown(task);
    context.choose(SIMULATOR, ExtensionPoint.SIMULATORS, task);
    return task.policy().as(CompositePolicy.class).map(CompositePolicy::warnings).orElse(List.of());
  }

  @Override
  public Built build(ElementContext context) {
    PolicyTask task = task(context);
    Criterion criterion = task.costs().criterion();
    ElementContext.Chosen<SimulatorKind> simulator =
        context.choose(SIMULATOR, ExtensionPoint.SIMULATORS, task);
    List<Message> methods =
        new ArrayList<>(List.of(Message.info(simulator.announcement("Simulator"))));
    SearchTask search =
        new SearchTask(
            unknown(task),
            task.settings().given(),
            simulator.kind().open(task, simulator.options(), context.run()),
            criterion);
    Optimum optimum =
        search.variables().isEmpty()
            ? new Optimum(search.given(), List.of())
            : endless(task, search, context.run())
                .orElseGet(() -> optimise(search, context, methods));
    Evaluation evaluation =
        search.evaluator().evaluate(optimum.decision(), Evaluator.Effort.REPORT, context.run());
    if (!criterion.longRun() && evaluation.total().isEmpty()) {
      throw new Problem(
          SIMULATOR + ".kind",
          "The simulator \""
              + simulator.installed().name()
              + "\" gives only the long-run cost rate, but the costs have a horizon or a discount"
              + " rate. Use monte-carlo.");
    }
    Solution solution =
        new Solution(
            task, search, optimum.decision(), evaluation, simulator.kind(), simulator.options());
    return new Built(
        solution,
        (later, result) -> {
          describe(solution, optimum, simulator.installed().name(), later, result);
          methods.forEach(result::add);
        });
  }

  /** With an infinite mean life, a rate as low as one likes comes from waiting long enough. */
  private static Optional<Optimum> endless(PolicyTask task, SearchTask search, Run run) {
    Subject subject = task.subject();
    List<String> open =
        search.variables().stream()
            .filter(variable -> variable.allowed().contains(Double.POSITIVE_INFINITY))
            .map(Variable::name)
            .toList();
    if (open.isEmpty()
        || task.policy().as(CompositePolicy.class).isPresent()
        || !search.criterion().equals(Criterion.LONG_RUN)
        || subject.detection() != Detection.EVIDENT
        || subject.as(Repaired.class).isPresent()
        || Double.isFinite(subject.life().mean().value())) {
      return Optional.empty();
    }
    Values never = task.typicalDecision();
    for (String name : open) {
      never = never.with(name, Double.POSITIVE_INFINITY);
    }
    return search.evaluator().evaluate(never, Evaluator.Effort.SCREEN, run).hasRate()
        ? Optional.empty()
        : Optional.of(
            new Optimum(
                never,
                List.of(
                    Message.warning(
                        "There is no best "
                            + open.get(0)
                            + ": the mean life is infinite, so the cost rate falls towards 0 as it"
                            + " grows. Give the costs a finite horizon, or bound it with max."))));
  }

  private static Optimum optimise(
      SearchTask search, ElementContext context, List<Message> methods) {
    ElementContext.Chosen<OptimiserKind> optimiser =
        context.choose("optimiser", ExtensionPoint.OPTIMISERS, search);
    methods.add(Message.info(optimiser.announcement("Optimiser")));
    return optimiser.kind().optimise(search, optimiser.options(), context.run());
  }

  /** A policy or a simulator that needs the true level runs without the gauge of the process. */
  private static PolicyTask task(ElementContext context) {
    Subject subject = context.input("subject", Subject.class);
    Subject exact = IndirectMonitoring.ignoringGauge(subject);
    if (exact == subject) {
      return task(context, subject);
    }
    try {
      PolicyTask task = task(context, subject);
      context.choose(SIMULATOR, ExtensionPoint.SIMULATORS, task);
      return task;
    } catch (Problem needsTrueLevel) {
      return task(context, exact);
    }
  }

  private static PolicyTask task(ElementContext context, Subject subject) {
    Costs costs = context.input("costs", Costs.class);
    Optional<CompositePolicy> composite = CompositeDefinitions.prepare(context);
    if (composite.isPresent()) {
      return new PolicyTask(subject, costs, composite.get(), composite.get().settings());
    }
    Settings settings = context.element().settings();
    Policy policy =
        context
            .element()
            .kind(ExtensionPoint.POLICIES)
            .kind()
            .prepare(subject, costs, settings, context.run());
    PolicyTask task = new PolicyTask(subject, costs, policy, settings);
    policy.rule(task.typicalDecision());
    for (Variable variable : policy.variables()) {
      String name = Values.parameterOf(variable.name());
      if (settings.given().has(name)) {
        double value = settings.given().number(variable.name());
        WholeSteps.require(
            name, variable.name() + " = " + Digits.exact(value), value, variable.step());
      }
    }
    return task;
  }

  private static List<Variable> unknown(PolicyTask task) {
    return task.policy().variables().stream()
        .flatMap(
            variable ->
                task
                    .settings()
                    .unknown(variable.name())
                    .map(bounds -> withHorizon(variable, task).within(bounds.min(), bounds.max()))
                    .stream())
        .toList();
  }

  /** Nothing is charged at the end of a horizon, so the cost drops wherever a period divides it. */
  private static Variable withHorizon(Variable variable, PolicyTask task) {
    double horizon = task.costs().criterion().horizon();
    boolean duration =
        task.settings().unknown(variable.name()).orElseThrow().parameter().unit().equals("{time}");
    return duration && Double.isFinite(horizon) ? variable.dividing(horizon) : variable;
  }

  private static void describe(
      Solution solution,
      Optimum optimum,
      String simulator,
      ElementContext context,
      ResultBuilder result) {
    Optional<CompositePolicy> composite = CompositePolicy.of(solution);
    Declaration declaration =
        composite
            .map(CompositePolicy::declaration)
            .orElseGet(() -> context.element().kind(ExtensionPoint.POLICIES).kind().declaration());
    Run run = context.run();
    result.add(declaration, solution.decision());
    if (IndirectMonitoring.ignoresGauge(solution.task().subject())) {
      result.warn(
          "This policy or its simulator needs the true level, so it ignores the gauge error. Its cost"
              + " is that of exact readings, and the real cost will be higher.");
    }
    PolicyFigures.describe(solution, run, result);
    if (!solution.evaluation().hasRate()) {
      optimum.messages().forEach(result::add);
      return;
    }
    PolicyExplanation.of(solution, result.units()).describe(result);
    PolicyFigures.bounds(solution, result);
    optimum.messages().forEach(result::add);

    if (composite.isPresent()) {
      composite.get().describe(solution, run, result);
      return;
    }

    CostCrossCheck confirmation = new CostCrossCheck(solution, simulator, context);
    confirmation.bySecondMethod(result);
    if (!solution.search().variables().isEmpty()) {
      NearOptimalRange around = new NearOptimalRange(solution, run);
      confirmation.ofSearch(around.base(), result);
      new CostCharts(solution, declaration, around, run).describe(optimum.surface(), result);
    }
    confirmation
        .history()
        .flatMap(history -> HistoryChart.of(List.of(history), solution, declaration))
        .ifPresent(result::add);
  }
}
