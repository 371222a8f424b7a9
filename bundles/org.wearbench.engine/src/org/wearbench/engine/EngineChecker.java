package org.wearbench.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wearbench.core.Monitor;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.result.Message;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyChecker;
import org.wearbench.model.study.Study;
import org.wearbench.support.study.StudyResult;

/** Gives the model's validator and item providers the engine's check and the installed kinds. */
public final class EngineChecker implements StudyChecker {
  @Override
  public Catalogue catalogue() {
    return Catalogues.installed();
  }

  @Override
  public Map<String, List<Message>> check(Study study) throws DocumentException {
    StudyResult checked = new Engine(catalogue()).check(StudySpec.of(study), Monitor.SILENT);
    Map<String, List<Message>> messages = new LinkedHashMap<>(Map.of("", checked.messages()));
    checked.elements().forEach(element -> messages.put(element.id(), element.result().messages()));
    return messages;
  }
}
