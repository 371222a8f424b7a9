package org.wearbench.analyses.decision.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wearbench.analyses.decision.RivalCosts;
import org.wearbench.analyses.decision.RivalPolicies;
import org.wearbench.analyses.decision.uncertainty.FixedPolicy.Charge;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.work.ProgressReporter;

/**
 * What each policy costs in each draw: at its best there, with the study's own settings, and with
 * robust ones.
 */
final class ScenarioCosts {
  /** The search for robust settings averages over at most so many draws. */
  private static final int MOST_AVERAGED = 200;

  /** For a plant, each of which is a long simulation, over so many. */
  private static final int MOST_PLANTS_AVERAGED = 12;

  private static final int FEWEST_DRAWS = 10;

  /** With more uncertain numbers, the extremes of each no longer surround the other draws. */
  private static final int MOST_INTERPOLATED = 4;

  /** One policy's robust settings, and its costs in the usable draws. */
  record Choice(
      FixedPolicy fixedPolicy,
      List<Optional<Charge>> planned,
      Values robustSettings,
      List<Optional<Charge>> robust) {}

  private record Draw(int index, RivalCosts rivalCosts, List<Optional<Charge>> planned) {}

  private final AnalysisTask task;
  private final RivalPolicies rivals;
  private final Scenarios scenarios;
  private final Run run;
  private final RivalCosts plugIn;
  private final List<FixedPolicy> fixedPolicies;
  private final List<Draw> usable;
  private final List<RivalCosts> lost;
  private final Map<Integer, InterpolatedOptima> interpolated = new HashMap<>();
  private final List<Choice> choices = new ArrayList<>();

  ScenarioCosts(AnalysisTask task, RivalPolicies rivals, Scenarios scenarios) {
    this.task = task;
    this.rivals = rivals;
    this.scenarios = scenarios;
    run = task.run();
    plugIn = RivalCosts.of(rivals, task.study());
    if (plugIn.winner() == RivalCosts.NONE) {
      throw new Problem(
          "subject",
          "There is no decision to examine for "
              + rivals.setting(task.study())
              + ". "
              + plugIn.problems().stream().findFirst().orElse("No policy meets the constraints."));
    }
    fixedPolicies =
        IntStream.range(0, rivals.policies().size())
            .filter(policy -> plugIn.policyCosts().get(policy).isPresent())
            .mapToObj(
                policy ->
                    new FixedPolicy(
                        rivals,
                        policy,
                        task.study().model(rivals.policies().get(policy).id(), Solution.class)))
            .toList();
    List<Draw> all = solveDraws();
    usable = all.stream().filter(draw -> draw.rivalCosts().winner() != RivalCosts.NONE).toList();
    lost =
        all.stream()
            .map(Draw::rivalCosts)
            .filter(rivalCosts -> rivalCosts.winner() == RivalCosts.NONE)
            .toList();
    if (usable.size() < FEWEST_DRAWS) {
      throw new Problem(
          "Only "
              + usable.size()
              + " of the "
              + task.values().integer("draws")
              + " draws have a best policy, which is too few. "
              + firstReason(lost));
    }
    for (int i = 0; i < fixedPolicies.size(); i++) {
      int place = i;
      choices.add(
          choice(
              fixedPolicies.get(i),
              usable.stream().map(draw -> draw.planned().get(place)).toList()));
    }
  }

  /** The costs with the study's own numbers. */
  RivalCosts plugIn() {
    return plugIn;
  }

  /** The draws in which some policy has a rank. */
  List<RivalCosts> drawCosts() {
    return usable.stream().map(Draw::rivalCosts).toList();
  }

  /** The other draws. */
  List<RivalCosts> lost() {
    return lost;
  }

  List<Choice> choices() {
    return choices;
  }

  /** The policy that the study recommends. */
  Choice recommended() {
    return choices.stream()
        .filter(choice -> choice.fixedPolicy().policy() == plugIn.winner())
        .findFirst()
        .orElseThrow();
  }

  static String firstReason(List<RivalCosts> drawCosts) {
    return drawCosts.stream()
        .flatMap(rivalCosts -> rivalCosts.problems().stream())
        .findFirst()
        .map(reason -> "The first reason: " + reason)
        .orElse("No settings meet the constraints there.");
  }

