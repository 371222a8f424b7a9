package org.wearbench.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;

/** Takes the name and the note off made-up costs once a price of theirs has been changed. */
public final class PlaceholderPrices {
  /** The note on the costs that the workbench makes up. */
  public static final String NOTE = "Placeholder prices: enter your own.";

  /** How a first study begins its note, in this release and the last. */
  private static final String FIRST_NOTE = "These prices are made up.";

  private static final List<String> PRICES =
      List.of("inspection", "preventive", "corrective", "downtime", "repair");

  private PlaceholderPrices() {}

  /** Makes a change of a document's model, with that consequence. */
  static void during(StudyDocument document, Runnable change) {
    Map<String, List<String>> before = new HashMap<>();
    marked(document).forEach(costs -> before.put(Attributes.id(costs), prices(costs)));
    change.run();
    for (Tag costs : before.isEmpty() ? List.<Tag>of() : marked(document)) {
      if (!before.getOrDefault(Attributes.id(costs), prices(costs)).equals(prices(costs))) {
        Attributes.set(costs, "note", "");
        Attributes.set(
            costs,
            Attributes.NAME,
            Attributes.get(costs, Attributes.NAME)
                .replaceFirst("^Placeholder costs$", "Given prices")
                .replaceFirst(" \\(placeholders\\)$", ""));
      }
    }
  }

  private static List<Tag> marked(StudyDocument document) {
    return Attributes.children(document.study(), ElementTypes.COSTS.tag()).stream()
        .filter(
            costs ->
                Attributes.get(costs, "note").equals(NOTE)
                    || Attributes.get(costs, "note").startsWith(FIRST_NOTE)
                        && Attributes.get(costs, "note").endsWith("on the ranking."))
        .toList();
  }

  private static List<String> prices(Tag costs) {
    return PRICES.stream().map(name -> Attributes.get(costs, name)).toList();
  }
}
