package org.wearbench.systems.structure;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Nests the members of wide series and parallel systems in small groups. The system is the same,
 * but a change to one member is then evaluated in a time that grows with the logarithm of their
 * number.
 */
final class Regrouping {
  private static final int GROUP = 8;

  private final Map<Assembly, Assembly> done = new IdentityHashMap<>();

  private Regrouping() {}

  static Assembly of(Assembly system) {
    return new Regrouping().regroup(system);
  }

  /** A system that is solved as a whole is kept, and with it its solution. */
  private Assembly regroup(Assembly system) {
    Assembly known = system.decomposes() ? done.get(system) : system;
    if (known == null) {
      List<Link> links =
          system.links().stream()
              .map(
                  link ->
                      link.block() instanceof Assembly inner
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

  private static Assembly nest(Assembly system, List<Link> links) {
    if (links.size() <= GROUP) {
      return system.with(
          system.gate().over(links.stream().mapToInt(Link::count).sum()).orElseThrow(), links);
    }
    return nest(
        system,
        IntStream.iterate(0, from -> from < links.size(), from -> from + GROUP)
            .mapToObj(
                from ->
                    new Link(
                        "",
                        "",
                        nest(system, links.subList(from, Math.min(links.size(), from + GROUP))),
                        1))
            .toList());
  }
}
