package org.wearbench.data.columns;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.formats.Separator;
import org.wearbench.data.sheet.Sheet;

/**
 * Settles whether the mark in 1,250 or 1.250 is decimal: by the study, else by the column, else by
 * the file.
 */
public final class DecimalMarks {
  private static final char[] MARKS = {'.', ','};

  private DecimalMarks() {}

  /**
   * Corrects the columns, and says which marks were found.
   *
   * @throws Problem if both readings are possible
   */
  public static String settle(List<NumberColumn> columns, ResultBuilder result) {
    String inFile = proven(columns);
    Set<String> found = new TreeSet<>();
    for (NumberColumn column : columns) {
      String own = proven(List.of(column));
      own.chars().forEach(mark -> found.add("decimal " + plural((char) mark)));
      if (own.length() > 1) {
        result.warn(
            "The numbers in "
                + column.sheet().name(column.index())
                + " have both decimal points and decimal commas. Check that both are meant as"
                + " such.");
      }
      for (char mark : MARKS) {
        BitSet doubtful = column.marked(mark).doubtful;
        if (!doubtful.isEmpty()) {
          String evidence =
              column.given() != 0 ? String.valueOf(column.given()) : own.isEmpty() ? inFile : own;
          if (mark == ',' && column.given() == 0 && !column.sheet().rows().sheets().isEmpty()) {
            // The points in a workbook's true numbers say nothing of a number that was typed as
            // text.
            evidence = evidence.replace(".", "");
          }
          boolean decimal =
              evidence.length() == 1
                  ? evidence.charAt(0) == mark
                  : byConvention(column, mark, evidence.isEmpty(), result);
          found.add(decimal ? "decimal " + plural(mark) : plural(mark) + " between thousands");
          if (!decimal) {
            doubtful.stream()
                .forEach(row -> column.values().set(row, Math.rint(1000 * column.get(row))));
          }
        }
      }
    }
    return String.join(" and ", found);
  }

  /**
   * A point is decimal where commas separate the cells, and likely so where every number has three
   * decimals.
   */
  private static boolean byConvention(
      NumberColumn column, char mark, boolean noEvidence, ResultBuilder result) {
    Sheet sheet = column.sheet();
    Separator separator = sheet.rows().separator();
    NumberColumn.MarkedCells marked = column.marked(mark);
    String doubt =
        Cells.quoted(marked.example)
            + " may be "
            + marked.example.replace(',', '.').replaceFirst("\\.?0+$", "")
            + " or "
            + marked.example.replace(String.valueOf(mark), "");
    if (mark == '.' && noEvidence && separator == Separator.COMMA) {
      return true;
    }
    if (mark == '.'
        && noEvidence
        && separator != Separator.SEMICOLON
        && !column.hasWholeNumbers()) {
      result.add(
          new Message(
              Message.Severity.WARNING,
              sheet.at("", marked.line, column.index(), doubt).text()
                  + ". The point was taken as the decimal mark; settle it with decimal=\"point\" or"
                  + " decimal=\"comma\".",
              ReadOptions.DECIMAL));
      return true;
    }
    throw sheet.at(
        ReadOptions.DECIMAL,
        marked.line,
        column.index(),
        doubt
            + ", and no other number shows whether the "
            + (mark == '.' ? "point" : "comma")
            + " is the decimal mark or separates thousands. Set decimal=\"point\" or"
            + " decimal=\"comma\".");
  }

  private static String proven(List<NumberColumn> columns) {
    return (columns.stream().anyMatch(column -> column.marked('.').proven) ? "." : "")
        + (columns.stream().anyMatch(column -> column.marked(',').proven) ? "," : "");
  }

  private static String plural(char mark) {
    return mark == '.' ? "points" : "commas";
  }
}
