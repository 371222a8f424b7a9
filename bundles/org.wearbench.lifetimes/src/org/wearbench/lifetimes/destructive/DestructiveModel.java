package org.wearbench.lifetimes.destructive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;

/** A destructive degradation with all its parameters. Its component is known by its life alone. */
record DestructiveModel(Values values) implements ProcessModel {
  /** A smaller share of units past the threshold when new moves no figure in the digits shown. */
  private static final double NOTABLE = 1e-4;

  private static final int LINE_POINTS = 41;

  /** More sets of conditions than this are drawn as one, without their lines. */
  private static final int MOST_LEVELS = 8;

  private static final int MOST_DOTS = 500;

  private static final class TestedComponent extends LifeSubject {
    private final DestructiveLife law;
    private final Optional<ToDoubleFunction<Covariates>> slowing;

    TestedComponent(
        DestructiveLife law, Optional<ToDoubleFunction<Covariates>> slowing, Detection detection) {
      super(() -> law, detection);
      this.law = law;
      this.slowing = slowing;
    }

    @Override
    public Subject under(Covariates conditions) {
      return slowing.isEmpty() || conditions.byName().isEmpty()
          ? this
          : new TestedComponent(
              new DestructiveLife(
                  law.gap(),
                  law.speed() / slowing.get().applyAsDouble(conditions),
                  law.exponent(),
                  law.sd()),
              Optional.empty(),
              detection());
    }

    @Override
    public void describe(Run run, ResultBuilder result) {
      if (law.failure(0) > NOTABLE) {
        result.warn(
            "Under this model "
                + Digits.percent(law.failure(0))
                + " of new units are already past the threshold, and are taken to fail at once."
                + (law.gap() > 0
                    ? ""
                    : " The values move away from the threshold: check it, and the sign of the slope."));
      }
    }
  }

  @Override
  public Subject mount(Mounting mounting) {
    if (mounting.start().isPresent()) {
      throw new Problem(
          "start", "The start is a parameter of this process. Remove it from the component.");
    }
    double threshold =
        mounting
            .threshold()
            .orElseThrow(
                () ->
                    new Problem(
                        "threshold",
                        "There is no threshold. Give the value at which a unit has failed."));
    if (values.flag("logValue") && threshold <= 0) {
      throw new Problem(
          "threshold",
          "With logValue the values never reach 0. Give a threshold above 0, on the scale of the data.");
    }
    double slope = values.number("slope");
    if (slope == 0) {
      throw new Problem(
          "process", "Its slope is 0, so the values never change and there is no life.");
    }
    double gap =
        Math.signum(slope)
            * ((values.flag("logValue") ? Math.log(threshold) : threshold)
                - values.number("start"));
    Optional<ToDoubleFunction<Covariates>> slowing =
        mounting
            .data()
            .filter(any -> values.has("covariates"))
            .map(data -> new Lazy<>(() -> new Specimens(data, values).acceleration()))
            .map(acceleration -> conditions -> acceleration.get().factor(conditions, values));
    return new TestedComponent(
        new DestructiveLife(gap, Math.abs(slope), values.number("exponent"), values.number("sd")),
        slowing,
        mounting.detection());
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    if (data.isPresent()) {
      Specimens specimens = new Specimens(data.get(), values);
      specimens.acceleration().describe(values, "the time^exponent that a change takes", result);
      result.add(chart(specimens));
    }
  }

  private Chart chart(Specimens specimens) {
    AccelerationModel acceleration = specimens.acceleration();
    Map<String, List<Specimens.Batch>> levels = new LinkedHashMap<>();
    for (Specimens.Batch batch : specimens.batches()) {
      String name =
          acceleration.size() == 0
              ? "Specimens"
              : batch.time() == 0 ? "New" : acceleration.label(batch.conditions());
      levels.computeIfAbsent(name, any -> new ArrayList<>()).add(batch);
    }
    double longest =
        specimens.batches().stream().mapToDouble(Specimens.Batch::time).max().orElseThrow();
    MeanPath path = MeanPath.of(values, acceleration);
    List<Layer> layers = new ArrayList<>();
    if (acceleration.size() == 0 || levels.size() > MOST_LEVELS) {
      layers.add(dots("Specimens", specimens.batches()));
    } else {
      levels.forEach(
          (name, batches) -> {
            layers.add(dots(name, batches));
            Specimens.Batch last = batches.get(batches.size() - 1);
            if (last.time() > 0) {
              layers.add(median(name, path, last.terms(), last.time()));
            }
          });
    }
    layers.add(
        median(
            acceleration.size() == 0 ? "Median" : "Median in use",
            path,
            new double[acceleration.size()],
            longest));
    return new Chart(
        "specimens",
        "Specimens, with the fitted median",
        Axis.of("Age", "{time}"),
        values.flag("logValue")
            ? Axis.logarithmic(values.text("value"), "")
            : Axis.of(values.text("value"), ""),
        layers);
  }

  private Layer median(String name, MeanPath path, double[] terms, double end) {
    double[] times = Grids.map(Grids.linear(0, 1, LINE_POINTS), share -> end * share * share);
    return Layer.line(name, times, Grids.map(times, time -> shown(path.at(time, terms))));
  }

  private Layer dots(String name, List<Specimens.Batch> batches) {
    int stride =
        1 + batches.stream().mapToInt(batch -> batch.measurements().size()).sum() / MOST_DOTS;
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    int passed = 0;
    for (Specimens.Batch batch : batches) {
      for (Specimens.Measurement each : batch.measurements()) {
        if (passed++ % stride == 0) {
          x.add(batch.time());
          y.add(shown(each.value()));
        }
      }
    }
    return new Layer.Series(name, Layer.Style.POINTS, x.build().toArray(), y.build().toArray());
  }

  private double shown(double level) {
    return values.flag("logValue") ? Math.exp(level) : level;
  }
}
