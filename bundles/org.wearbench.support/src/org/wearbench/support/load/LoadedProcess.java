package org.wearbench.support.load;

import java.util.List;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;

/** A process together with the chain of loads that drives it. */
public interface LoadedProcess extends Degradation {
  /** The chain. */
  LoadChain loads();

  /** The law of the load on a new unit. */
  double[] opening();

  /** The same process with another law for the load on a new unit. */
  LoadedProcess opening(double[] law);

  /** The law of the further time to a threshold, given the law of the present load. */
  LifeLaw passage(double[] load, double level, double threshold);

  /**
   * The long-run law of the load at a failure, if each new unit starts under the load that broke
   * the last.
   */
  List<Approximation> loadAtFailure(Wear wear);

  @Override
  LoadedTrajectory newTrajectory();
}
