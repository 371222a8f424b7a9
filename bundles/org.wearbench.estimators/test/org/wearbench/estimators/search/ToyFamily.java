package org.wearbench.estimators.search;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.Catalogues;

/**
 * A family made for one test of an estimator, from its parameters, its log-likelihood and its
 * starts.
 */
record ToyFamily(
    Declaration declaration, ToDoubleFunction<Values> logLikelihood, List<Values> starts)
    implements ProcessKind, Likelihood {
  static final Run RUN = new Run(1, 1, Catalogues.installed(), Monitor.SILENT);

  static Parameter parameter(String name, Domain domain) {
    return Parameter.number(name, name, "").in(domain).findable();
  }

  static ToyFamily of(
      ToDoubleFunction<Values> logLikelihood, Values start, Parameter... parameters) {
    return new ToyFamily(Declaration.of("Toy", "", parameters), logLikelihood, List.of(start));
  }

  Estimate estimate(Unknown... bounded) {
    Settings settings = Settings.defaults(declaration);
    for (Unknown unknown : bounded) {
      settings = settings.finding(unknown);
    }
    return MostLikely.of(new FitTask(this, settings, () -> "none"), RUN).estimate();
  }

  Result shown(Unknown... bounded) {
    Estimate estimate = estimate(bounded);
    ResultBuilder result = new ResultBuilder(Units.NONE).add(declaration, estimate.values());
    estimate.describe(RUN, result);
    return result.build();
  }

  String refusal() {
    return assertThrows(Problem.class, this::estimate).text();
  }

  @Override
  public ProcessModel create(Values values) {
    throw new Problem("A toy has no model.");
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    return this;
  }

  @Override
  public double logAt(Values values) {
    return logLikelihood.applyAsDouble(values);
  }

  @Override
  public Values start() {
    return starts.get(0);
  }

  @Override
  public long observations() {
    return 100;
  }

  @Override
  public boolean free(String entry) {
    return !entry.matches(".*\\[(\\d),\\1]");
  }
}
