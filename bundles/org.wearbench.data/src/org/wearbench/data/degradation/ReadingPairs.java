package org.wearbench.data.degradation;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.data.cells.Header;
import org.wearbench.data.cells.Role;
import org.wearbench.data.columns.TimeColumn;
import org.wearbench.data.layouts.SideBySide;
import org.wearbench.data.sheet.Sheet;

/** A time and a reading for each unit, as in "Time A, Wear A, Time B, Wear B". */
final class ReadingPairs {
  private ReadingPairs() {}

  /** Whether the headers and the contents show such pairs. */
  static boolean areIn(Sheet sheet) {
    int[] columns = sheet.columns().toArray();
    if (!sheet.isHeaded() || columns.length < 4 || columns.length % 2 != 0) {
      return false;
    }
    for (int i = 0; i < columns.length; i += 2) {
      Header time = sheet.header(columns[i]);
      if (time.strength(Role.TIME) == 0 && !time.stem().equals("t")
          || !time.words().stream()
              .limit(1)
              .toList()
              .equals(sheet.header(columns[0]).words().stream().limit(1).toList())
          || !time.timeUnit().equals(sheet.header(columns[0]).timeUnit())
          || !sheet.profile(columns[i]).isTimes()
          || sheet.header(columns[i + 1]).strength(Role.TIME) > 0
          || sheet.header(columns[i + 1]).stem().equals("t")
          || !sheet.profile(columns[i + 1]).isNumeric()) {
        return false;
      }
    }
    return true;
  }

  /** Turns the pairs into a row for each reading. */
  static void stack(Sheet sheet) {
    int[] columns = sheet.columns().toArray();
    List<String> headers =
        IntStream.range(0, columns.length / 2)
            .mapToObj(pair -> sheet.header(columns[2 * pair + 1]).text())
            .toList();
    boolean named = Set.copyOf(headers).size() == headers.size() && !headers.contains("");
    String time =
        TimeColumn.holdsDates(sheet.header(columns[0]), sheet.profile(columns[0]))
            ? "date"
            : "time";
    sheet.stack(
        "Each pair of columns was read as the times and the readings of one unit.",
        new String[] {
          "unit",
          SideBySide.withUnit(time, sheet.header(columns[0]).timeUnit()),
          SideBySide.withUnit("value", sheet.header(columns[1]).unit())
        },
        (row, records) -> {
          for (int i = 0; i < columns.length; i += 2) {
            if (!row.cell(columns[i]).isEmpty() || !row.cell(columns[i + 1]).isEmpty()) {
              records.accept(
                  new String[] {
                    named ? headers.get(i / 2) : "Pair " + (i / 2 + 1),
                    SideBySide.datum(sheet, row, columns[i]),
                    SideBySide.datum(sheet, row, columns[i + 1])
                  });
            }
          }
        });
  }
}
