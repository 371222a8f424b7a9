package org.wearbench.lifetimes.repair;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.data.EventData;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.RandomStream;

/**
 * What a unit's log says of its virtual age: one value, or one for each chance of an unseen
 * renewal, with weights.
 */
final class VirtualAgeFilter {
  private final VirtualAge model;
  private double[] bases = new double[1];
  private double[] logWeights = new double[1];
  private int size = 1;
  private double elapsed;

  VirtualAgeFilter(VirtualAge model) {
    this.model = model;
  }

  /**
   * The filter at the start of a log. Only under minimal repair do the unseen failures not matter.
   */
  static VirtualAgeFilter atEntry(VirtualAge model, EventData.Log log) {
    VirtualAgeFilter filter = new VirtualAgeFilter(model);
    if (log.entry() > 0 && !model.poisson()) {
      throw new Problem(
          "dataset",
          "Unit "
              + log.unit()
              + " enters the log late, so its earlier repairs are unknown, and with them its virtual age. Such a log suits only minimal repair.");
    }
    filter.elapsed = log.entry();
    return filter;
  }

  /** The filter at the end of a log. */
  static VirtualAgeFilter after(VirtualAge model, EventData.Log log) {
    VirtualAgeFilter filter = atEntry(model, log);
    double time = log.entry();
    for (EventData.Event event : log.events()) {
      filter.survive(event.time() - time);
      filter.undergo(event.type());
      time = event.time();
    }
    return filter;
  }

  /** Lets time pass without an event, and returns the logarithm of the chance of that. */
  double survive(double duration) {
    for (int i = 0; i < size; i++) {
      logWeights[i] -= model.law().cumulativeHazard(bases[i] + elapsed, duration);
    }
    elapsed += duration;
    return normalise();
  }

  /** Takes in an event, and returns the logarithm of the intensity if it is a failure. */
  double undergo(EventData.Type type) {
    if (type != EventData.Type.FAILURE) {
      if (type == EventData.Type.PREVENTIVE) {
        act(model.preventive());
      }
      return 0;
    }
    for (int i = 0; i < size; i++) {
      logWeights[i] += model.law().logHazard(bases[i] + elapsed);
    }
    double logIntensity = normalise();
    act(model.repair());
    return logIntensity;
  }

  /** The mean of a function of the present virtual age. */
  double mean(DoubleUnaryOperator function) {
    return IntStream.range(0, size)
        .mapToDouble(i -> Math.exp(logWeights[i]) * function.applyAsDouble(bases[i] + elapsed))
        .sum();
  }

  /** Starts a simulated unit from the present state. */
  void start(VirtualAgeUnit unit, RandomStream random) {
    int chosen = size - 1;
    for (double left = random.uniform() - Math.exp(logWeights[chosen]); left > 0 && chosen > 0; ) {
      left -= Math.exp(logWeights[--chosen]);
    }
    unit.start(bases[chosen], elapsed, random);
  }

  /** The law of the time to the next failure. Valid until the filter next changes. */
  LifeLaw nextFailure() {
    WeibullLife law = model.law();
    return size == 1
        ? law.after(bases[0] + elapsed)
        : new LifeLaw() {
          @Override
          public double reliability(double time) {
            return mean(age -> Math.exp(-law.cumulativeHazard(age, time)));
          }

          @Override
          public double failure(double time) {
            return mean(age -> -Math.expm1(-law.cumulativeHazard(age, time)));
          }

          @Override
          public double timeScale() {
            return law.scale();
          }

          private double mean(DoubleUnaryOperator function) {
            return VirtualAgeFilter.this.mean(function);
          }
        };
  }

  private void act(MaintenanceEffect effect) {
    double efficiency = effect.efficiency();
    boolean chance =
        effect.form() == MaintenanceEffect.Form.CHANCE && efficiency > 0 && efficiency < 1;
    if (efficiency == 1 && effect.form() != MaintenanceEffect.Form.LAST_GAIN) {
      size = 1;
      logWeights[0] = 0;
    }
    for (int i = 0; i < size; i++) {
      bases[i] = chance ? bases[i] + elapsed : effect.after(bases[i], elapsed);
      logWeights[i] += chance ? Math.log1p(-efficiency) : 0;
    }
    elapsed = 0;
    if (chance) {
      if (size == bases.length) {
        bases = Arrays.copyOf(bases, 2 * size);
        logWeights = Arrays.copyOf(logWeights, 2 * size);
      }
      bases[size] = 0;
      logWeights[size++] = Math.log(efficiency);
    }
  }

  /** Also drops the ages whose weight is too small for a double. */
  private double normalise() {
    double total = size == 1 ? logWeights[0] : Logs.sum(Arrays.copyOf(logWeights, size));
    int kept = 0;
    for (int i = 0; i < size; i++) {
      double logWeight = Double.isFinite(total) ? logWeights[i] - total : -Math.log(size);
      if (logWeight > Double.MIN_EXPONENT * Math.log(2)) {
        bases[kept] = bases[i];
        logWeights[kept++] = logWeight;
      }
    }
    size = kept;
    return total;
  }
}
