package org.wearbench.estimators.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.support.fit.LinkFunction;

/**
 * The numbers that a search moves, each as a place on a line.
 *
 * @param base values of all parameters; those that are no coordinate stay as they are
 */
public record ParameterSpace(Values base, List<FreeParameter> coordinates) {
  /** Every free entry of the unknown parameters, with lists as long as in {@code values}. */
  public static ParameterSpace of(Settings settings, Values values, Predicate<String> free) {
    Values base = values.with(settings.given());
    List<FreeParameter> coordinates = new ArrayList<>();
    for (Unknown unknown : settings.unknowns()) {
      if (!base.has(unknown.name())) {
        throw new Problem(
            unknown.name(),
            unknown.name()
                + " cannot be estimated from these data with these settings. Give it a value, or"
                + " leave it out.");
      }
      if (unknown.parameter().type() != Parameter.Type.INTEGER) {
        base.entries(unknown.parameter()).stream()
            .filter(free)
            .forEach(entry -> coordinates.add(FreeParameter.of(entry, unknown)));
      }
    }
    return new ParameterSpace(base, List.copyOf(coordinates));
  }

  /** The number of coordinates. */
  public int size() {
    return coordinates.size();
  }

  /** One coordinate. */
  public FreeParameter get(int index) {
    return coordinates.get(index);
  }

  /** The names of the coordinates. */
  public List<String> entries() {
    return coordinates.stream().map(FreeParameter::entry).toList();
  }

  /** The value of a coordinate in the base. */
  public double value(int index) {
    return base.number(get(index).entry());
  }

  /** The places of some values. */
  public double[] point(Values values) {
    return coordinates.stream()
        .mapToDouble(each -> each.link().stretch(values.number(each.entry())))
        .toArray();
  }

  /** The values at a point, whatever the bounds. */
  public Values values(double[] point) {
    Values values = base;
    for (int i = 0; i < point.length; i++) {
      values = values.with(get(i).entry(), get(i).link().shrink(point[i]));
    }
    return values;
  }

  /** The nearest values within the bounds. */
  public Values clamp(Values values) {
    Values clamped = values;
    for (FreeParameter each : coordinates) {
      double value = values.number(each.entry());
      clamped =
          each.clamp(value) == value ? clamped : clamped.with(each.entry(), each.clamp(value));
    }
    return clamped;
  }

  /** Whether some values keep to the bounds. */
  public boolean allows(Values values) {
    return coordinates.stream()
        .allMatch(each -> each.allowed().contains(values.number(each.entry())));
  }

  /** The same coordinates about other values. */
  public ParameterSpace at(Values values) {
    return new ParameterSpace(values, coordinates);
  }

  /** Without the coordinates whose base value lies on an end. */
  public ParameterSpace interior() {
    return new ParameterSpace(
        base, coordinates.stream().filter(each -> !each.onEnd(base.number(each.entry()))).toList());
  }

  /** With one coordinate held at a value. */
  public ParameterSpace holding(FreeParameter held, double value) {
    return new ParameterSpace(
        base.with(held.entry(), value),
        coordinates.stream().filter(each -> !each.entry().equals(held.entry())).toList());
  }

  /** With other bounds on one coordinate. */
  public ParameterSpace bounding(FreeParameter bounded) {
    return new ParameterSpace(
        base,
        coordinates.stream()
            .map(each -> each.entry().equals(bounded.entry()) ? bounded.with(each.link()) : each)
            .toList());
  }

  /** With one coordinate under another link. */
  public ParameterSpace with(int index, LinkFunction link) {
    List<FreeParameter> changed = new ArrayList<>(coordinates);
    changed.set(index, get(index).with(link));
    return new ParameterSpace(base, List.copyOf(changed));
  }

  /**
   * A function made safe for any values: minus infinity outside the declared domains and wherever
   * the model breaks down.
   */
  public ToDoubleFunction<Values> guard(ToDoubleFunction<Values> logarithm) {
    return values -> {
      for (FreeParameter each : coordinates) {
        if (!each.parameter().domain().contains(values.number(each.entry()))) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      double height = GuardedEvaluation.of(() -> logarithm.applyAsDouble(values));
      return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
    };
  }
}
