package org.wearbench.plants.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.structure.Structure;

/** Which members of a standby group run, and which wait. */
final class DutyRoster {
  private final Structure.Standby standby;
  private final RandomStream random;
  private final IntConsumer changed;
  private final BitSet spares = new BitSet();
  private final boolean[] running;

  /** A member that goes down keeps its pace until it is up again. */
  private final boolean[] dormant;

  private int runners;
  private boolean switchFailed;

  /**
   * The first members run, and the rest wait.
   *
   * @param changed hears of each position whose duty has changed
   */
  DutyRoster(Structure.Standby standby, int size, RandomStream random, IntConsumer changed) {
    this.standby = standby;
    this.random = random;
    this.changed = changed;
    running = new boolean[size];
    dormant = new boolean[size];
    runners = standby.required();
    Arrays.fill(running, 0, runners, true);
    Arrays.fill(dormant, runners, size, true);
    spares.set(runners, size);
  }

  boolean works() {
    return runners == standby.required();
  }

  boolean runs(int position) {
    return running[position];
  }

  double pace(int position) {
    return dormant[position] ? standby.dormancy() : 1;
  }

  void wentDown(int position) {
    spares.clear(position);
    if (running[position]) {
      running[position] = false;
      runners--;
      if (!switchFailed && !spares.isEmpty()) {
        switchFailed = standby.switchSuccess() < 1 && random.uniform() >= standby.switchSuccess();
        startSpares();
      }
    }
  }

  void cameUp(int position) {
    spares.set(position);
    dormant[position] = true;
    changed.accept(position);
    startSpares();
  }

  /** The end of any job in the group mends a failed switch. */
  void jobEnded() {
    switchFailed = false;
    startSpares();
  }

  private void startSpares() {
    while (!switchFailed && !works() && !spares.isEmpty()) {
      int position = spares.nextSetBit(0);
      spares.clear(position);
      running[position] = true;
      dormant[position] = false;
      runners++;
      changed.accept(position);
    }
  }
}
