package org.wearbench.core.subject;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Values;

/**
 * A way to join independent subjects into a system.
 *
 * @since 1.0
 */
public interface StructureKind extends Kind {
  /** {@code count} independent copies of a subject, with the id and the name shown for it. */
  record Member(String id, String label, Subject subject, int count) {}

  /**
   * The system of these members, in their order.
   *
   * @throws Problem if the parameters do not suit them
   */
  Subject assemble(List<Member> members, Values values, Detection detection, Run run);
}
