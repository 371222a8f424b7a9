package org.wearbench.systems.structure.assembly;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.result.Message;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.structure.Structure;

/**
 * What a system has beside its rule and its members.
 *
 * @param beta the share of its members' hazard that strikes them all together
 * @param tree the fault tree from which it was made
 * @param remarks what its result should say
 */
public record SystemOptions(
    Structure.Flow flow,
    double beta,
    OptionalDouble missionTime,
    Optional<FaultTree> tree,
    List<Message> remarks) {}
