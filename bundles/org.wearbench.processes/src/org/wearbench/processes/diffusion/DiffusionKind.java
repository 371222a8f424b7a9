package org.wearbench.processes.diffusion;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.DegradationKind;
import org.wearbench.processes.scale.ModelScales;
import org.wearbench.processes.scale.ReadingSubsets;

/** A family of diffusions whose first guess is its moment estimate. */
abstract class DiffusionKind extends DegradationKind implements MomentEstimation {
  @Override
  public final Values matchMoments(Dataset dataset, Settings settings, String formula) {
    if (!formula.equals("general")) {
      throw new Problem(
          "formula",
          "The formula \""
              + formula
              + "\" is for processes with independent increments. Use \"general\".");
    }
    return likelihood(dataset, settings).start();
  }

  /** Requires every value to be above 0, but for first readings if they may be 0. */
  static void requirePositive(DegradationData data, boolean fromZero) {
    for (Readings unit : data.units()) {
      for (int i = 0; i < unit.size(); i++) {
        double value = data.direction().orient(unit.levels()[i]);
        if (value < 0 || value == 0 && (i > 0 || !fromZero)) {
          throw new Problem(
              "dataset",
              "This process stays above 0, but the value of "
                  + unit.where(i)
                  + " is "
                  + Digits.of(value)
                  + ". Use a model that allows that, such as wiener or ornstein-uhlenbeck"
                  + (i == 0 && value == 0
                      ? ", or leave out the readings of 0 at the start."
                      : "."));
        }
      }
    }
  }

  /** The logarithms of positive readings, on the model's scale. */
  static DegradationData logarithms(DegradationData data) {
    requirePositive(data, false);
    return ReadingSubsets.map(data, ModelScales.LOG_LEVEL.facing(data.direction())::toModel);
  }
}
