package org.wearbench.data.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wearbench.core.data.EventData;
import org.wearbench.core.data.Starter;
import org.wearbench.core.kind.Values;

/**
 * The first study of a repair log: a constant rate, and a virtual age under each rule of repair.
 */
final class EventStarter {
  private EventStarter() {}

  static Starter of(EventData data) {
    Values minimal = repair("minimal");
    List<Starter.Model> models =
        new ArrayList<>(
            List.of(
                model("minimal", minimal),
                model("perfect", repair("perfect")),
                model("ara1", repair("ara1")),
                model("ara-infinity", repair("ara-infinity")),
                model("constant-rate", minimal.with("shape", 1)).inReserve()));
    if (hasPreventiveActions(data)) {
      // Routine servicing that is taken for a renewal hides wear-out.
      models.add(model("service-without-effect", minimal.with("preventive", "none")).inReserve());
    }
    if (hasTies(data)) {
      // Only minimal repair can count two failures at one date, and all must be ranked on the same
      // ones.
      models.replaceAll(
          model ->
              model.given().text("repair").equals("minimal")
                  ? model.rankedWith("mergeTies", "true")
                  : model);
    }
    return new Starter(
            Values.NONE, models, false, List.of("run-to-failure", "age-replacement"), List.of())
        .asking(
            // The log of a single unit may be that of a development test.
            data.units().size() == 1
                ? List.of(new Starter.Analysis("reliability-growth", Values.NONE, false))
                : List.of());
  }

  private static Values repair(String rule) {
    return Values.NONE.with("repair", rule);
  }

  private static Starter.Model model(String id, Values given) {
    return new Starter.Model(id, "virtual-age", given, List.of(), false);
  }

  private static boolean hasPreventiveActions(EventData data) {
    return data.units().stream()
        .flatMap(log -> log.events().stream())
        .anyMatch(event -> event.type() == EventData.Type.PREVENTIVE);
  }

  private static boolean hasTies(EventData data) {
    return data.units().stream()
        .map(
            log ->
                log.events().stream()
                    .filter(event -> event.type() == EventData.Type.FAILURE)
                    .map(EventData.Event::time)
                    .toList())
        .anyMatch(dates -> Set.copyOf(dates).size() < dates.size());
  }
}
