package org.wearbench.analyses.fit.groups;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.MostLikely;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.AccelerationModel;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.life.LifeLawKind;
import org.wearbench.core.life.ProbabilityPlot;
import org.wearbench.core.life.SurvivalEstimate;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.support.fit.FitLookup;

/** Tests a model for each group of units against one for all. */
public final class CompareGroups implements AnalysisKind {
  private static final double SIGNIFICANT = 0.05;

  /** With fewer failures in a group, the chi-square law is too quick to find a difference. */
  private static final int THIN = 10;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Comparison of groups",
        "Whether groups of units differ, such as those of two suppliers. It fits the process that is its subject to each group, and tests that against one fit to all by the likelihood ratio. Lives also get the log-rank test, which needs no law, and one probability plot.",
        Parameter.of(
            Parameter.Type.TEXT,
            "by",
            "Column",
            "The column of the data that names each unit's group."));
  }

  @Override
  public void validate(AnalysisTask task) {
    if (Subjects.behind(task.study(), task.subjectId(), "process").isEmpty()) {
      throw new Problem(
          "subject", "This analysis needs a process that is fitted to data. Name one.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Fit fit = Subjects.fit(task.study(), task.subjectId()).orElseThrow();
    if (fit.settings().unknowns().isEmpty()) {
      throw new Problem(
          "subject",
          "Every parameter of the process is given, so its groups cannot differ. Leave some to be found.");
    }
    FitTask pooled = pooled(fit, task.dataset().isPresent() ? task.data() : FitLookup.data(fit));
    String column = task.values().text("by");
    if (Stream.of(pooled.settings().given().optionalText("covariates").orElse("").split(","))
        .anyMatch(name -> name.strip().equalsIgnoreCase(column))) {
      throw new Problem(
          "by",
          "\""
              + column
              + "\" is a covariate of the process. Compare the groups of a process without it.");
    }
    List<Map.Entry<String, Dataset>> parts =
        List.copyOf(Group.split(pooled.data(), column).entrySet());
    Run run = task.run();
    List<Group> groups =
        run.parallel(
            parts.size(),
            i -> Group.fitted(parts.get(i).getKey(), pooled.with(parts.get(i).getValue()), run));
    groups.stream()
        .filter(group -> group.fit().isEmpty())
        .forEach(
            group ->
                result.warn("The group \"" + group.name() + "\" has no fit. " + group.fault()));
    Optional<LifeLawKind> law = fit.kind().as(LifeLawKind.class);
    testLikelihood(pooled, groups, column, run, result);
    result.add(table(pooled, groups, law));
    if (law.isPresent()) {
      testRanks(groups, pooled.settings().given().has("covariates"), result);
      result.add(plot(law.get(), groups, run));
      if (groups.stream().anyMatch(group -> group.failures() < THIN)) {
        result.warn(
            "A group has fewer than "
                + THIN
                + " failures, so the p-values are rough, and may be too small.");
      }
    }
  }

  /** The failure mode and the conditions of use are settled once, for all groups. */
  private static FitTask pooled(Fit fit, Dataset written) {
    Optional<LifetimeData> lives = written.as(LifetimeData.class);
    if (lives.isEmpty()) {
      return new FitTask(fit.kind(), fit.settings(), written);
    }
    Values given = fit.settings().given();
    LifetimeData data = FailureModes.select(lives.get(), given);
    Settings settings = fit.settings().dropping("mode");
    return new FitTask(
        fit.kind(),
        given.has("covariates")
            ? settings.fixing(
                Values.NONE.with("conditions", AccelerationModel.of(data, given).conditions()))
            : settings,
        data);
  }

  private static void testLikelihood(
      FitTask task, List<Group> groups, String column, Run run, ResultBuilder result) {
    Maximum all = MostLikely.of(task, run).estimate().as(Maximum.class).orElseThrow();
    double apart = 0;
    int degrees = -all.parameters();
    for (Group group : groups) {
      Optional<Maximum> own =
          group
              .fit()
              .flatMap(fit -> fit.estimate().as(Maximum.class))
              .filter(found -> found.likelihood().basis().equals(all.likelihood().basis()));
      if (own.isEmpty() && !fitsEverBetter(task, group)) {
        result.warn(
            "There is no likelihood ratio, since \""
                + group.name()
                + "\" has no fit like that of the whole.");
        return;
      }
      apart += own.map(Maximum::logLikelihood).orElse(0.0);
      degrees += own.orElse(all).parameters();
    }
    double ratio = Math.max(0, 2 * (apart - all.logLikelihood()));
    double chance = IncompleteGamma.upper(degrees / 2.0, ratio / 2);
    result
        .add(Quantity.of("likelihoodRatio", "Likelihood-ratio chi-square", "", ratio))
        .add(Quantity.of("degreesOfFreedom", "Its degrees of freedom", "", degrees))
        .add(Quantity.of("pValue", "Its p-value", "", chance))
        .finding(
            chance < SIGNIFICANT
                ? "The groups by "
                    + column
                    + " differ (p = "
                    + Digits.of(chance, 2)
                    + "): give each a model of its own."
                : "The data do not show that the groups by "
                    + column
                    + " differ (p = "
                    + Digits.of(chance, 2)
                    + ").");
  }

  /** Without failures, ever longer lives take the log-likelihood of a group up to 0. */
  private static boolean fitsEverBetter(FitTask task, Group group) {
    return group.data().as(LifetimeData.class).isPresent()
        && group.failures() == 0
        && Settings.defaults(task.kind().declaration()).unknowns().stream()
            .noneMatch(each -> task.settings().given().has(each.name()));
  }

  private static void testRanks(List<Group> groups, boolean covariates, ResultBuilder result) {
    List<LifetimeData> lives = groups.stream().map(Group::lives).toList();
    if (lives.stream()
        .flatMap(data -> data.lives().stream())
        .anyMatch(life -> life.failed() && !life.exact())) {
      result.info("There is no log-rank test, which needs the age of every failure.");
      return;
    }
    LogRank test = LogRank.of(lives);
    if (test.degrees() == 0) {
      result.info("There is no log-rank test: no failure came while two groups were at risk.");
      return;
    }
    Table.Builder table =
        Table.builder("logRank", "Failures, against those expected if the groups were alike")
            .column("group", "Group", "")
            .column("observed", "Observed", "")
            .column("expected", "Expected", "");
    for (int i = 0; i < groups.size(); i++) {
      table.row(groups.get(i).name(), groups.get(i).failures(), test.expected()[i]);
    }
    result
        .add(Quantity.of("logRank", "Log-rank chi-square", "", test.chiSquare()))
        .add(
            Quantity.of(
                "logRankPValue",
                "Its p-value",
                "",
                IncompleteGamma.upper(test.degrees() / 2.0, test.chiSquare() / 2)))
        .add(table.build());
    if (covariates) {
      result.warn("The log-rank test takes the ages as they stand, whatever the covariates.");
    }
  }

  private static Table table(FitTask task, List<Group> groups, Optional<LifeLawKind> law) {
    Table.Builder table =
        Table.builder("groups", "Each group on its own")
            .column("group", "Group", "")
            .column("units", "Units", "");
    Map<String, ToDoubleFunction<Values>> figures = new LinkedHashMap<>();
    Values shown =
        groups.stream()
            .flatMap(group -> group.fit().stream())
            .findFirst()
            .map(MostLikely::values)
            .orElse(Values.NONE);
    for (Unknown unknown : task.settings().unknowns()) {
      // The effects of words may stand in another order in each group.
      if (shown.has(unknown.name()) && !unknown.name().equals("effects")) {
        for (String entry : shown.entries(unknown.parameter())) {
          table.column(
              entry,
              Quantity.of(unknown.parameter(), entry, 0).label(),
              unknown.parameter().unit());
          figures.put(entry, values -> values.number(entry));
        }
      }
    }
    if (law.isPresent()) {
      table.column("b10", "B10 life", "{time}").column("medianLife", "Median life", "{time}");
      figures.put("b10", values -> law.get().law(values).quantile(0.1));
      figures.put("medianLife", values -> law.get().law(values).quantile(0.5));
    }
    for (Group group : groups) {
      table.row(
          Stream.concat(
                  Stream.of(Cell.of(group.name()), Cell.of(group.units())),
                  figures.values().stream()
                      .map(
                          figure ->
                              group
                                  .fit()
                                  .map(fit -> Cell.of(figure.applyAsDouble(fit.values())))
                                  .orElse(Cell.EMPTY)))
              .toArray(Cell[]::new));
    }
    return table.build();
  }

  private static Chart plot(LifeLawKind kind, List<Group> groups, Run run) {
    ProbabilityPlot plot = new ProbabilityPlot(kind.paper());
    for (Group group : groups) {
      LifetimeData lives =
          group
              .fit()
              .map(
                  fit ->
                      AccelerationModel.of(group.lives(), fit.values())
                          .inUse(group.lives(), fit.values()))
              .orElse(group.lives());
      ProbabilityPlot.Points points = SurvivalEstimate.of(lives, run).points();
      plot.points(group.name(), points);
      group
          .fit()
          .ifPresent(
              fit ->
                  plot.line(
                      group.name(),
                      method -> group.name(),
                      kind::law,
                      fit.estimate(),
                      points,
                      run));
    }
    return plot.chart();
  }
}
