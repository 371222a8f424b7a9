package org.wearbench.engine.ranking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.policy.PolicyExplanation;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.policy.RobustPlan;
import org.wearbench.support.study.Comparison;

/** Says what to do, what it costs and saves, and how sure that is. */
final class Recommendation {
  private static final String RATE = "{money}/{time}";

  /** A planner's figures have three digits. */
  private static final MathContext PLANNING = new MathContext(3);

  /** A smaller share of the cost is not worth stating. */
  private static final double SLIGHT = 1e-4;

  private final Ranking ranking;
  private final Ranking.Entry winner;
  private final RankingInputs inputs;
  private final Units units;
  private final PlanChoice choice;
  private final RoundedPlan plan;
  private final Solution solution;
  private final String subject;
  private final OptionalDouble year;

  Recommendation(Ranking ranking, Ranking.Entry winner, RankingInputs inputs, Units units) {
    this.ranking = ranking;
    this.winner = winner;
    this.inputs = inputs;
    this.units = units;
    choice = PlanChoice.of(ranking, winner, inputs);
    plan = choice.plan();
    solution = plan.solution();
    subject = winner.policy().attribute("subject").strip();
    year = inputs.study().usePerYear();
  }

  /** Adds the figures and the remarks, and returns the advice, which starts in lower case. */
  String describe(ResultBuilder result) {
    Optional<Baseline> baseline =
        choice
            .baseline()
            .filter(
                other ->
                    other.solution() != solution
                        && other.rate().value() > 0
                        && !Ranking.tied(other.rate(), plan.rate()));
    Optional<CostInterval> interval =
        RankingInputs.attempt(
            () ->
                CostInterval.of(
                    plan,
                    baseline,
                    choice.entry().policy().id(),
                    subject,
                    inputs.view(),
                    inputs.run()));
    values(baseline, interval, result);
    if (plan.isRounded()) {
      result
          .add(Message.info(rounding()).withKey(Comparison.ROUNDING))
          .add(settings(result.units()));
    }
    result.add(Message.info(confidence(baseline, interval)).withKey(Comparison.CONFIDENCE));
    result.add(
        Message.info(
                basis()
                    + (choice.baseline().isPresent()
                        ? ""
                        : " No saving is given, since no policy is marked as today's practice and running to failure has no cost rate."))
            .withKey(Comparison.BASIS));
    return Stream.of(
            action(), cost(), baseline.map(this::saving).orElseGet(this::noSaving), rivals())
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  private String basis() {
    String opening =
        "Costs are "
            + (solution.task().costs().criterion().longRun() ? "long-run means" : "means from new")
            + " for one "
            + (inputs.view().element(subject).type().equals("component") ? "unit" : "system")
            + " in service";
    if (year.isEmpty()) {
      return opening
          + ". For costs a year, give the study its use in a year ("
          + StudySpec.USE_PER_YEAR
          + ").";
    }
    return opening
        + (year.getAsDouble() == 1
            ? "."
            : ", which runs " + units.show(year.getAsDouble(), "{time}") + " a year.");
  }

  private void values(
      Optional<Baseline> baseline, Optional<CostInterval> interval, ResultBuilder result) {
    Approximation rate = plan.rate();
    String method = Digits.percent(CostInterval.LEVEL) + " from the covariance of the fit";
    BiFunction<Quantity, Double, Quantity> ranged =
        (value, size) ->
            interval
                .map(
                    found ->
                        value.withInterval(
                            size * found.cost().lower(), size * found.cost().upper(), method))
                .orElse(value);
    result.add(
        ranged.apply(Quantity.of("costRate", "Cost rate of the plan", RATE, rate), rate.value()));
    year.ifPresent(
        length ->
            result.add(
                ranged.apply(
                    Quantity.of("annualCost", "Cost a year", "{money}", rate.times(length)),
                    rate.value() * length)));
    if (plan.isRounded()) {
      result.add(
          Quantity.of("roundingCost", "Cost of rounding", "%", plan.extra(SLIGHT).times(100)));
    }
    baseline.ifPresent(
        other -> {
          Approximation saving = other.rate().plus(rate.times(-1));
          result
              .add(
                  Quantity.of(
                      "baselineCostRate", "Cost rate of " + other.name(), RATE, other.rate()))
              .add(Quantity.of("saving", "Saving on " + other.name(), RATE, saving));
          year.ifPresent(
              length ->
                  result.add(
                      Quantity.of(
                          "annualSaving",
                          "Saving a year on " + other.name(),
                          "{money}",
                          saving.times(length))));
        });
  }

  /** What to do, after what the policy has to say about an edge. */
  private String action() {
    String instruction = instruction(plan.settings());
    String name = PolicyRanking.name(choice.entry());
    String verdict =
        choice.overruled()
            ? ""
            : String.join(" ", PolicyExplanation.of(solution, units).verdicts());
    if (verdict.isEmpty()) {
      return instruction + " (the policy " + name + ").";
    }
    String opening = verdict.substring(0, 1).toLowerCase(Locale.ROOT) + verdict.substring(1);
    String exact = instruction(solution.decision());
    return verdict.contains(exact)
        ? opening.replace(exact, instruction) + " That is the best form of " + name + "."
        : opening + " As it stands, " + name + " would " + instruction + ".";
  }

  private String cost() {
    Criterion criterion = solution.task().costs().criterion();
    String rate =
        units.show(plan.rate().value(), RATE)
            + (units.time().isEmpty() ? " per unit of time" : "")
            + alsoYearly(plan.rate().value())
            + prices();
    return solution
        .evaluation()
        .total()
        .map(
            total ->
                "It comes to "
                    + (criterion.discountRate() > 0 ? "a discounted cost of " : "a mean total of ")
                    + units.show(total.cost().value() * plan.factor(), "{money}")
                    + (Double.isFinite(criterion.horizon())
                        ? " over " + units.show(criterion.horizon(), "{time}")
                        : "")
                    + ", the same as a steady "
                    + rate
                    + ".")
        .orElse("It comes to a cost of " + rate + ".");
  }

  /** Their name may be a warning in itself, as that of placeholders is. */
  private String prices() {
    String name =
        inputs.view().element(winner.policy().attribute("costs").strip()).attribute("name");
    boolean saysSo = name.matches("(?is).*\\b(prices|costs)\\b.*");
    return name.isBlank() ? "" : " (" + (saysSo ? "" : "prices: ") + name + ")";
  }

  private String saving(Baseline other) {
    double saved = other.rate().value() - plan.rate().value();
    boolean admitted =
        other.solution().task().costs().criterion().admits(other.solution().evaluation());
    return "That is "
        + Digits.percent(Math.abs(saved) / other.rate().value())
        + (saved > 0 ? " less than " : " more than ")
        + other.name()
        + (admitted ? "" : ", which breaks a constraint")
        + (saved > 0 ? yearly(saved, ", a saving of ") : "")
        + ".";
  }

  private String noSaving() {
    return choice
        .baseline()
        .filter(Baseline::current)
        .map(
            other ->
                other.solution() == solution
                    ? "That is today's practice."
                    : "It saves nothing that can be measured on today's practice.")
        .orElse("");
  }

  /** Why this plan, and not another. */
  private String rivals() {
    if (choice.overruled()) {
      RobustPlan robust = choice.robust().orElseThrow();
      return "The uncertainty favours this plan: over the plausible values it costs "
          + Digits.percent(robust.gain())
          + " less on average than "
          + (choice.entry() == winner
              ? "the settings that are"
              : PolicyRanking.name(winner) + ", which is")
          + " cheapest if the estimates are exactly right.";
    }
    List<Ranking.Entry> others =
        ranking.entries().stream().filter(entry -> entry.rank() > 0 && entry != winner).toList();
    List<String> tied =
        others.stream()
            .filter(entry -> entry.rank() == 1)
            .map(entry -> PolicyRanking.name(entry))
            .toList();
    if (!tied.isEmpty()) {
      return "It ties with "
          + String.join(" and ", tied)
          + ", as the difference is within the error.";
    }
    return others.stream()
        .limit(1)
        .filter(
            next ->
                choice.baseline().filter(other -> other.solution() == next.solution()).isEmpty())
        .map(
            next ->
                "At its best the policy costs "
                    + Digits.percent(PolicyRanking.gain(winner, next))
                    + " less than "
                    + PolicyRanking.name(next)
                    + ", the next best.")
        .findFirst()
        .orElse("");
  }

  private String rounding() {
    double extra = plan.extra() * plan.rate().value() / (1 + plan.extra());
    boolean slight = plan.extra() < SLIGHT;
    return "The settings are rounded, which "
        + (slight
            ? "adds less than " + Digits.percent(SLIGHT) + " to the cost"
            : "adds " + Digits.percent(plan.extra()) + " to the cost" + yearly(extra, ", or "))
        + ".";
  }

  private Table settings(Units expanding) {
    Table.Builder table =
        Table.builder("plan", "The recommended settings")
            .column("setting", "Setting", "")
            .column("recommended", "Recommended", "")
            .column("exact", "Before rounding", "");
    for (Variable variable : solution.search().variables()) {
      Quantity named =
          Quantity.of(
              solution.task().settings().unknown(variable.name()).orElseThrow().parameter(),
              variable.name(),
              0);
      table.row(
          Axis.of(named.label(), expanding.expand(named.unit())).caption(),
          plan.settings().number(variable.name()),
          plan.exact().number(variable.name()));
    }
    return table.build();
  }

  private String confidence(Optional<Baseline> baseline, Optional<CostInterval> interval) {
    List<String> sentences = new ArrayList<>();
    double rate = plan.rate().value();
    if (choice.robust().isPresent()) {
      RobustPlan robust = choice.robust().get();
      Quantity.Interval range = robust.range(choice.overruled());
      sentences.add(
          "Over the plausible values, the cost lies "
              + between(range.lower(), range.upper())
              + " in "
              + range.method()
              + ".");
      if (!choice.overruled()) {
        sentences.add(
            "No other plan is more than "
                + Digits.percent(PlanChoice.MATERIAL)
                + " cheaper on average.");
      }
    } else if (interval.isPresent()) {
      CostInterval.Factors cost = interval.get().cost();
      sentences.add(
          "With about "
              + Digits.percent(CostInterval.LEVEL)
              + " confidence, the cost lies "
              + between(rate * cost.lower(), rate * cost.upper())
              + ".");
    } else {
      sentences.add(
          FittedInput.of(inputs.view(), subject).isEmpty()
              ? "The cost is only as sure as the parameters, which are taken as known. To allow for doubt about them, add an analysis of the uncertainty of the decision."
              : "The cost takes the estimated parameters as exact. To see how sure it is, add an analysis of the uncertainty of the decision.");
    }
    baseline.ifPresent(
        other ->
            interval
                .flatMap(CostInterval::ratio)
                .filter(ratio -> other.rate().value() > rate)
                .ifPresent(
                    ratio -> {
                      double share = rate / other.rate().value();
                      double least = 1 - share * ratio.upper();
                      sentences.add(
                          least > 0
                              ? "The fit puts the saving between "
                                  + Digits.percent(least)
                                  + " and "
                                  + Digits.percent(1 - share * ratio.lower())
                                  + "."
                              : "The saving is not certain: for all that the data show, the plan may cost "
                                  + Digits.percent(-least)
                                  + " more than "
                                  + other.name()
                                  + ".");
                    }));
    if (choice.robust().isEmpty() && interval.isPresent()) {
      sentences.add(
          "This allows for the amount of data, and takes the model and the prices as right.");
    }
    if (plan.rate().simulated() && rate > 0) {
      sentences.add(
          "The cost is simulated, with a standard error of "
              + Digits.percent(plan.rate().error() / rate)
              + ".");
    }
    return String.join(" ", sentences);
  }

  private String between(double lower, double upper) {
    double length = year.orElse(1);
    return "between "
        + planning(lower * length)
        + " and "
        + (year.isPresent()
            ? units.show(planning(upper * length), "{money}") + " a year"
            : units.show(planning(upper), RATE));
  }

  private String alsoYearly(double rate) {
    return year.equals(OptionalDouble.of(1)) ? "" : yearly(rate, ", or ");
  }

  private String yearly(double rate, String opening) {
    return year.isPresent()
        ? opening + units.show(planning(rate * year.getAsDouble()), "{money}") + " a year"
        : "";
  }

  private static String planning(double amount) {
    return Digits.of(
        Double.isFinite(amount) ? new BigDecimal(amount).round(PLANNING).doubleValue() : amount);
  }

  private String instruction(Values settings) {
    return solution.task().policy().instruction(settings, units);
  }
}
