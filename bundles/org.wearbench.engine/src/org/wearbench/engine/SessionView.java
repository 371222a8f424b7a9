package org.wearbench.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.result.Result;

/**
 * A session as an analysis sees it. It tells a listener what is read, so that the result can be
 * known to be out of date.
 */
record SessionView(StudySession session, Consumer<String> reads) implements StudyView {
  @Override
  public List<ElementInfo> elements() {
    reads.accept(Fingerprints.EVERYTHING);
    return session.graph().ids().stream()
        .map(session.graph()::info)
        .filter(element -> !isAnalysis(element))
        .toList();
  }

  @Override
  public ElementInfo element(String id) {
    reads.accept(id);
    ElementInfo element = session.graph().info(id);
    if (isAnalysis(element) && session.isNested()) {
      throw new Problem(
          "\""
              + id
              + "\" is an analysis, and an analysis that is used by another cannot use one itself."
              + " Name another element.");
    }
    return element;
  }

  @Override
  public List<String> inputs(String id) {
    return session.graph().inputs(element(id).id());
  }

  @Override
  public <T> T model(String id, Class<T> type) {
    return session.model(modelled(id), type);
  }

  @Override
  public Result result(String id) {
    if (!isAnalysis(element(id))) {
      return session.result(id);
    }
    StudySession nested = session.nestedFor(id);
    Result result = nested.result(id);
    nested.node(id).read().forEach(reads);
    return result;
  }

  @Override
  public Parameter parameter(String path) {
    return address(path).parameter();
  }

  @Override
  public Optional<Value> value(String path) {
    return address(path).value();
  }

  @Override
  public StudyView with(String path, String text) {
    return new SessionView(session.with(address(path).with(text)), reads);
  }

  @Override
  public <T> StudyView withModel(String id, @NonNull T model) {
    return new SessionView(session.withModel(modelled(id), model), reads);
  }

  private String modelled(String id) {
    if (isAnalysis(element(id))) {
      throw new Problem(
          "\"" + id + "\" is an analysis, which has only a result. Name another element.");
    }
    return id;
  }

  private ParameterPath address(String path) {
    ParameterPath address = ParameterPath.of(path, session.graph(), session.run().catalogue());
    element(address.element().id());
    return address;
  }

  private static boolean isAnalysis(ElementInfo element) {
    return element.type().equals(ElementTypes.ANALYSIS.tag());
  }
}
