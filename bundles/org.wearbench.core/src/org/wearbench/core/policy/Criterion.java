package org.wearbench.core.policy;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/**
 * How the costs of a policy are judged.
 *
 * @param horizon the time covered, from a new unit, with nothing charged at its end; may be
 *     infinite
 * @param discountRate continuous: a cost at time t counts exp(−rate·t)
 * @since 1.0
 */
public record Criterion(double horizon, double discountRate, List<Constraint> constraints) {
  /** The long-run cost rate, without constraints. */
  public static final Criterion LONG_RUN = new Criterion(Double.POSITIVE_INFINITY, 0, List.of());

  /** The attributes that set a criterion. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.number(
                  "horizon",
                  "Horizon",
                  "Judge by the total cost up to this time, from a new unit, with nothing charged"
                      + " at the end. Left out, the long run counts.")
              .in(Domain.POSITIVE_OR_INFINITE)
              .unit("{time}")
              .optional(),
          Parameter.number(
                  "discountRate",
                  "Discount rate",
                  "A continuous rate for each unit of time: a cost at time t counts exp(-rate ×"
                      + " t).")
              .in(Domain.NON_NEGATIVE)
              .unit("1/{time}")
              .optional(),
          Parameter.number(
                  "minAvailability",
                  "Least availability",
                  "Accept only settings under which the unit works for at least this share of the"
                      + " time.")
              .in(Domain.open(0, 1))
              .optional(),
          Parameter.number(
                  "maxFailureChance",
                  "Greatest chance of failure",
                  "Accept only settings under which at most this share of units end in a corrective"
                      + " replacement.")
              .in(Domain.open(0, 1))
              .optional());

  /** Copies the list. */
  public Criterion {
    constraints = List.copyOf(constraints);
  }

  /** The criterion that some values of {@link #PARAMETERS} set. */
  public static Criterion of(Values values) {
    List<Constraint> constraints = new ArrayList<>();
    values
        .optionalNumber("minAvailability")
        .ifPresent(
            limit ->
                constraints.add(
                    new Constraint("availability", true, limit, Evaluation::availability)));
    values
        .optionalNumber("maxFailureChance")
        .ifPresent(
            limit ->
                constraints.add(
                    new Constraint(
                        "chance of failure per cycle", false, limit, Evaluation::failureChance)));
    return new Criterion(
        values.optionalNumber("horizon").orElse(Double.POSITIVE_INFINITY),
        values.optionalNumber("discountRate").orElse(0),
        constraints);
  }

  /** Whether the cost is the long-run rate, with or without constraints. */
  public boolean longRun() {
    return Double.isInfinite(horizon) && discountRate == 0;
  }

  /** The present value of a cost rate of 1 that is paid between two times. */
  public double worth(double from, double to) {
    return discountRate == 0
        ? to - from
        : Math.exp(-discountRate * from) * -Math.expm1(-discountRate * (to - from)) / discountRate;
  }

  /** The greatest {@link Constraint#excess}: above 0 if any constraint is broken. */
  public double excess(Evaluation evaluation) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (Constraint constraint : constraints) {
      greatest = Math.max(greatest, constraint.excess(evaluation));
    }
    return greatest;
  }

  /** Whether there is a cost, and every constraint is {@linkplain Constraint#met met}. */
  public boolean admits(Evaluation evaluation) {
    return evaluation.hasRate()
        && constraints.stream().allMatch(constraint -> constraint.met(evaluation));
  }

  /**
   * Whether some constraint is plainly {@linkplain Constraint#broken broken}.
   *
   * @since 1.1
   */
  public boolean refutes(Evaluation evaluation) {
    return constraints.stream().anyMatch(constraint -> constraint.broken(evaluation));
  }
}
