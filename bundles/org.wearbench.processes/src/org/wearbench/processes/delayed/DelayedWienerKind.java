package org.wearbench.processes.delayed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.MomentEstimation;
import org.wearbench.core.fit.Variants;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.ProcessKind;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.processes.law.DescribedProcess;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.wiener.WienerKind;

/**
 * The Wiener process with a random initiation time. Its moments are the separate estimators of
 * Paroissin (2015, section 3.5.2).
 */
public final class DelayedWienerKind implements ProcessKind, MomentEstimation, Variants {
  private static final String FIRST_CHANGE = "firstChange";

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "Delayed Wiener process",
            "Nothing happens until a random time, such as the breakdown of a coating; then a Wiener"
                + " process sets in. Until then the readings must be exactly the start.",
            Parameter.number(
                    "drift",
                    "Drift",
                    "The mean move towards failure per unit of time, once it has begun.")
                .unit("{level}/{time}")
                .findable(),
            WienerKind.SIGMA,
            Parameter.choice(
                InitiationLaw.CHOICE,
                "Law of the delay",
                "Exponential suits a delay that ends by accident, and the others one that ends by ageing. Only the chosen law's parameters are used.",
                Arrays.stream(InitiationLaw.values())
                    .map(InitiationLaw::word)
                    .toArray(String[]::new)))
        .plus(
            Arrays.stream(InitiationLaw.values())
                .flatMap(law -> law.parameters().stream())
                .toList())
        .plus(
            List.of(
                Parameter.of(
                        Parameter.Type.CHOICE,
                        FIRST_CHANGE,
                        "First change",
                        "What a fit uses of each unit's first change: its size too, or its date alone. Left out, it is size for an exponential delay and date for the others. Only fits that agree in this can be compared.",
                        "size",
                        "date")
                    .optional()));
  }

  @Override
  public Settings complete(Settings written) {
    return Arrays.stream(InitiationLaw.values())
        .filter(law -> law != InitiationLaw.of(written.given()))
        .flatMap(law -> law.parameters().stream().map(Parameter::name))
        .reduce(written, Settings::dropping, (first, second) -> second);
  }

  static boolean countsFirstChange(Values values) {
    return values
        .optionalText(FIRST_CHANGE)
        .map("size"::equals)
        .orElse(InitiationLaw.of(values) == InitiationLaw.EXPONENTIAL);
  }

  @Override
  public ProcessModel create(Values values) {
    DelayedWiener process = process(values);
    return new DescribedProcess(
        process,
        (data, result) -> {
          result.add(
              Quantity.of(
                  "meanDelay", "Mean delay", "{time}", process.initiation().mean().value()));
          data.filter(any -> InitiationLaw.of(values) == InitiationLaw.EXPONENTIAL)
              .ifPresent(readings -> describeErrors(process, readings, result));
        });
  }

  @Override
  public boolean describes(Dataset data) {
    return data.as(DegradationData.class).isPresent();
  }

  @Override
  public Likelihood likelihood(Dataset data, Settings settings) {
    InitiationSteps onsets =
        new InitiationSteps(data.require(DegradationData.class, "degradation"));
    return new DelayedLikelihood(
        onsets,
        countsFirstChange(settings.given())
            ? Optional.empty()
            : Optional.of(InitiationDates.of(onsets.data())),
        onsets.estimates(settings.given()));
  }

  @Override
  public Values matchMoments(Dataset data, Settings settings, String formula) {
    if (formula.equals("unit-totals")) {
      throw new Problem(
          "formula", "A delayed process has no formula from unit totals. Use \"general\".");
    }
    return likelihood(data, settings).start();
  }

  @Override
  public List<Variant> variants(Dataset data, Values context) {
    boolean waits =
        data.require(DegradationData.class, "degradation").units().stream()
            .anyMatch(unit -> unit.size() > 1 && InitiationSteps.waits(unit, 1));
    return Arrays.stream(InitiationLaw.values())
        .filter(any -> waits)
        .map(
            law ->
                law == InitiationLaw.EXPONENTIAL
                    ? new Variant("", complete(Settings.defaults(declaration())))
                    : new Variant(
                        law.word() + " delay",
                        complete(
                            Settings.defaults(declaration())
                                .fixing(
                                    Values.NONE
                                        .with(InitiationLaw.CHOICE, law.word())
                                        .with(FIRST_CHANGE, "size")))))
        .toList();
  }

  static DelayedWiener process(Values values) {
    return new DelayedWiener(
        values.number("drift"), values.number("sigma"), InitiationLaw.of(values).life(values), 0);
  }

  /** From the expected information on the delay, and the time of growth that was seen. */
  private static void describeErrors(
      DelayedWiener process, DegradationData data, ResultBuilder result) {
    double rate = process.initiation().hazard(0);
    double information =
        data.sum(
            (unit, i) -> {
              double duration = unit.times()[i] - unit.times()[i - 1];
              return InitiationSteps.waits(unit, 0)
                  ? Math.exp(-rate * (unit.times()[i - 1] - unit.times()[0]))
                      * duration
                      * duration
                      / Math.expm1(rate * duration)
                  : 0;
            });
    Increments growth = new InitiationSteps(data).growth();
    result.add(
        Table.builder(
                "momentErrors",
                "Large-sample standard errors of the separate estimates from these dates")
            .column("parameter", "Parameter", "")
            .column("standardError", "Standard error", "")
            .row("initiationRate", 1 / Math.sqrt(information))
            .row("drift", process.sigma() / Math.sqrt(Increments.total(growth.durations())))
            .row("sigma", process.sigma() / Math.sqrt(2.0 * growth.size()))
            .build());
  }
}
