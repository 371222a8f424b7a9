package org.wearbench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NumberStyleTest {
  @Test
  void sentencesAreRegroupedButForTheUsersText() {
    assertEquals(
        "Replace \"P 1,200\" at 1234567.5 h, or 12000, of units 1,2,300 and A1,200.",
        new NumberStyle(2, "")
            .grouped(
                "Replace \"P 1,200\" at 1,234,567.5 h, or 12,000, of units 1,2,300 and A1,200."));
  }

  @Test
  void aNumberTakesThePreferredDigits() {
    assertEquals("1 234.57", new NumberStyle(6, " ").number(1234.5678));
    assertEquals("1,235", NumberStyle.USUAL.number(1234.5678));
  }
}
