package org.wearbench.processes.scale;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Grids;

/** The scales of time and of level on which a process runs. */
public record ModelScales(Scale time, Scale level) {
  /** The study's own. */
  public static final ModelScales PLAIN = new ModelScales(Scale.PLAIN, Scale.PLAIN);

  private static final Scale LOGARITHM = new Scale.Logarithm(Direction.RISING);

  /** Ordinary time, and the logarithm of the level. */
  public static final ModelScales LOG_LEVEL = new ModelScales(Scale.PLAIN, LOGARITHM);

  /** The switches by which a study asks for logarithms. */
  public static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.flag(
              "logTime",
              "Logarithm of time",
              "Runs the process on ln(time). Readings at time 0 are left out. With no data, a new unit starts at age 1."),
          Parameter.flag(
              "logValue",
              "Logarithm of the value",
              "Models ln(value). Thresholds, limits and the likelihood stay on the data's scale."));

  /** Those that some settings ask for. */
  public static ModelScales of(Values values) {
    return new ModelScales(
        on(values, "logTime") ? LOGARITHM : Scale.PLAIN,
        on(values, "logValue") ? LOGARITHM : Scale.PLAIN);
  }

  private static boolean on(Values values, String flag) {
    return values.has(flag) && values.flag(flag);
  }

  /** Whether nothing is transformed. */
  public boolean plain() {
    return equals(PLAIN);
  }

  /** These scales for levels that move this way. */
  public ModelScales facing(Direction direction) {
    return new ModelScales(time, level.facing(direction));
  }

  /**
   * The data without the readings at time 0 that have no logarithm.
   *
   * @throws Problem if another reading has none
   */
  public DegradationData usable(DegradationData data) {
    if (plain()) {
      return data;
    }
    ModelScales facing = facing(data.direction());
    List<Readings> kept =
        data.units().stream().map(facing::usable).filter(unit -> unit.size() > 0).toList();
    if (kept.isEmpty()) {
      throw new Problem(
          "dataset", "Every reading is at time 0, which has no logarithm. Add later readings.");
    }
    return data.with(kept);
  }

  /** One unit's readings without those. */
  public Readings usable(Readings unit) {
    return ReadingSubsets.keep(
        unit,
        i -> {
          boolean covered = time.covers(unit.times()[i]) && level.covers(unit.levels()[i]);
          if (!covered
              && (unit.times()[i] != 0
                  || !level.covers(unit.levels()[i]) && unit.levels()[i] != 0)) {
            throw new Problem(
                "dataset",
                "This model takes a logarithm, but the "
                    + (time.covers(unit.times()[i]) ? "value" : "time")
                    + " of "
                    + unit.where(i)
                    + " is not above 0. Correct that row, or use a model that allows it, such as wiener without logarithms.");
          }
          return covered;
        });
  }

  /** Usable readings, on the model's scales. */
  public Readings toModel(Readings unit) {
    return plain()
        ? unit
        : new Readings(
            unit.unit(),
            Grids.map(unit.times(), time::of),
            Grids.map(unit.levels(), level::of),
            unit.lines(),
            unit.covariates());
  }

  /** What turns the log-likelihood of transformed readings into that of the readings themselves. */
  public double logJacobian(DegradationData usable) {
    return plain() ? 0 : usable.sum((unit, i) -> level.logSlope(unit.levels()[i]));
  }

  /** Says which readings were left out, if any were. */
  public static List<Message> leftOut(DegradationData all, DegradationData usable) {
    int count = all.increments() + all.units().size() - usable.increments() - usable.units().size();
    return count <= 0
        ? List.of()
        : List.of(
            Message.info(
                count
                    + (count == 1
                        ? " reading at time 0 has no logarithm and is"
                        : " readings at time 0 have no logarithm and are")
                    + " left out, so this likelihood cannot be compared with one of all the readings."));
  }
}
