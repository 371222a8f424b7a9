package org.wearbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Message;

class WordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4923.21|4,923",
        "123456.7|123,457",
        "-123456.5|-123,457",
        "-12345678.9|-12,345,679",
        "-999.94|-999.9",
        "0.00001234|0.00001234",
        "0.118333|0.1183",
        "9.99999|10",
        "-0.0|0",
        "4.9e-324|0",
        "-4.9e-324|0",
        "2.5e-9|2.5e-9",
        "Infinity|infinite"
      })
  void numbersAreRounded(double value, String text) {
    assertEquals(text, Digits.of(value));
  }

  @Test
  void theKeyOfAMessageLeavesOutFiguresAndNames() {
    assertEquals(
        "unit-has-no-b-at-all",
        Message.info("Unit \"a b\" (x2) has 1.5e3, no B-\"c\" at all today.").key());
  }

  @Test
  void unitsReadWellInASentence() {
    Units units = new Units("month", "", "mm");
    assertEquals("1 month", units.show(1, "{time}"));
    assertEquals("3.5 months", units.show(3.5, "{time}"));
    assertEquals("2 mm/month", units.show(2, "{level}/{time}"));
    assertEquals("2 per month", units.show(2, "{money}/{time}"));
    assertEquals("2", units.show(2, "{money}"));
  }
}
