package org.wearbench.support.filter;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.support.grid.InterpolationWeights;

/** The likelihood of a signal at the nodes of a grid. Thread-safe. */
final class ReadingLikelihoods {
  /**
   * Nodes further apart than this many standard deviations of the signal no longer sample its bell
   * faithfully.
   */
  private static final double SHARP = 1.5;

  /**
   * Simulated signals are rounded to this share of their noise, which adds 0.03 % to its variance.
   */
  private static final double ROUNDING = 1.0 / 16;

  /** So many rounded signals, around that of the middle node, have their likelihoods kept. */
  private static final int KEPT = 1 << 13;

  /**
   * The likelihoods of one signal, from a first node on.
   *
   * @param cell the cell of the grid in which the signal lies
   * @param sharp whether the signal locates the level more finely than the nodes can
   */
  record Band(int first, double[] values, int cell, boolean sharp) {
    int end() {
      return first + values.length;
    }
  }

  private final SensorResponse gauge;
  private final double[] signals;
  private final double reach;
  private final double spacing;
  private final double lowest;
  private final AtomicReferenceArray<@Nullable Band> kept;

  /**
   * The likelihoods on some nodes.
   *
   * @param reach the standard deviations beyond which the tails of a reading are dropped
   * @param rounded whether signals may be rounded, so that their likelihoods can be kept
   */
  ReadingLikelihoods(SensorResponse gauge, double[] nodes, double reach, boolean rounded) {
    this.gauge = gauge;
    this.reach = reach;
    signals = Grids.map(LevelRange.inside(nodes, true), gauge::signal);
    spacing = ROUNDING * gauge.noise();
    lowest = signals[signals.length / 2] - spacing * KEPT / 2;
    kept = new AtomicReferenceArray<>(rounded ? KEPT : 0);
  }

  Band of(double signal) {
    double place = (signal - lowest) / spacing;
    if (!(place >= 0 && place < kept.length())) {
      return compute(signal);
    }
    int index = (int) place;
    Band band = kept.get(index);
    if (band == null) {
      band = compute(lowest + (index + 0.5) * spacing);
      kept.set(index, band);
    }
    return band;
  }

  private Band compute(double signal) {
    double noise = gauge.noise();
    int cell = InterpolationWeights.cell(signals, signal);
    int first = InterpolationWeights.cell(signals, signal - reach * noise);
    double[] values =
        new double[InterpolationWeights.cell(signals, signal + reach * noise) + 2 - first];
    for (int i = 0; i < values.length; i++) {
      values[i] = FastExp.bell((signal - signals[first + i]) / noise);
    }
    boolean sharp = signals[cell + 1] - signals[cell] > SHARP * noise && !gauge.saturated(signal);
    return new Band(first, values, cell, sharp);
  }
}
