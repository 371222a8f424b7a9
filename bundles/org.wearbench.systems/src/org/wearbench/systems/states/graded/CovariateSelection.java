package org.wearbench.systems.states.graded;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.support.fit.FitLookup;

/**
 * Which conditions act on which stage of a graded chain, by Akaike's criterion (Paroissin 2015,
 * section 2.2.2).
 */
public final class CovariateSelection implements AnalysisKind {
  /** Every model is fitted when their number times the cost of a likelihood is below this. */
  private static final double CHEAP = 2e5;

  private static final int MOST_PAIRS = 12;
  private static final int MOST_ROWS = 64;

  /**
   * Models within this of the least AIC are about as well supported (Burnham and Anderson 2002).
   */
  private static final double CLOSE = 2;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Select covariates",
        "Finds which of the covariates of a graded process speed up which stage, by AIC.",
        Parameter.choice(
            "search",
            "Search",
            "All fits every combination; stepwise adds covariates and then single effects while AIC"
                + " falls. Automatic fits all when that is quick.",
            "automatic",
            "all",
            "stepwise"));
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Fit fit = FitLookup.named(task, GradedKind.class, "graded");
    if (!fit.values().has("covariates") || fit.settings().unknown("effects").isEmpty()) {
      throw new Problem(
          "subject",
          "There is nothing to select. Name the candidates in the covariates of the process, and"
              + " leave its effects open.");
    }
    Search search =
        new Search(new FitTask(fit.kind(), fit.settings(), FitLookup.data(fit)), task.run());
    String way = task.values().text("search");
    boolean all =
        way.equals("all")
            || way.equals("automatic")
                && search.pairs <= MOST_PAIRS
                && Math.scalb(search.task.likelihood().cost(), search.pairs) <= CHEAP;
    if (all && search.pairs > MOST_PAIRS) {
      throw new Problem(
          "search",
          "With "
              + search.pairs
              + " effects there are too many combinations to fit. Search stepwise.");
    }
    if (all) {
      search.best(
          IntStream.range(0, 1 << search.pairs)
              .mapToObj(bits -> BitSet.valueOf(new long[] {bits}))
              .toList());
    } else {
      search.stepwise();
    }
    List<Candidate> ranked =
        search.tried.values().stream().sorted(Comparator.comparingDouble(Candidate::aic)).toList();
    describe(ranked, search, result);
    result.info(
        all
            ? "Every combination was fitted."
            : "The search was stepwise, so it may have missed the best combination.");
  }

  private static void describe(List<Candidate> ranked, Search search, ResultBuilder result) {
    Candidate best = ranked.get(0);
    Values values = best.fit().orElseThrow(() -> new Problem(best.fault())).values();
    Table.Builder table =
        Table.builder("models", ranked.size() > MOST_ROWS ? "The best models" : "Models")
            .column("model", "Effects", "")
            .column("acting", "Acting", "")
            .column("parameters", "Parameters", "")
            .column("logLikelihood", "Log-likelihood", "")
            .column("aic", "AIC", "")
            .column("difference", "Above the best", "");
    ranked.stream()
        .filter(candidate -> candidate.fit().isPresent())
        .limit(MOST_ROWS)
        .forEach(
            candidate ->
                table.row(
                    Cell.of(search.words(candidate.acting())),
                    Cell.of(search.matrix(candidate.acting()).text()),
                    Cell.of(candidate.parameters()),
                    Cell.of(candidate.fit().orElseThrow().logLikelihood()),
                    Cell.of(candidate.aic()),
                    Cell.of(candidate.aic() - best.aic())));
    result
        .add(Quantity.of("aic", "Least AIC", "", best.aic()))
        .add(Quantity.of("models", "Models fitted", "", ranked.size()))
        .add(table.build());
    search
        .task
        .settings()
        .unknowns()
        .forEach(
            open ->
                values
                    .entries(open.parameter())
                    .forEach(
                        entry ->
                            result.add(
                                Quantity.of(open.parameter(), entry, values.number(entry)))));
    long close =
        ranked.stream().filter(candidate -> candidate.aic() < best.aic() + CLOSE).count() - 1;
    result
        .finding(
            "The grades are best explained by "
                + search.words(best.acting())
                + (close > 0 ? "; other models that fit about as well: " + close : "")
                + ".")
        .info(
            "To use this model, give the process acting = \""
                + search.matrix(best.acting()).text()
                + "\".");
    List<Candidate> lost = ranked.stream().filter(candidate -> candidate.fit().isEmpty()).toList();
    if (!lost.isEmpty()) {
      result.warn(
          lost.size()
              + " of the models had no estimate and are not ranked, such as that with "
              + search.words(lost.get(0).acting())
              + ". "
              + lost.get(0).fault());
    }
  }

  /** A model, whose set bits are the acting pairs of a stage and a covariate. */
  private record Candidate(BitSet acting, int parameters, Optional<MostLikely> fit, String fault) {
    double aic() {
      return fit.map(found -> 2 * parameters - 2 * found.logLikelihood())
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  private static final class Search {
    private final FitTask task;
    private final Run run;
    private final List<String> names;
    private final int stages;
    private final int pairs;
    private final Map<BitSet, Candidate> tried = new LinkedHashMap<>();

    Search(FitTask task, Run run) {
      this.task = task;
      this.run = run;
      names = GradedKind.covariates(task.settings().given());
      stages = task.settings().given().integer("grades");
      pairs = stages * names.size();
    }

    void stepwise() {
      Candidate whole =
          descend(
              best(List.of(new BitSet())),
              acting ->
                  IntStream.range(0, names.size())
                      .mapToObj(
                          j -> changed(acting, copy -> copy.set(j * stages, (j + 1) * stages)))
                      .toList());
      descend(
          whole,
          acting ->
              IntStream.range(0, pairs)
                  .mapToObj(pair -> changed(acting, copy -> copy.flip(pair)))
                  .toList());
    }

    private static BitSet changed(BitSet acting, Consumer<BitSet> change) {
      BitSet copy = new BitSet();
      copy.or(acting);
      change.accept(copy);
      return copy;
    }

    private Candidate descend(Candidate from, Function<BitSet, List<BitSet>> neighbours) {
      Candidate next = best(neighbours.apply(from.acting()));
      return next.aic() < from.aic() ? descend(next, neighbours) : from;
    }

    Candidate best(List<BitSet> models) {
      List<BitSet> fresh =
          models.stream().filter(model -> !tried.containsKey(model)).distinct().toList();
      run.parallel(
              fresh.size(),
              i -> {
                run.progress("Fitting combinations of covariates", (double) i / fresh.size());
                return fit(fresh.get(i));
              })
          .forEach(candidate -> tried.put(candidate.acting(), candidate));
      return tried.values().stream()
          .filter(candidate -> models.contains(candidate.acting()))
          .min(Comparator.comparingDouble(Candidate::aic))
          .orElseThrow();
    }

    private Candidate fit(BitSet acting) {
      int parameters =
          acting.cardinality() + (task.settings().unknown("intercepts").isPresent() ? stages : 0);
      try {
        return new Candidate(
            acting,
            parameters,
            Optional.of(
                MostLikely.of(
                    new FitTask(
                        task.kind(),
                        task.settings().fixing(Values.NONE.with("acting", matrix(acting))),
                        task.data()),
                    run)),
            "");
      } catch (Problem none) {
        return new Candidate(acting, parameters, Optional.empty(), none.text());
      }
    }

    Value matrix(BitSet acting) {
      double[][] rows = new double[stages][names.size()];
      acting.stream().forEach(pair -> rows[pair % stages][pair / stages] = 1);
      return Value.Numbers.of(rows);
    }

    String words(BitSet acting) {
      return acting.isEmpty()
          ? "no covariate"
          : acting.stream()
              .mapToObj(
                  pair ->
                      names.get(pair / stages) + " on " + pair % stages + "→" + (pair % stages + 1))
              .collect(Collectors.joining(", "));
    }
  }
}
