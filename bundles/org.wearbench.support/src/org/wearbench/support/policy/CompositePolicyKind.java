package org.wearbench.support.policy;

import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/** A capability of a kind of policy: it is made of tasks, crews and stocks. */
public interface CompositePolicyKind {
  /** The policy element, or a tag inside it, checked against its declaration. */
  record Row(Values attributes, Settings settings, Declaration declaration) {}

  /**
   * The element with the tags inside it.
   *
   * @param year how much of the unit of time makes a year, if the study says
   */
  record Definition(
      Row policy, List<Row> tasks, List<Row> crews, List<Row> stocks, OptionalDouble year) {}

  /**
   * A first task for a component.
   *
   * @param open the parameters to find, beside those of the kind
   * @param life a time of the order of the component's life
   */
  record TaskProposal(String component, String kind, List<String> open, double life) {}

  /** A sensible task for each component of a system. */
  List<TaskProposal> propose(String system, StudyView study);

  /**
   * Prepares the policy of each task. This must be quick, since validation calls it.
   *
   * @throws Problem if the rows do not suit the subject or each other
   */
  CompositePolicy prepare(Definition definition, StudyView study, Run run);
}
