package org.wearbench.plants.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;

/** The quick output of groups that only count is that of the general one. */
class CapacityOutputTest {
  private static final String PLANT =
      """
      <process id="law" kind="exponential"><parameter name="rate" value="1"/></process>
      <component id="a" process="law"/>
      <system id="pair" kind="parallel"><part subject="a" count="2" capacity="0.375"/></system>
      <system id="train" kind="series"><part subject="pair"/><part subject="a"/><part subject="a" capacity="0.5"/></system>
      <system id="bank" kind="k-out-of-n">
        <parameter name="required" value="2"/>
        <part subject="train" count="2"/><part subject="train" capacity="0.25"/><part subject="a" capacity="0.125"/>
      </system>
      <system id="line" kind="series"><part subject="bank"/><part subject="pair" capacity="9"/></system>
      """;

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.3, 0.75, 20})
  void everyStateAgrees(double demand) {
    PlantLayout layout = new PlantLayout("line", Studies.view(PLANT));
    RandomStream random = new RandomStream(1);
    PlantOutput quick = new CapacityOutput(layout, demand);
    PlantOutput general = new GeneralOutput(layout, OptionalDouble.of(demand), random, unit -> {});
    assertEquals(general.leastLoss(), quick.leastLoss(), 1e-12);
    boolean[] down = new boolean[layout.units().size()];
    for (int change = 0; change < 3000; change++) {
      int unit = random.nextInt(down.length);
      if (down[unit] || random.nextInt(4) == 0) {
        quick.set(unit, down[unit]);
        general.set(unit, down[unit]);
        down[unit] = !down[unit];
      }
      assertEquals(general.works(), quick.works());
      assertEquals(general.loss(), quick.loss(), 1e-12);
      for (int each = 0; each < down.length; each++) {
        assertEquals(
            down[each] && general.isHeldBackBy(each), down[each] && quick.isHeldBackBy(each));
      }
    }
  }
}
