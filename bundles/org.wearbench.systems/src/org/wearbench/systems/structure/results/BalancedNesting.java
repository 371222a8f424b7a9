package org.wearbench.systems.structure.results;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.SystemBlock;

/**
 * Nests the members of wide series and parallel systems in small groups. The system is the same,
 * but a change to one member is then evaluated in a time that grows with the logarithm of their
 * number.
 */
final class BalancedNesting {
  private static final int GROUP = 8;

  private final Map<SystemBlock, SystemBlock> done = new IdentityHashMap<>();

  private BalancedNesting() {}

  static SystemBlock of(SystemBlock system) {
    return new BalancedNesting().regroup(system);
  }

  /** A system that is solved as a whole is kept, and with it its solution. */
  private SystemBlock regroup(SystemBlock system) {
    SystemBlock known = system.decomposes() ? done.get(system) : system;
    if (known == null) {
      List<BlockCopies> links =
          system.links().stream()
              .map(
                  link ->
                      link.block() instanceof SystemBlock inner
                          ? link.with(regroup(inner), link.count())
                          : link)
              .toList();
      known =
          system.addsScores() || system.gate().over(1).isEmpty()
              ? system.with(links)
              : nest(system, links);
      done.put(system, known);
    }
    return known;
  }

  private static SystemBlock nest(SystemBlock system, List<BlockCopies> links) {
    if (links.size() <= GROUP) {
      return system.with(
          system.gate().over(links.stream().mapToInt(BlockCopies::count).sum()).orElseThrow(),
          links);
    }
    return nest(
        system,
        IntStream.iterate(0, from -> from < links.size(), from -> from + GROUP)
            .mapToObj(
                from ->
                    new BlockCopies(
                        "",
                        "",
                        nest(system, links.subList(from, Math.min(links.size(), from + GROUP))),
                        1))
            .toList());
  }
}
