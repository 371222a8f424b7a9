package org.wearbench.parts.sensors;

import org.wearbench.core.process.GaugeError;
import org.wearbench.support.filter.SensorResponse;

/** The response of a sensor that stands for the gauge error of the process. */
record ProcessGauge(GaugeError error, double noise) implements SensorResponse {
  ProcessGauge(GaugeError error) {
    this(error, error.sd());
  }

  @Override
  public double signal(double level) {
    return error.signal(level);
  }

  @Override
  public double level(double signal) {
    return error.level(signal);
  }

  @Override
  public double reading(double signal) {
    return error.level(signal);
  }

  @Override
  public double signalOf(double reading) {
    return error.signal(reading);
  }
}
