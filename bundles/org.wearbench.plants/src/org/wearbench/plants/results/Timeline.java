package org.wearbench.plants.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.simulation.HistoryObserver;
import org.wearbench.plants.simulation.PlantSimulator;
import org.wearbench.plants.simulation.UnitPhase;

/** One simulated stretch of a plant, drawn as the jobs and the waits of its units. */
final class Timeline implements HistoryObserver {
  private static final int MOST_UNITS = 24;
  private static final int MOST_MARKS = 2000;
  private static final double HALF_HEIGHT = 0.3;

  /** A phase shorter than this share of the whole would not show as a bar, and gets a dot. */
  private static final double VISIBLE = 1.0 / 400;

  private record Spell(int row, UnitPhase phase, double from, double to) {}

  private final int[] shown;
  private final Map<Integer, Spell> present = new TreeMap<>();
  private final List<Spell> spells = new ArrayList<>();
  private final List<double[]> losses = new ArrayList<>();
  private double start = Double.POSITIVE_INFINITY;
  private double time;

  /** The time at which it had as many marks as a chart can show. */
  private double full = Double.POSITIVE_INFINITY;

  /** Units are taken from each task in turn. */
  private Timeline(Plant plant) {
    int[] taken = new int[plant.tasks().size()];
    int[] turns =
        IntStream.range(0, plant.layout().units().size())
            .map(unit -> taken[plant.taskOf(unit)]++)
            .toArray();
    shown =
        IntStream.range(0, turns.length)
            .boxed()
            .sorted(Comparator.comparingInt(unit -> turns[unit]))
            .limit(MOST_UNITS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  static Chart of(PlantPlan plan, double span, String period, Run run) {
    Timeline timeline = new Timeline(plan.plant());
    PlantSimulator simulator = new PlantSimulator(plan, run.seed("timeline"), 0, timeline, run);
    timeline.start = YearlyDetail.warmUp(simulator, plan);
    simulator.runTo(timeline.start + span, Double.POSITIVE_INFINITY);
    timeline.close(timeline.start + span);
    return timeline.full < timeline.start + span
        ? timeline.chart(
            plan.plant(), timeline.full - timeline.start, "the first part of " + period)
        : timeline.chart(plan.plant(), span, period);
  }

  /** Ends the spells that are under way, once. */
  private void close(double now) {
    if (Double.isInfinite(full)) {
      List.copyOf(present.values()).forEach(spell -> record(spell, now));
      full = now;
    }
  }

  @Override
  public void elapse(double duration, PlantOutput output) {
    if (spells.size() + losses.size() >= MOST_MARKS && duration > 0 && time > start) {
      close(time);
    }
    if (Double.isInfinite(full) && time + duration > start && output.loss() > output.leastLoss()) {
      boolean continues = !losses.isEmpty() && losses.get(losses.size() - 1)[1] == time;
      if (continues) {
        losses.get(losses.size() - 1)[1] = time + duration;
      } else {
        losses.add(new double[] {time, time + duration});
      }
    }
    time += duration;
  }

  @Override
  public void enter(int unit, UnitPhase phase, double now) {
    int row = Arrays.binarySearch(shown, unit);
    Spell last = row < 0 ? null : present.put(unit, new Spell(row, phase, now, now));
    if (last != null && Double.isInfinite(full)) {
      record(last, now);
    }
  }

  private void record(Spell spell, double now) {
    boolean waits =
        spell.phase == UnitPhase.SPARE
            || spell.phase == UnitPhase.CREW
            || spell.phase == UnitPhase.UNSEEN;
    if (now >= start && spell.phase != UnitPhase.RUNNING && (now > spell.from || !waits)) {
      spells.add(new Spell(spell.row, spell.phase, Math.max(start, spell.from), now));
    }
  }

  private Chart chart(Plant plant, double span, String period) {
    List<Layer> layers = new ArrayList<>();
    for (UnitPhase phase : UnitPhase.values()) {
      Map<Boolean, List<Spell>> byLength =
          spells.stream()
              .filter(spell -> spell.phase == phase)
              .collect(Collectors.partitioningBy(spell -> spell.to - spell.from >= VISIBLE * span));
      byLength
          .getOrDefault(true, List.of())
          .forEach(
              spell ->
                  layers.add(
                      box(phase.label(), spell.from, spell.to, shown.length - 1 - spell.row)));
      List<Spell> brief = byLength.getOrDefault(false, List.of());
      if (!brief.isEmpty()) {
        layers.add(
            new Layer.Series(
                phase.label(),
                phase == UnitPhase.PREVENTIVE || phase == UnitPhase.CORRECTIVE
                    ? Layer.Style.MARKER
                    : Layer.Style.POINTS,
                brief.stream().mapToDouble(spell -> spell.from - start).toArray(),
                brief.stream().mapToDouble(spell -> shown.length - 1 - spell.row).toArray()));
      }
    }
    losses.forEach(
        loss ->
            layers.add(
                box(
                    "Output lost",
                    Math.max(start, loss[0]),
                    Math.max(loss[1], loss[0] + VISIBLE * span),
                    shown.length)));
    layers.add(
        new Layer.Series(
            "",
            Layer.Style.FAINT,
            new double[] {0, span, span},
            new double[] {-0.5, -0.5, shown.length + 0.5}));
    List<String> labels = new ArrayList<>(List.of("Plant"));
    Arrays.stream(shown).forEach(unit -> labels.add(plant.layout().units().get(unit).name()));
    Collections.reverse(labels);
    return new Chart(
        "timeline",
        "A simulated history of "
            + period
            + (shown.length < plant.layout().units().size()
                ? ", for " + shown.length + " of the units"
                : ""),
        Axis.of("Time", "{time}"),
        Axis.categories("Unit", labels),
        layers);
  }

  private Layer box(String name, double from, double to, int height) {
    return new Layer.Box(
        name, "", from - start, to - start, height - HALF_HEIGHT, height + HALF_HEIGHT);
  }
}
