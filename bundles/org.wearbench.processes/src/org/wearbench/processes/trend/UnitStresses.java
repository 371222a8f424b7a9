package org.wearbench.processes.trend;

import java.util.List;
import java.util.function.IntFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Values;

/** The stresses on some units. A search asks for their clocks often, so they are read once. */
final class UnitStresses {
  private final Acceleration acceleration;
  private final Lazy<double[][]> stresses;

  UnitStresses(Acceleration acceleration, List<Readings> units) {
    this.acceleration = acceleration;
    stresses =
        new Lazy<>(() -> units.stream().map(acceleration::stresses).toArray(double[][]::new));
  }

  /** The clock of each unit, by its place in the list, under some values. */
  IntFunction<PowerClock> clocks(Values values) {
    double[] effects = acceleration.effects(values);
    double exponent = UnitClocks.exponent(values);
    double[][] byUnit = stresses.get();
    return unit -> new PowerClock(exponent, Acceleration.factor(effects, byUnit[unit]));
  }
}
