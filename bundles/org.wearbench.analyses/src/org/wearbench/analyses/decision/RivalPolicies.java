package org.wearbench.analyses.decision;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.policy.Ranking;

/**
 * Policies that share a subject and costs, and so are ranked together.
 *
 * @param suffix keeps the keys of its results apart from those of other groups; empty if there is
 *     none
 */
public record RivalPolicies(List<ElementInfo> policies, String suffix) {
  /** The unit of a cost rate. */
  public static final String RATE = "{money}/{time}";

  /**
   * The groups that an analysis asks about: the policy that is its subject; or those that rest on
   * its subject; or, without one, all.
   *
   * @param wanted tells from the ids of all that a group rests on whether to keep it
   * @throws Problem if there are no policies
   */
  public static List<RivalPolicies> of(AnalysisTask task, Predicate<Set<String>> wanted) {
    StudyView study = task.study();
    task.subject().ifPresent(study::element);
    List<List<ElementInfo>> groups =
        Ranking.rivals(
            study.elements().stream()
                .filter(
                    element ->
                        task.subject()
                            .map(id -> upstream(List.of(element), study).contains(id))
                            .orElse(true))
                .toList());
    if (groups.isEmpty()) {
      throw new Problem(
          "subject",
          "There is no policy to analyse"
              + task.subject().map(id -> " for \"" + id + "\"").orElse("")
              + ". Add one to the study.");
    }
    List<List<ElementInfo>> kept =
        groups.stream().filter(group -> wanted.test(upstream(group, study))).toList();
    return kept.stream()
        .map(
            group ->
                new RivalPolicies(
                    group,
                    kept.size() == 1
                        ? ""
                        : "-" + attribute(group, "subject") + "-" + attribute(group, "costs")))
        .toList();
  }

  /** The ids of the policies and of all that they rest on. */
  public Set<String> upstream(StudyView study) {
    return upstream(policies, study);
  }

  /** The subject, in a version of the study. */
  public Subject subject(StudyView study) {
    return study.model(attribute(policies, "subject"), Subject.class);
  }

  /** The costs, in a version of the study. */
  public Costs costs(StudyView study) {
    return study.model(attribute(policies, "costs"), Costs.class);
  }

  /** The subject and the costs, in words. */
  public String setting(StudyView study) {
    return study.element(attribute(policies, "subject")).label()
        + " with the costs \""
        + study.element(attribute(policies, "costs")).label()
        + "\"";
  }

  /** A title, which names the group if there are others. */
  public String titled(String title, StudyView study) {
    return suffix.isEmpty() ? title : title + ", for " + setting(study);
  }

  /** The name of a policy, for a sentence. */
  public String name(int policy) {
    return "\"" + policies.get(policy).label() + "\"";
  }

  private static String attribute(List<ElementInfo> group, String name) {
    return group.get(0).attribute(name).strip();
  }

  private static Set<String> upstream(List<ElementInfo> elements, StudyView study) {
    Set<String> found = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>(elements.stream().map(ElementInfo::id).toList());
    while (!open.isEmpty()) {
      String id = open.pop();
      if (found.add(id)) {
        open.addAll(study.inputs(id));
      }
    }
    return found;
  }
}
