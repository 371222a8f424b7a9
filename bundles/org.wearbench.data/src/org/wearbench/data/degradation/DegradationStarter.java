package org.wearbench.data.degradation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;
import org.wearbench.data.conditions.Stresses;

/** The first study of readings of wear, with gauge error where the level goes back. */
final class DegradationStarter {
  private static final String EXPONENT = "exponent";

  /** Above this many steps, filtering a process that only rises is too slow to try unasked. */
  private static final int MOST_FILTERED = 300;

  private DegradationStarter() {}

  static Starter of(Starter.Request request) {
    DegradationData data = request.data().require(DegradationData.class, "degradation");
    Stresses stresses = new Stresses(data.units(), Readings::covariates, request.use());
    List<Starter.Model> models = new ArrayList<>();
    Stream.of("gamma", "inverse-gaussian", "wiener")
        .forEach(kind -> models.add(Starter.Model.of(kind, EXPONENT)));
    // Where units differ, a model of like units promises too long a B10.
    Stream.of("gamma-random-rate", "inverse-gaussian-random-drift", "wiener-random-drift")
        .forEach(kind -> models.add(Starter.Model.of(kind, EXPONENT).inReserve()));
    // Where noise is taken for wear, the B10 is far too short.
    if (data.sum(
            (unit, i) ->
                unit.levels()[i] < unit.levels()[i - 1] || unit.times()[i] == unit.times()[i - 1]
                    ? 1
                    : 0)
        > 0) {
      if (data.increments() <= MOST_FILTERED) {
        models.add(noisy("gamma"));
      }
      models.add(noisy("wiener"));
    }
    Values acceleration = stresses.regression();
    OptionalDouble origin = OriginProposal.propose(data);
    return new Starter(
        origin.isPresent()
            ? Values.of(DegradationReader.ORIGIN, origin.getAsDouble())
            : Values.NONE,
        models.stream().map(model -> model.with(acceleration)).toList(),
        true,
        List.of("run-to-failure", "age-replacement", "block-replacement", "periodic-inspection"),
        stresses.cautions(),
        List.of(),
        stresses.conditions());
  }

  private static Starter.Model noisy(String kind) {
    return new Starter.Model(
        kind + "-gauge-error", kind, Values.NONE, List.of(EXPONENT), true, List.of("gaugeSd"), 0);
  }
}
