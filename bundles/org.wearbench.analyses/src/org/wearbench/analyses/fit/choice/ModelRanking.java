package org.wearbench.analyses.fit.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.work.ProgressReporter;

/** Fitted models in the order of an information criterion, with the life that each gives. */
final class ModelRanking {
  private static final int MOST_DRAWN = 5;

  /** Plausible models whose B10 lives differ by more than this ratio leave the answer open. */
  private static final double WIDE = 1.25;

  /** A fitted model with its distance from the best, and its life or why it has none. */
  private record RankedModel(
      FittedCandidate fitted,
      double distance,
      Optional<LifeLaw> life,
      OptionalDouble b10,
      String remark) {}

  private final String criterion;
  private final double margin;
  private final boolean withLives;
  private final List<RankedModel> models;
  private final Run run;

  ModelRanking(
      List<FittedCandidate> fits,
      boolean bic,
      double margin,
      Optional<Function<Fit, Subject>> lives,
      Run run) {
    ToDoubleFunction<FittedCandidate> score =
        fitted -> bic ? fitted.maximum().bic() : fitted.maximum().aic();
    List<FittedCandidate> sorted = fits.stream().sorted(Comparator.comparingDouble(score)).toList();
    criterion = bic ? "BIC" : "AIC";
    this.margin = margin;
    this.run = run;
    withLives = lives.isPresent();
    ProgressReporter pace = new ProgressReporter("Lives of the models", sorted.size(), run);
    models =
        run.parallel(
            sorted.size(),
            i -> {
              pace.step();
              return place(
                  sorted.get(i),
                  score.applyAsDouble(sorted.get(i)) - score.applyAsDouble(sorted.get(0)),
                  lives);
            });
  }

  private static RankedModel place(
      FittedCandidate fitted, double distance, Optional<Function<Fit, Subject>> lives) {
    try {
      Optional<Subject> subject = lives.map(of -> of.apply(fitted.fit()));
      Optional<LifeLaw> life = subject.map(Subject::life);
      return new RankedModel(
          fitted,
          distance,
          life,
          life.stream().mapToDouble(law -> law.quantile(0.1)).findAny(),
          subject
              .map(Subject::timeStep)
              .filter(step -> step > 0)
              .map(step -> "Its lives are rounded up to steps of " + Digits.of(step) + ".")
              .orElse(""));
    } catch (Problem none) {
      return new RankedModel(
          fitted,
          distance,
          Optional.empty(),
          OptionalDouble.empty(),
          "It gives no life. " + none.text());
    }
  }

  FittedCandidate best() {
    return models.get(0).fitted();
  }

  void describe(String label, ResultBuilder result) {
    List<RankedModel> plausible =
        models.stream().filter(place -> place.distance() <= margin).toList();
    result.add(Quantity.of("plausible", "Plausible models", "", plausible.size())).add(table());
    best().maximum().describe(result);
    result
        .finding(
            label
                + ": of the "
                + Subjects.count(models.size(), "model")
                + " ranked, "
                + best().candidate().label()
                + " fits best. "
                + lives(plausible, result)
                + rival(result.units()))
        .info(
            "To use the best model, give the process "
                + best().candidate().recipe()
                + ". Its estimates: "
                + best().estimates()
                + ".")
        .info(
            "The models are ranked by "
                + criterion
                + " on the same "
                + best().scale()
                + ". A model is plausible within "
                + Digits.of(margin)
                + " of the best.");
    if (!withLives) {
      result.info("To compare lives, name a component as the subject, or give a threshold.");
    }
    models.stream()
        .filter(place -> place.life().isPresent())
        .findFirst()
        .ifPresent(first -> result.add(chart(first)));
  }

