package org.wearbench.analyses.fleet.forecast;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wearbench.analyses.Subjects;
import org.wearbench.analyses.fleet.StateRecords;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.ForecastSource;
import org.wearbench.support.policy.CompositePolicy;

/** Failures, replacements and cost of the units in service, for each coming period. */
public final class FleetForecast implements AnalysisKind {
  private static final int MOST_PERIODS = 1200;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Fleet forecast",
        "Failures, replacements and cost in each coming period, with prediction limits that allow for chance and for the error of the fit. It starts from the units of its dataset that still run, at their ages or from their readings. With a component or a system as its subject nothing is renewed; with a policy, units are renewed under it, and one that is overdue is replaced at once.",
        Parameter.number("horizon", "Horizon", "How far ahead to look.").positive().unit("{time}"),
        Parameter.number(
                "period",
                "Period",
                "The length of each period, such as a budget year. Left out, the horizon is one period.")
            .positive()
            .unit("{time}")
            .optional(),
        Parameter.number(
                "confidence", "Confidence", "The chance that a total falls within its limits.")
            .in(Domain.closed(0.5, 0.99))
            .byDefault("0.9"),
        Parameter.of(
                Parameter.Type.REFERENCE,
                "costs",
                "Prices",
                "For a subject that is no policy: the prices by which each failure costs corrective, or repair if it is repaired. Left out, the cost is 0.",
                "costs")
            .optional());
  }

  @Override
  public void validate(AnalysisTask task) {
    String type = task.study().element(task.subjectId()).type();
    if (!List.of("component", "system", "policy").contains(type)) {
      throw new Problem(
          "subject",
          "\""
              + task.subjectId()
              + "\" is a <"
              + type
              + ">. Name a component, a system or a policy.");
    }
    if (type.equals("policy") && task.values().has("costs")) {
      throw new Problem("costs", "A policy has its own prices. Remove costs.");
    }
    if (periods(task).count() > MOST_PERIODS) {
      throw new Problem(
          "period",
          "The horizon holds more than "
              + Digits.of(MOST_PERIODS)
              + " periods. Give a longer period or a shorter horizon.");
    }
  }

  private static ForecastPeriods periods(AnalysisTask task) {
    double horizon = task.values().number("horizon");
    return new ForecastPeriods(
        horizon, Math.min(horizon, task.values().optionalNumber("period").orElse(horizon)));
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    StudyView study = task.study();
    Optional<Solution> solution =
        Optional.of(task.subjectId())
            .filter(id -> study.element(id).type().equals("policy"))
            .map(id -> study.model(id, Solution.class));
    Costs costs = solution.map(own -> own.task().costs()).orElseGet(() -> prices(task));
    Optional<ForecastSource> source =
        solution.isPresent()
            ? solution.get().task().policy().as(ForecastSource.class)
            : study.model(task.subjectId(), Subject.class).as(ForecastSource.class);
    double confidence = task.values().number("confidence");
    PeriodForecast forecast;
    if (source.isPresent()) {
      Optional<Dataset> register = task.dataset().map(any -> task.data());
      source.get().remarks(register).forEach(result::add);
      forecast =
          new OwnFutures(
                  source.get(),
                  solution.map(Solution::decision).orElse(Values.NONE),
                  register,
                  periods(task),
                  task.run())
              .forecast(study, versions(task, OwnFutures.DRAWS, result), confidence);
    } else {
      forecast = ofUnits(task, solution, costs, result);
    }
    new ForecastReport(forecast, confidence, costs.criterion().discountRate() > 0).describe(result);
  }

  private static Costs prices(AnalysisTask task) {
    return task.values()
        .optionalText("costs")
        .map(id -> task.study().model(id, Costs.class))
        .orElse(new Costs(0, 0, 0, 0, 0));
  }

  private static PeriodForecast ofUnits(
      AnalysisTask task, Optional<Solution> solution, Costs costs, ResultBuilder result) {
    if (solution.flatMap(own -> own.task().policy().as(CompositePolicy.class)).isPresent()) {
      throw new Problem(
          "subject", "This policy has no rule for a single unit, and no forecast of its own.");
    }
    String id =
        solution.isPresent()
            ? task.study().element(task.subjectId()).attribute("subject")
            : task.subjectId();
    Optional<Rule> rule = solution.map(Solution::rule);
    Function<StudyView, FleetModel> modelIn =
        version -> {
          Subject named = version.model(id, Subject.class);
          return new FleetModel(
              solution.map(own -> own.task().policy().subject(named)).orElse(named),
              rule,
              costs,
              periods(task));
        };
    FleetModel model = modelIn.apply(task.study());
    Dataset records = data(task);
    Register register =
        StateRecords.of(task, model.subject(), records)
            .map(histories -> Register.of(histories, model.subject(), task.run(), result))
            .orElseGet(() -> Register.of(records, model.subject(), task.run(), result));
    result.add(Quantity.of("units", "Units in service", "", register.units()));
    describeRenewal(model, register, task.values().has("costs"), result);
    if (register.byAge()
        && register.byConditions().containsKey(Covariates.NONE)
        && FittedInput.of(task.study(), id).stream()
            .anyMatch(each -> each.fit().values().has("covariates"))) {
      result.warn(
          "Every unit is taken to run at the conditions of use of the model. To give each its own,"
              + " name a component as the subject, and put the covariates in the register.");
    }
    IndependentUnits units =
        new IndependentUnits(model, register, task.values().number("confidence"), task.run());
    List<StudyView> versions = versions(task, units.draws(), result);
    return units.forecast(
        task.run().parallel(versions.size(), i -> modelIn.apply(versions.get(i))));
  }

  private static Dataset data(AnalysisTask task) {
    return task.dataset().isPresent()
        ? task.data()
        : Subjects.fit(task.study(), task.subjectId()).flatMap(Fit::data).orElseGet(task::data);
  }

  private static void describeRenewal(
      FleetModel model, Register register, boolean priced, ResultBuilder result) {
    if (model.rule().isEmpty()) {
      result.info(
          (model.repaired()
                  ? "Each failure is repaired, and no unit is renewed."
                  : "Nothing is renewed, so each unit fails at most once.")
              + (priced ? "" : " For a cost, name costs, or a policy as the subject."));
    }
    model
        .rule()
        .flatMap(rule -> rule.as(ScheduledReplacement.class))
        .filter(shape -> Double.isFinite(shape.date()))
        .ifPresent(
            shape -> {
              result.add(
                  Quantity.of(
                      "overdue",
                      "Units overdue, and replaced at once",
                      "",
                      register.assets().stream()
                          .filter(asset -> asset.age() >= shape.date())
                          .mapToDouble(Asset::count)
                          .sum()));
              if (shape.keepsCalendar()) {
                result.info("Each unit's calendar is taken to have begun when it was new.");
              }
            });
  }

  /** The study under plausible values of the parameters; none if they are taken as certain. */
  private static List<StudyView> versions(AnalysisTask task, int count, ResultBuilder result) {
    StudyView study = task.study();
    for (String id : FittedInput.withoutUncertainty(study, task.subjectId())) {
      result.warn(
          "The estimator of \""
              + id
              + "\" gives no law for its error, so the limits do not allow for it.");
    }
    List<FittedInput> fits = FittedInput.of(study, task.subjectId());
    if (fits.isEmpty()) {
      result.info("The parameters are taken as certain, so the limits allow for chance alone.");
      return List.of();
    }
    List<StudyView> versions;
    try {
      versions = FittedInput.versions(study, fits, count, task.run(), result);
    } catch (Problem tooFew) {
      result.warn(
          "The limits are far too narrow: they allow for chance, but not for the error of the fit. "
              + tooFew.text());
      return List.of();
    }
    result.info(
        "The values are expectations at the estimates. The limits allow for chance and for the"
            + " error of the fit, through "
            + Digits.of(versions.size())
            + " draws of the parameters ("
            + FittedInput.methods(fits)
            + "), but not for a wrong choice of model.");
    return versions;
  }
}
