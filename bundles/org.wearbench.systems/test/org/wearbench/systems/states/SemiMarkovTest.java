package org.wearbench.systems.states;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** Weibull stays: the life, the chances of the states, the fit, and what a reading tells. */
class SemiMarkovTest {
  private static final String SCORES = "scores=0 0.5 1, ";

  private static Subject subject(String kind, String parameters) {
    return ProcessStudies.subject(kind, SCORES + parameters, "");
  }

  @Test
  void shapesOfOneAreAMarkovChainEvenWithQuickRepairs() {
    Subject semi =
        subject("semi-markov", "jumps=0 1 0; 0.99 0 0.01; 1 0 0, shapes=1 1 1, scales=1000 1 20");
    Subject markov = subject("markov", "rates=0 0.001 0; 0.99 0 0.01; 0.05 0 0");
    for (double age : new double[] {1, 500, 1e5, 1e6}) {
      Studies.assertClose(markov.life().failure(age), semi.life().failure(age), 1e-5);
      Studies.assertClose(
          markov.life().meanUpTo(age).value(), semi.life().meanUpTo(age).value(), 1e-5);
      assertArrayEquals(
          markov.as(MultiState.class).orElseThrow().chances(age),
          semi.as(MultiState.class).orElseThrow().chances(age),
          1e-6);
    }
  }

  @Test
  void oneStayIsItsWeibullLaw() {
    for (double shape : new double[] {0.4, 3, 30}) {
      LifeLaw life =
          subject(
                  "semi-markov",
                  "jumps=0 0 1; 0 0 1; 0 0 0, scales=7 1 0, shapes=" + shape + " 1 0")
              .life();
      for (double share : new double[] {0.001, 0.5, 0.999}) {
        Studies.assertClose(new WeibullLife(shape, 7).quantile(share), life.quantile(share), 1e-4);
      }
    }
  }

  @Test
  void theTimeAlreadySpentInAStateCounts() {
    Belief known =
        subject("semi-markov", "jumps=0 1 0; 0 0 1; 0 0 0, shapes=2 1 1, scales=10 4 1")
            .belief(Readings.of("A", new double[] {3, 12}, new double[2]));
    Approximation mean = known.remainingLife().mean();
    // Four standard errors wrongly fail 6 seeds in 100,000.
    assertEquals(
        4 + new WeibullLife(2, 10).after(12).mean().value(), mean.value(), 4 * mean.error());
    assertTrue(mean.error() < 0.01 * mean.value(), mean::toString);
  }

  @Test
  void eachStateIsFittedAsACensoredWeibullSample() {
    Studies run =
        Studies.run(
            """
            <dataset id='d' kind='table'>from_state,to_state,duration
            0,1,3
            0,1,5
            0,1,9
            0,2,4
            0,,6
            1,2,1
            1,2,2.5</dataset>
            <dataset id='l' kind='lifetimes'>time,event
            3,1
            5,1
            9,1
            4,1
            6,0</dataset>
            <process id='w' kind='weibull' dataset='l'/>
            <process id='p' kind='semi-markov' dataset='d'><parameter name='scores' value='0 0.5 1'/></process>
            """);
    Studies.assertClose(run.value("w", "shape"), run.value("p", "shapes[1]"), 1e-6);
    Studies.assertClose(run.value("w", "scale"), run.value("p", "scales[1]"), 1e-6);
    Studies.assertClose(0.75, run.value("p", "jumps[1,2]"), 1e-6);
    Studies.assertClose(
        Math.sqrt(0.25 * 0.75 / 4),
        run.quantity("p", "jumps[1,3]").standardError().orElseThrow(),
        1e-2);
  }

  @Test
  void aRowMustSumToOne() {
    Studies.run(
            ProcessStudies.component(
                "semi-markov",
                SCORES + "jumps=0 0.5 0.2; 0 0 1; 0 0 0, shapes=1 1 1, scales=1 1 1",
                ""))
        .assertFails("p", "sum to 0.7");
  }
}