  /** Adds the spread of B10, and returns it as a sentence. */
  private String lives(List<RankedModel> plausible, ResultBuilder result) {
    OptionalDouble best = models.get(0).b10();
    DoubleSummaryStatistics spread =
        plausible.stream().flatMapToDouble(place -> place.b10().stream()).summaryStatistics();
    if (!models.get(0).remark().isEmpty()) {
      result.warn(
          "The best model is " + best().candidate().label() + ". " + models.get(0).remark());
    }
    if (spread.getCount() == 0) {
      return "";
    }
    Units units = result.units();
    best.ifPresent(
        life -> result.add(Quantity.of("b10", "B10 life under the best model", "{time}", life)));
    result
        .add(Quantity.of("b10Low", "Lowest B10 of the plausible models", "{time}", spread.getMin()))
        .add(
            Quantity.of(
                "b10High", "Highest B10 of the plausible models", "{time}", spread.getMax()));
    if (spread.getMax() > WIDE * spread.getMin()) {
      result.warn(
          "The data cannot choose between models that disagree on the life. Plan with the lowest"
              + " B10, or gather data nearer to failure.");
    }
    return (best.isPresent()
            ? "Its B10 life is " + units.show(best.getAsDouble(), "{time}")
            : "It gives no B10 life")
        + (plausible.size() == 1
            ? ", and no other model is plausible. "
            : ", and that of the "
                + Subjects.count(spread.getCount(), "plausible model")
                + " runs from "
                + units.show(spread.getMin(), "{time}")
                + " to "
                + units.show(spread.getMax(), "{time}")
                + ". ");
  }

  /** How the study's own process fares. */
  private String rival(Units units) {
    return models.stream()
        .filter(place -> place.fitted().candidate().own())
        .findFirst()
        .map(
            own ->
                own.distance() == 0
                    ? "It is the study's own model."
                    : "The study's own model, "
                        + own.fitted().candidate().label()
                        + ", is "
                        + (own.distance() <= margin ? "plausible too" : "not plausible")
                        + " ("
                        + criterion
                        + " higher by "
                        + Digits.of(own.distance(), 3)
                        + ")"
                        + (own.b10().isPresent()
                            ? ", and gives " + units.show(own.b10().getAsDouble(), "{time}")
                            : "")
                        + ".")
        .orElse("");
  }

  private Table table() {
    Table.Builder table =
        Table.builder("ranking", "Models, from the best down")
            .column("model", "Model", "")
            .column("parameters", "Parameters", "")
            .column("logLikelihood", "Log-likelihood", "")
            .column("aic", "AIC", "")
            .column("bic", "BIC", "")
            .column("difference", "Behind the best", "")
            .column("weight", "Weight", "")
            .column("b10", "B10", "{time}")
            .column("note", "Note", "");
    double total = models.stream().mapToDouble(place -> Math.exp(-place.distance() / 2)).sum();
    for (RankedModel place : models) {
      Maximum maximum = place.fitted().maximum();
      boolean onBound = maximum.doubts().stream().anyMatch(doubt -> !doubt.field().isEmpty());
      String note =
          Stream.of(
                  place.distance() <= margin ? "plausible" : "",
                  place.fitted().candidate().own() ? "in the study" : "",
                  onBound ? "on a bound" : "",
                  place.remark())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("; "));
      table.row(
          Cell.of(place.fitted().candidate().label()),
          Cell.of(maximum.parameters()),
          Cell.of(maximum.logLikelihood()),
          Cell.of(maximum.aic()),
          Cell.of(maximum.bic()),
          Cell.of(place.distance()),
          Cell.of(Math.rint(1e4 * Math.exp(-place.distance() / 2) / total) / 1e4),
          place.b10().isPresent() ? Cell.of(place.b10().getAsDouble()) : Cell.EMPTY,
          Cell.of(note));
    }
    return table.build();
  }

  private Chart chart(RankedModel first) {
    double[] ages = new LifeIntervals(first.life().orElseThrow(), 0, List.of(), run).times();
    List<Layer> layers = new ArrayList<>();
    for (RankedModel place : models) {
      boolean plausible = place.distance() <= margin;
      place
          .life()
          .filter(
              life -> plausible && layers.size() < MOST_DRAWN || place.fitted().candidate().own())
          .ifPresent(
              life ->
                  layers.add(
                      new Layer.Series(
                          place.fitted().candidate().label(),
                          plausible ? Layer.Style.LINE : Layer.Style.DASHED,
                          ages,
                          Grids.map(ages, life::reliability))));
    }
    return new Chart(
        "models",
        "Reliability under the plausible models",
        Axis.of("Age", "{time}"),
        Axis.of("Reliability", ""),
        layers);
  }
}
