package org.wearbench.data.events;

import java.util.List;
import java.util.stream.Stream;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;

/** The models and policies of a first study of a repair log. */
final class EventStarter {
  private EventStarter() {}

  static Starter of(Dataset data) {
    return new Starter(
        Values.NONE,
        Stream.of("minimal", "perfect", "ara1", "ara-infinity")
            .map(
                repair ->
                    new Starter.Model(
                        repair,
                        "virtual-age",
                        Values.NONE.with("repair", repair),
                        List.of(),
                        false))
            .toList(),
        false,
        List.of("run-to-failure", "age-replacement"),
        List.of());
  }
}
