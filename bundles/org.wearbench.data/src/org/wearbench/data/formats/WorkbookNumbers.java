package org.wearbench.data.formats;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.wearbench.core.Digits;
import org.wearbench.data.cells.Numeral;
import org.wearbench.support.text.UnitOfTime;

/** Writes a workbook's numbers as their formats mean them: as dates, durations or percentages. */
final class WorkbookNumbers {
  private static final Set<Integer> DATE_FORMATS =
      Set.of(
          14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58);
  private static final Set<Integer> CLOCK_FORMATS = Set.of(18, 19, 20, 21, 32, 33, 45, 46, 47);
  private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|am/pm");

  private enum NumberFormat {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK
  }

  private final WorkbookParts parts;
  private final Map<Integer, NumberFormat> formats = new HashMap<>();

  /** Numbers are written with the mark that the study gives for those that were typed as text. */
  private final char decimal;

  WorkbookNumbers(WorkbookParts parts, char decimal) {
    this.parts = parts;
    this.decimal = decimal;
  }

  String text(BigDecimal number, int style) {
    NumberFormat shown = formats.computeIfAbsent(style, index -> shown(parts.style(index)));
    double value = number.doubleValue();
    // A serial number holds a time to about a microsecond, so it is rounded to a millisecond.
    long milliseconds = Math.round(value * UnitOfTime.DAY * 1000);
    if (shown == NumberFormat.DATE && value >= 1 && value < 3e6) {
      return parts
          .serialZero()
          .atStartOfDay()
          .plus(milliseconds, ChronoUnit.MILLIS)
          .toString()
          .replaceFirst("T00:00$", "");
    }
    if (shown == NumberFormat.CLOCK && value >= 0) {
      return String.format(
          Locale.ROOT,
          "%d:%02d:%06.3f",
          milliseconds / 3_600_000,
          milliseconds / 60_000 % 60,
          milliseconds % 60_000 / 1000.0);
    }
    String text =
        Digits.exact(
            shown == NumberFormat.PERCENT ? number.scaleByPowerOfTen(2).doubleValue() : value);
    Numeral numeral = Numeral.parse(text);
    // A fourth decimal shows that 1.234 is not a thousand.
    return text.replace('.', decimal)
        + (numeral != null && numeral.doubtful() ? "0" : "")
        + (shown == NumberFormat.PERCENT ? "%" : "");
  }

  private static NumberFormat shown(WorkbookParts.Style style) {
    String codes = LITERALS.matcher(style.code().toLowerCase(Locale.ROOT)).replaceAll("");
    if (DATE_FORMATS.contains(style.id()) || codes.contains("y") || codes.contains("d")) {
      return NumberFormat.DATE;
    }
    if (CLOCK_FORMATS.contains(style.id())
        || codes.contains("h")
        || codes.contains("s")
        || codes.contains("[m")) {
      return NumberFormat.CLOCK;
    }
    return PERCENT_FORMATS.contains(style.id()) || codes.contains("%")
        ? NumberFormat.PERCENT
        : NumberFormat.NUMBER;
  }
}
