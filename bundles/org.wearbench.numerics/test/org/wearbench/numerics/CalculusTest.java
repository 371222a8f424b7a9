package org.wearbench.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalculusTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void aRootIsFoundAtAnyScale(double scale) {
    assertEquals(Math.E, Roots.ofIncreasing(x -> Math.log(x / scale) - 1, 3) / scale, 1e-11);
  }

  @Test
  void aFunctionThatKeepsItsSignHasItsRootAtAnEnd() {
    assertEquals(Double.POSITIVE_INFINITY, Roots.ofIncreasing(x -> -1 / (1 + x), 1));
    assertEquals(0, Roots.ofIncreasing(x -> 1 + x, 1));
  }

  @Test
  void aNanNeverPassesForInfinity() {
    DoubleUnaryOperator broken = x -> x < 8 ? -1 : Double.NaN;
    assertThrows(ArithmeticException.class, () -> Roots.ofIncreasing(broken, 1));
    assertThrows(
        ArithmeticException.class,
        () -> Quadrature.withTail(Approximation.exact(1), x -> -broken.applyAsDouble(x), 1, 1e-9));
  }

  @Test
  void anIntegralLiesWithinItsError() {
    RandomStream random = new RandomStream(1);
    for (int i = 0; i < 100; i++) {
      double power = 0.2 + 8 * random.uniform();
      Approximation integral = Quadrature.integrate(x -> Math.pow(x, power), 1e-8, 0, 1);
      assertEquals(
          1 / (power + 1), integral.value(), integral.error() + Math.ulp(8.0), "power " + power);
      assertTrue(integral.error() <= 1e-7 * integral.value(), integral::toString);
    }
  }

  @Test
  void aTailIsSummedOrFoundInfinite() {
    Approximation none = Approximation.exact(0);
    assertEquals(0.5, Quadrature.withTail(none, x -> Math.pow(x, -3), 1, 1e-10).value(), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, Quadrature.withTail(none, x -> 1 / x, 1, 1e-10).value());
  }

  @Test
  void aTwoStateChainMatchesItsClosedForm() {
    Occupancy chain = new Occupancy(RateMatrix.of(new double[] {0, 1e-9}, new double[] {2, 0}));
    double total = 2 + 1e-9;
    for (double time : new double[] {1e-3, 1, 1e6, Double.POSITIVE_INFINITY}) {
      assertEquals(1, chain.at(time)[1] / (-1e-9 / total * Math.expm1(-total * time)), 1e-10);
    }
  }
}
