package org.wearbench.core.life;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Cell;
import org.wearbench.numerics.RandomStream;

class AcceleratedLivesTest {
  private static final double[] EFFECTS = {0.4, -0.7};

  /** Failures, removals and intervals, some entered late or repeated, in more than one block. */
  private static LifetimeData mixedLives() {
    RandomStream random = new RandomStream(1);
    List<LifetimeData.Life> lives = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      double age = 1 + random.exponential();
      double[][] ends = {{age, age}, {age, Double.POSITIVE_INFINITY}, {age, age + 1}, {0, age}};
      LifetimeData.Life life =
          new LifetimeData.Life(
              ends[i % 4][0],
              ends[i % 4][1],
              i % 3 == 0 ? random.uniform() : 0,
              1 + i % 5,
              "",
              new Covariates(Map.of("a", Cell.of(random.normal()), "b", Cell.of(random.uniform()))),
              i);
      lives.addAll(i % 7 == 0 ? List.of(life, life) : List.of(life));
    }
    return new LifetimeData(lives);
  }

  @Test
  void theLikelihoodIsThatOfEachLifeUnderItsOwnLaw() {
    LifetimeData data = mixedLives();
    AccelerationModel model = AccelerationModel.of(data, Values.NONE.with("covariates", "a, b"));
    WeibullLife weibull = new WeibullLife(1.7, 3);
    for (ParametricLife law :
        List.of(weibull, ParametricLife.of(3, weibull::logReliability, weibull::logDensity))) {
      double expected = 0;
      for (LifetimeData.Life life : data.lives()) {
        double factor = AccelerationModel.factor(model.terms(life.covariates()), EFFECTS);
        expected += new LifeSample(List.of(life)).logLikelihood(law.stretched(factor));
      }
      assertEquals(
          1,
          new AcceleratedLives(data.lives(), model).logLikelihood(law, EFFECTS) / expected,
          1e-12);
    }
  }
}
