package org.wearbench.core.subject;

import java.util.List;
import java.util.Optional;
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
  /**
   * {@code count} independent copies of a subject, with the id and the name shown for it.
   *
   * @param attributes those of its {@code part}, such as {@code from} and {@code to}; since 1.1
   */
  record Member(String id, String label, Subject subject, int count, Values attributes) {
    /** A member whose part says nothing more. */
    public Member(String id, String label, Subject subject, int count) {
      this(id, label, subject, count, Values.NONE);
    }

    /**
     * The tag that makes it one unit with every other part that has it.
     *
     * @since 1.1
     */
    public Optional<String> tag() {
      return attributes.optionalText("tag");
    }
  }

  /**
   * The system of these members, in their order.
   *
   * @throws Problem if the parameters do not suit them
   */
  Subject assemble(List<Member> members, Values values, Detection detection, Run run);
}
