package org.wearbench.core.policy;

import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.subject.Subject;

/**
 * A family of decision rules. Its findable parameters are its decision variables.
 *
 * @since 1.0
 */
public interface PolicyKind extends Kind {
  /**
   * Fits the family to a subject and prices. This must be quick, since validation calls it: do long
   * work lazily.
   *
   * @throws Problem if it does not suit the subject, or a given value makes no sense for it
   */
  Policy prepare(Subject subject, Costs costs, Settings settings, Run run);
}
