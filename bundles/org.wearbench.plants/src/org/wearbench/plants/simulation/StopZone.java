package org.wearbench.plants.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The units that share their stops. */
final class StopZone {
  /** An area with more candidates is taken to stop seldom, so they are not fetched ahead. */
  private static final int MOST_PREFETCHED = 4;

  /** Those that the next stop would take along, in no order. */
  private final List<SimulatedUnit> candidates = new ArrayList<>();

  boolean open;

  /** The replacements under way. */
  int replacing;

  void setCandidate(SimulatedUnit unit, boolean candidate) {
    if (candidate && unit.candidatePlace < 0) {
      unit.candidatePlace = candidates.size();
      candidates.add(unit);
    } else if (!candidate && unit.candidatePlace >= 0) {
      SimulatedUnit last = candidates.remove(candidates.size() - 1);
      if (last != unit) {
        candidates.set(unit.candidatePlace, last);
        last.candidatePlace = unit.candidatePlace;
      }
      unit.candidatePlace = -1;
    }
  }

  /** See {@link SimulatedUnit#prefetch}. */
  long prefetch() {
    long read = 0;
    for (int i = candidates.size() > MOST_PREFETCHED ? 0 : candidates.size(); i > 0; i--) {
      read += candidates.get(i - 1).prefetch() + candidates.get(i - 1).prefetchParts();
    }
    return read;
  }

  /** Hands over every candidate, and keeps none. */
  void takeCandidates(Consumer<SimulatedUnit> taker) {
    for (SimulatedUnit unit : candidates) {
      unit.candidatePlace = -1;
      taker.accept(unit);
    }
    candidates.clear();
  }
}
