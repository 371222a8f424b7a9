package org.wearbench.data.degradation;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;
import org.wearbench.data.layouts.PooledConditions;

/** The models and policies of a first study of degradation readings. */
final class DegradationStarter {
  private DegradationStarter() {}

  static Starter of(Dataset data) {
    DegradationData readings = data.require(DegradationData.class, "degradation");
    OptionalDouble origin = OriginProposal.propose(readings);
    return new Starter(
        origin.isPresent()
            ? Values.of(DegradationReader.ORIGIN, origin.getAsDouble())
            : Values.NONE,
        Stream.concat(
                Stream.of("gamma", "inverse-gaussian", "wiener")
                    .map(kind -> Starter.Model.of(kind, "exponent")),
                // Where units differ, a model of like units promises too long a B10.
                Stream.of(
                        "gamma-random-rate", "inverse-gaussian-random-drift", "wiener-random-drift")
                    .map(kind -> Starter.Model.of(kind, "exponent").inReserve()))
            .toList(),
        true,
        List.of("run-to-failure", "age-replacement", "block-replacement", "periodic-inspection"),
        PooledConditions.cautions(readings.units(), Readings::covariates));
  }
}
