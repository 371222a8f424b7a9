package org.wearbench.support.structure;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.faulttree.FaultTree;

/** A capability of a kind of system whose rule is a fault tree, from a file or from the study. */
public interface FaultTreeStructure {
  /**
   * The system of a tree, some of whose basic events are the failures of members.
   *
   * @throws Problem if the tree is not sound, or the members do not suit it
   */
  Subject assemble(
      FaultTree tree,
      List<StructureKind.Member> members,
      Values values,
      Detection detection,
      Run run);
}
