package org.wearbench.lifetimes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;

/** A life law as a process. It offers the law itself as a capability. */
record LifeModel(LifeKind kind, Values values) implements ProcessModel {
  private static final int MOST_MODES = 20;

  @Override
  public Subject mount(Mounting mounting) {
    Detection detection = LifeSubject.withoutLevels(mounting);
    return mounting
        .data()
        .flatMap(data -> data.as(LifetimeData.class))
        .filter(data -> values.has("covariates"))
        .<Subject>map(data -> new Conditioned(this, new Regression(data, values), detection))
        .orElseGet(() -> new LifeSubject(() -> kind.law(values), detection));
  }

  /** A component whose units in service each have a life of their own, from their covariates. */
  private static final class Conditioned extends LifeSubject implements Fleet {
    private final LifeModel model;
    private final Regression regression;

    Conditioned(LifeModel model, Regression regression, Detection detection) {
      super(() -> model.kind().law(model.values()), detection);
      this.model = model;
      this.regression = regression;
    }

    @Override
    public List<Member> members(Dataset data) {
      ParametricLife law = model.kind().law(model.values());
      double[] effects = regression.effects(model.values());
      return data.require(LifetimeData.class, "lifetimes").lives().stream()
          .filter(life -> !life.failed())
          .map(
              life ->
                  new Member(
                      "line " + life.line(),
                      life.count(),
                      life.lower(),
                      law.stretched(Regression.factor(regression.terms(life.covariates()), effects))
                          .after(life.lower())))
          .toList();
    }
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return ProcessModel.super.as(capability).or(() -> kind.law(values).as(capability));
  }

  @Override
  public void describe(Optional<Dataset> dataset, Run run, ResultBuilder result) {
    dataset
        .flatMap(any -> any.as(LifetimeData.class))
        .ifPresent(
            written -> {
              LifetimeData data = Modes.select(written, values);
              Regression regression = new Regression(data, values);
              regression.describe(values, result);
              Survival survival = Survival.of(regression.inUse(data, values), run);
              Optional<LifeLaw> law = Optional.of(kind.law(values));
              result.add(survival.chart(law)).add(kind.paper().plot(survival, law));
              List<String> modes = Modes.of(data);
              if (modes.size() > 1 && modes.size() <= MOST_MODES) {
                describeModes(data, modes, run, result);
              }
            });
  }

  private void describeModes(LifetimeData data, List<String> modes, Run run, ResultBuilder result) {
    Table.Builder table =
        Table.builder("modes", "Each failure mode on its own")
            .column("mode", "Mode", "")
            .column("failures", "Failures", "")
            .column("b10", "B10 life", "{time}")
            .column("medianLife", "Median life", "{time}")
            .column("fit", "Fit", "");
    List<Variants.Variant> forms = kind.variants(data, values);
    Settings open = forms.get(forms.size() - 1).settings();
    for (String mode : modes) {
      Cell failures =
          Cell.of(
              data.lives().stream()
                  .filter(life -> life.failed() && life.mode().equals(mode))
                  .mapToLong(LifetimeData.Life::count)
                  .sum());
      try {
        Values fitted =
            MostLikely.of(new FitTask(kind, open.fixing(Values.NONE.with("mode", mode)), data), run)
                .values();
        String parameters =
            open.unknowns().stream()
                .flatMap(unknown -> fitted.entries(unknown.parameter()).stream())
                .map(entry -> entry + " " + Digits.of(fitted.number(entry)))
                .collect(Collectors.joining(", "));
        table.row(
            Cell.of(mode),
            failures,
            Cell.of(kind.law(fitted).quantile(0.1)),
            Cell.of(kind.law(fitted).quantile(0.5)),
            Cell.of(parameters));
      } catch (Problem problem) {
        table.row(Cell.of(mode), failures, Cell.EMPTY, Cell.EMPTY, Cell.of(problem.text()));
      }
    }
    result
        .add(table.build())
        .info(
            "The fit pools "
                + modes.size()
                + " failure modes. To model them apart, make a process for each with the parameter mode, and join their components in series.");
  }
}
