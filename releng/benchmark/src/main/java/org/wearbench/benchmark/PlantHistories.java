package org.wearbench.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.forecast.ForecastPeriods;
import org.wearbench.support.forecast.ForecastSource;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * Prints the processor seconds of single histories of plants, from new and over one span. A whole
 * run would flatter a large plant, of which it simulates fewer histories.
 */
public final class PlantHistories {
  private static final ForecastPeriods SPAN = new ForecastPeriods(100_000, 100_000);
  private static final int WARM_UPS = 4;
  private static final int RUNS = 7;

  private PlantHistories() {}

  /**
   * Takes studies that each have a plant "plan", times them in turn, and prints a line for each.
   */
  public static void main(String[] studies) throws IOException {
    List<Runnable> histories = new ArrayList<>();
    List<StringBuilder> lines = new ArrayList<>();
    for (String study : studies) {
      histories.add(history(Path.of(study)));
      lines.add(new StringBuilder());
    }
    for (int run = -WARM_UPS; run < RUNS; run++) {
      for (int i = 0; i < studies.length; i++) {
        double start = processorSeconds();
        histories.get(i).run();
        if (run >= 0) {
          lines.get(i).append(processorSeconds() - start).append(' ');
        }
      }
    }
    lines.forEach(System.out::println);
  }

  private static Runnable history(Path file) throws IOException {
    StudyView study =
        new Engine(Catalogues.installed())
            .view(StudySpec.of(StudyResource.open(file)), Monitor.SILENT);
    Solution plan = study.model("plan", Solution.class);
    ForecastSource plant = plan.task().policy().as(ForecastSource.class).orElseThrow();
    ForecastSource.Simulation simulation =
        plant.simulation(
            study,
            plan.decision(),
            Optional.empty(),
            new Run(1, 1, Catalogues.installed(), Monitor.SILENT));
    RandomStream random = new RandomStream(1);
    int measures = PeriodTotals.FURTHER + plant.furtherMeasures().size();
    return () -> simulation.simulate(new PeriodTotals(SPAN, measures), random);
  }

  private static double processorSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
