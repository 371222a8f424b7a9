package org.wearbench.processes.effects;

import java.util.Optional;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;

/**
 * The law of the one parameter that a unit draws when new. The total rise and its duration are
 * sufficient to update it.
 */
interface RandomEffect {
  /** What is known after a rise between two ages. */
  RandomEffect after(double age, double laterAge, double rise);

  /** The process of a unit whose parameter is at a quantile of its law. */
  MarkovDegradation at(double probability);

  /** The process of a unit drawn at random. */
  default MarkovDegradation draw(RandomStream random) {
    return at(random.uniform());
  }

  /** The process of a unit whose parameter is at the centre of its law. */
  MarkovDegradation typical();

  /**
   * The logarithm of the share of the parameter's law that units can have. The densities of {@link
   * #rise} count the rest too.
   */
  default double logAdmitted() {
    return 0;
  }

  /** The law of what a gauge reads of a unit. */
  default ReadingModel readings(Gauge gauge) {
    return new RandomEffectsReadings(this, gauge);
  }

  /** The law of the rise between two ages. */
  Law rise(double age, double laterAge);

  /**
   * The mean further time to rise by a gap, if there is a quicker way than to integrate its law.
   */
  default Optional<Approximation> meanPassage(double age, double gap) {
    return Optional.empty();
  }

  /** The law of the further time to rise by a gap. By default, for paths that never fall. */
  default LifeLaw passage(double age, double gap) {
    double scale = typical().passage(age, 0, gap).timeScale();
    return new LifeLaw() {
      @Override
      public double reliability(double time) {
        return age + time > age ? rise(age, age + time).below(gap) : 1;
      }

      @Override
      public double failure(double time) {
        return age + time > age ? rise(age, age + time).above(gap) : 0;
      }

      @Override
      public double timeScale() {
        return scale;
      }

      @Override
      public Approximation mean() {
        return meanPassage(age, gap).orElseGet(LifeLaw.super::mean);
      }
    };
  }
}
