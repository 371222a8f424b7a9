package org.wearbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.numerics.RandomStream;

/** The kernels, reached through the engine from the study that {@code -Dstudy} names. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
  private static final int READINGS_OF_A_UNIT = 20;

  private final RandomStream random = new RandomStream(1);
  private StudyView study;
  private Unit unit;
  private int calls;

  /** Opens the study, which computes nothing yet. */
  @Setup
  public void open() throws IOException {
    study =
        new Engine(Catalogues.installed())
            .view(
                StudySpec.of(StudyResource.open(Path.of(System.getProperty("study")))),
                Monitor.SILENT);
    unit = study.model("gauged", Subject.class).newUnit();
  }

  @Benchmark
  public Evaluation cyclesOnOneThread() {
    return simulate(1);
  }

  @Benchmark
  public Evaluation cyclesOnTwoThreads() {
    return simulate(2);
  }

  @Benchmark
  public Evaluation costRate() {
    return withNewWear().model("exact", Solution.class).evaluation();
  }

  @Benchmark
  public Evaluation optimum() {
    return withNewWear().model("best", Solution.class).evaluation();
  }

  @Benchmark
  public Fit weibullFit() {
    return fitAgain("weibull", "lives");
  }

  @Benchmark
  public Fit gammaFit() {
    return fitAgain("gamma", "readings");
  }

  @Benchmark
  public double particleStep() {
    int reading = calls++ % READINGS_OF_A_UNIT + 1;
    if (reading == 1) {
      unit.renew(random);
    }
    unit.runTo(reading, random);
    return unit.inspect(random).level();
  }

  private Evaluation simulate(int threads) {
    Solution solution = study.model("simulated", Solution.class);
    return solution
        .search()
        .evaluator()
        .evaluate(
            solution.decision(),
            Evaluator.Effort.REPORT,
            new Run(1, threads, Catalogues.installed(), Monitor.SILENT));
  }

  /** A slightly different process at each call, so that no table made for an earlier one serves. */
  private StudyView withNewWear() {
    return study.with("wear.shape", 0.1 * (1 + 1e-9 * ++calls));
  }

  private Fit fitAgain(String process, String data) {
    return study.withModel(data, study.model(data, Dataset.class)).model(process, Fit.class);
  }
}
