package org.wearbench.support.policy;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/** A capability of a kind of policy: it is made of tasks, crews and stocks. */
public interface CompositePolicyKind {
  /** The policy element, or a tag inside it, checked against its declaration. */
  record Row(Values attributes, Settings settings) {}

  /** The element with the tags inside it. */
  record Definition(Row policy, List<Row> tasks, List<Row> crews, List<Row> stocks) {}

  /**
   * Prepares the policy of each task. This must be quick, since validation calls it.
   *
   * @throws Problem if the rows do not suit the subject or each other
   */
  CompositePolicy prepare(Definition definition, StudyView study, Run run);
}