  /** The mean of the cost rates that exist; infinite if none does. */
  static double mean(List<Optional<Charge>> charges) {
    return charges.stream()
        .flatMap(Optional::stream)
        .mapToDouble(Charge::rate)
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Draw> solveDraws() {
    ProgressReporter pace =
        new ProgressReporter("Solving the policies for each draw", 2 * scenarios.count(), run);
    List<List<Optional<Charge>>> planned =
        run.parallel(
            scenarios.count(),
            index -> {
              pace.step();
              Lazy<StudyView> version = new Lazy<>(() -> scenarios.version(index));
              return fixedPolicies.stream()
                  .map(each -> each.cost(each.solution().decision(), version::get, run))
                  .toList();
            });
    Map<Integer, StudyView> extremes = extremes(planned);
    for (FixedPolicy each : fixedPolicies) {
      InterpolatedOptima.of(each, extremes, run)
          .ifPresent(optima -> interpolated.put(each.policy(), optima));
    }
    return run.parallel(
        scenarios.count(),
        index -> {
          Draw draw = new Draw(index, solve(index, extremes), planned.get(index));
          pace.step();
          return draw;
        });
  }

  /**
   * The draws with the least and the greatest value of each number, and of each planned cost. If
   * the optimum leaps to other settings in any draw, it should do so in one of these.
   */
  private Map<Integer, StudyView> extremes(List<List<Optional<Charge>>> planned) {
    List<double[]> columns = new ArrayList<>(scenarios.columns());
    if (columns.size() > MOST_INTERPOLATED
        || planned.stream().flatMap(List::stream).anyMatch(Optional::isEmpty)) {
      return Map.of();
    }
    for (int i = 0; i < planned.get(0).size(); i++) {
      int place = i;
      columns.add(
          planned.stream().mapToDouble(each -> each.get(place).orElseThrow().rate()).toArray());
    }
    Map<Integer, StudyView> extremes = new TreeMap<>();
    for (double[] column : columns) {
      List<Integer> order =
          IntStream.range(0, scenarios.count())
              .boxed()
              .sorted(Comparator.comparingDouble(index -> column[index]))
              .toList();
      extremes.computeIfAbsent(order.get(0), scenarios::version);
      extremes.computeIfAbsent(order.get(order.size() - 1), scenarios::version);
    }
    return extremes;
  }

  private RivalCosts solve(int index, Map<Integer, StudyView> extremes) {
    StudyView extreme = extremes.get(index);
    if (extreme != null) {
      return solve(extreme);
    }
    StudyView version;
    try {
      version = scenarios.version(index);
    } catch (Problem problem) {
      return new RivalCosts(List.of(), RivalCosts.NONE, List.of(problem.text()));
    }
    return RivalCosts.of(
        rivals,
        version,
        policy ->
            optima(policy)
                .flatMap(optima -> optima.in(index, version))
                .or(() -> improved(policy, version)));
  }

  /** Each policy at its best in a version of the study. */
  RivalCosts solve(StudyView version) {
    return RivalCosts.of(rivals, version, policy -> improved(policy, version));
  }

  private Optional<Solution> improved(int policy, StudyView version) {
    return fixedPolicies.stream()
        .filter(each -> each.policy() == policy)
        .findFirst()
        .flatMap(each -> each.improvedIn(version, run));
  }

  private Optional<InterpolatedOptima> optima(int policy) {
    InterpolatedOptima optima = interpolated.get(policy);
    return optima == null ? Optional.empty() : Optional.of(optima);
  }

  private Choice choice(FixedPolicy fixedPolicy, List<Optional<Charge>> planned) {
    Solution solution = fixedPolicy.solution();
    Choice unchanged = new Choice(fixedPolicy, planned, solution.decision(), planned);
    List<Integer> byCost =
        IntStream.range(0, usable.size())
            .filter(i -> planned.get(i).isPresent())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> planned.get(i).orElseThrow().rate()))
            .toList();
    if (!task.values().flag("robust")
        || solution.search().variables().isEmpty()
        || byCost.isEmpty()) {
      return unchanged;
    }
    Values settings =
        optima(fixedPolicy.policy())
            .flatMap(optima -> optima.robust(usable.stream().map(Draw::index).toList()))
            .orElseGet(() -> searchRobust(fixedPolicy, byCost));
    List<Optional<Charge>> robust =
        run.parallel(
            usable.size(),
            i ->
                planned.get(i).isEmpty()
                    ? Optional.<Charge>empty()
                    : fixedPolicy.cost(
                        settings, () -> scenarios.version(usable.get(i).index()), run));
    boolean better =
        mean(robust) < mean(planned)
            && robust.stream().filter(Optional::isPresent).count() == byCost.size();
    return better || !solution.search().criterion().constraints().isEmpty()
        ? new Choice(fixedPolicy, planned, settings, robust)
        : unchanged;
  }

  private Values searchRobust(FixedPolicy fixedPolicy, List<Integer> byCost) {
    Solution solution = fixedPolicy.solution();
    MeanCost mean =
        new MeanCost(
            solution,
            MeanCost.thinned(
                    byCost,
                    CompositePolicy.of(solution).isPresent() ? MOST_PLANTS_AVERAGED : MOST_AVERAGED)
                .stream()
                .map(i -> fixedPolicy.in(scenarios.version(usable.get(i).index()), run))
                .toList());
    SearchTask search =
        new SearchTask(
            solution.search().variables(),
            solution.search().given(),
            mean,
            solution.search().criterion());
    Optional<CompositePolicy> plant = fixedPolicy.simulatedPlant();
    if (plant.isPresent()) {
      return plant.get().improve(search, solution.decision(), run);
    }
    OptimiserKind optimiser = Method.preferred(ExtensionPoint.OPTIMISERS, search, run);
    return optimiser
        .optimise(search, Settings.defaults(optimiser.declaration()).given(), run)
        .decision();
  }
}
