package org.wearbench.support.policy;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;

/**
 * A capability of a policy: it has a rule for each part of its subject and none for the whole. It
 * has no renewal cycles, so it brings its own evaluators, which offer {@link CostBreakdown}.
 */
public interface CompositePolicy extends Policy {
  /** Its own settings, and those of its rows under names such as {@code pump.age}. */
  Settings settings();

  /** The declarations of those that are worth showing, under the same names. */
  Declaration declaration();

  /** What can be said against it without a search or a simulation. */
  List<Message> warnings();

  /** Costs it by simulation, to a relative standard error or to a cap on the events. */
  Evaluator simulation(double precision, double maxEvents);

  /** Why it cannot be costed without simulation, as a clause; empty if it can. */
  Optional<String> objectionToExact();

  /** Costs it without simulation, where there is no objection. */
  Evaluator exact();

  /**
   * Costs the same rules, prepared as they are, where the truth is another version of the study.
   */
  Evaluator in(StudyView version, Solution solution, Run run);

  /** The same with the rules prepared anew, as if that version were known to be the truth. */
  Evaluator knowing(StudyView version, Solution solution, Run run);

  /**
   * The best settings of a search without constraints, from settings that are best for costs much
   * like its own. It is far quicker than a whole search, and looks only near that start.
   */
  Values improve(SearchTask search, Values start, Run run);

  /** Its units under a decision. */
  List<MaintainedUnit> units(Values decision);

  /** The composite policy of a solution, if it has one. */
  static Optional<CompositePolicy> of(Solution solution) {
    return solution.task().policy().as(CompositePolicy.class);
  }

  /** Adds what a planner needs beyond the cost rate. It may take long. */
  void describe(Solution solution, Run run, ResultBuilder result);
}
