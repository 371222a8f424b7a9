package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.CrackCases.costs;
import static org.wearbench.testsupport.CrackCases.crack;
import static org.wearbench.testsupport.CrackCases.model;
import static org.wearbench.testsupport.CrackCases.named;
import static org.wearbench.testsupport.CrackCases.policy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;

/**
 * With control variates, the smallest simulations scatter about a long one as their standard errors
 * say. A right product fails for one choice of seeds in 500.
 */
class CrackControlsValidation {
  private static final int RUNS = 100;

  @ParameterizedTest
  @CsvSource({"8-QIR-cost, QIR", "9-TkM-cost-carry, TkM"})
  void errorsAreAsStated(String id, String name, @TempDir Path folder) throws IOException {
    double reference = rate(id, name, 0.002, 0, folder).value();
    double[] scores = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      Quantity rate = rate(id, name, 0.5, i + 1, folder);
      scores[i] = (rate.value() - reference) / rate.standardError().orElseThrow();
    }
    double mean = Arrays.stream(scores).average().orElseThrow();
    double spread = Math.sqrt(Arrays.stream(scores).map(z -> z * z).sum() / RUNS - mean * mean);
    System.out.printf(Locale.ROOT, "%s: scores of mean %.2f and spread %.2f%n", id, mean, spread);
    // The long run's own error is at most a tenth of a short one's.
    assertEquals(0, mean, 3.5 * Math.sqrt(1.0 / RUNS + 0.01));
    // Each error allows for one failure more than was seen, so the scores may spread less than 1.
    assertEquals(0.9, spread, 0.1 + 3.5 / Math.sqrt(2 * RUNS));
  }

  private static Quantity rate(String id, String name, double precision, int seed, Path folder)
      throws IOException {
    JsonObject each = named(id);
    String study =
        Studies.document(
                crack(model(id), "carry", "")
                    + costs("site", each.getAsJsonObject("costs"))
                    + policy("plan", name, each.getAsJsonObject("policy"), "site", precision))
            .replace("seed=\"1\"", "seed='" + seed + "'");
    return Studies.run(Files.writeString(folder.resolve("crack.study"), study))
        .quantity("plan", "costRate");
  }
}
