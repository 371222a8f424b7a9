package org.wearbench.engine.elements;

import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;

/**
 * Hands the study to an analysis. An analysis has no model to hand on, so all its work is in
 * showing it.
 */
public final class AnalysisHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    AnalysisKind kind = context.element().kind(ExtensionPoint.ANALYSES).kind();
    kind.validate(task(context));
    return new Built(kind, (later, result) -> kind.analyse(task(later), result));
  }

  private static AnalysisTask task(ElementContext context) {
    Values attributes = context.element().attributes();
    return new AnalysisTask(
        attributes.optionalText("subject"),
        attributes.optionalText("dataset"),
        context.element().settings(),
        context.view(),
        context.run());
  }
}
