package org.wearbench.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.result.Message;
import org.wearbench.model.study.Study;

/** What the model asks of the engine, which depends on the model and so is found as a service. */
public interface StudyChecker {
  /** The engine's checker, unless the model is installed alone. */
  Optional<StudyChecker> INSTALLED =
      ServiceLoader.load(StudyChecker.class, StudyChecker.class.getClassLoader()).findFirst();

  /** The installed kinds. */
  Catalogue catalogue();

  /**
   * What {@code wearbench check} finds, by the id of the element; the empty id is the study's.
   *
   * @throws DocumentException if the study is refused as a whole
   */
  Map<String, List<Message>> check(Study study) throws DocumentException;
}
