package org.wearbench.engine.export;

import java.util.List;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.faulttree.OpenPsaWriter;
import org.wearbench.support.structure.Structure;

/**
 * A system of a study as an Open-PSA fault tree.
 *
 * @param document the file's text, to be stored as UTF-8
 * @param notes what its reader should know
 */
public record OpenPsaExport(String document, List<String> notes) {
  /**
   * Fits what the system rests on, and writes it.
   *
   * @throws Problem if it fails, or no fault tree says the same
   */
  public static OpenPsaExport of(StudySpec study, String id, Catalogue catalogue, Monitor monitor) {
    FaultTree tree =
        new Engine(catalogue)
            .view(study, monitor)
            .model(id, Subject.class)
            .as(Structure.class)
            .orElseThrow(
                () ->
                    new Problem(
                        "\""
                            + id
                            + "\" is not a system whose logic Wearbench knows. Name another."))
            .faultTree();
    return new OpenPsaExport(OpenPsaWriter.write(tree, id), tree.notes());
  }
}
