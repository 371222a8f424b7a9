package org.wearbench.ui.wizard;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.rows.CellGrid;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** The ways to begin a study without a data file, and the elements that each begins with. */
enum StartingPoint {
  LIVES("Ages at failure, to type in", "lifetimes", "weibull", "age-replacement"),
  READINGS("Readings of wear, to type in", "degradation", "gamma", "periodic-inspection"),
  PARAMETERS("Known parameters, such as a supplier's", "", "weibull", "age-replacement"),
  EMPTY("Nothing: an empty study", "", "", "");

  private static final String DATA = "data";
  private static final String MODEL = "model";
  private static final String UNIT = "unit";

  private final String label;
  private final String data;
  private final String process;
  private final String policy;

  StartingPoint(String label, String data, String process, String policy) {
    this.label = label;
    this.data = data;
    this.process = process;
    this.policy = policy;
  }

  String label() {
    return label;
  }

  boolean hasRows() {
    return !data.isEmpty();
  }

  /** Puts its elements in the place of those of a study. */
  void fill(Tag study) {
    study.getChildren().clear();
    if (hasRows()) {
      CellGrid.start(
          Tags.append(study, "dataset", Attributes.ID, DATA, Attributes.KIND, data),
          Catalogues.installed().get(ExtensionPoint.DATASETS, data).kind());
    }
    if (!process.isEmpty()) {
      Attributes.set(
          Tags.append(study, "process", Attributes.ID, MODEL, Attributes.KIND, process),
          "dataset",
          hasRows() ? DATA : "");
      Tags.append(study, "component", Attributes.ID, UNIT, "process", MODEL);
      Tags.append(study, "costs", Attributes.ID, "costs");
    }
  }

  /** With prices there are policies to rank. Without, the costs go. */
  void finish(Tag study) {
    for (Tag costs : Attributes.children(study, "costs")) {
      if (Tags.attributes(costs).size() == 1) {
        EcoreUtil.remove(costs);
      } else {
        Stream.of("run-to-failure", "age-replacement", policy)
            .distinct()
            .forEach(
                kind ->
                    Tags.append(
                        study,
                        "policy",
                        Attributes.ID,
                        kind,
                        Attributes.KIND,
                        kind,
                        "subject",
                        UNIT,
                        "costs",
                        Attributes.id(costs)));
      }
    }
  }
}
