package org.wearbench.data.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;

/** Streams the cells of one sheet of a workbook. A formula is read by its saved value. */
final class SheetCells {
  private final WorkbookParts parts;
  private final WorkbookNumbers numbers;
  private final String name;
  private final XMLStreamReader xml;
  private int line;
  private int hidden;
  private int firstHiddenLine;

  SheetCells(WorkbookParts parts, WorkbookParts.Tab tab, WorkbookNumbers numbers)
      throws IOException, XMLStreamException {
    this.parts = parts;
    this.numbers = numbers;
    name = tab.name();
    xml = parts.parse(tab.part());
  }

  /** The next row, or null at the end. */
  @Nullable
  Row next() throws XMLStreamException {
    while (WorkbookParts.nextElement(xml)) {
      if (xml.getLocalName().equals("row") && !xml.getPrefix().equals("xdr")) {
        String number = WorkbookParts.attribute(xml, "r");
        line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
        boolean unseen = WorkbookParts.isTrue(WorkbookParts.attribute(xml, "hidden"));
        Row row = new Row(line, cells());
        if (unseen && row.hasDatum() && hidden++ == 0) {
          firstHiddenLine = line;
        }
        return row;
      }
    }
    return null;
  }

  private String[] cells() throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    int column = -1;
    for (xml.next(); !isEndOf("row"); xml.next()) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String address = WorkbookParts.attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        if (column >= DataLimits.COLUMNS) {
          throw DataLimits.exceeded(
              place(line, -1) + " has more cells than",
              DataLimits.COLUMNS,
              "columns",
              "Use the long layout, with one reading to a row.");
        }
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, cell(column));
      }
    }
    return cells.toArray(new String[0]);
  }

  private boolean isEndOf(String element) {
    return xml.isEndElement() && xml.getLocalName().equals(element);
  }

  private String cell(int column) throws XMLStreamException {
    String type = WorkbookParts.attribute(xml, "t");
    String style = WorkbookParts.attribute(xml, "s");
    String value = "";
    boolean formula = false;
    for (xml.next(); !isEndOf("c"); xml.next()) {
      if (xml.isStartElement()) {
        formula |= xml.getLocalName().equals("f");
        value =
            xml.getLocalName().equals("v") || xml.getLocalName().equals("is")
                ? WorkbookParts.text(xml)
                : value;
      }
    }
    if (value.isBlank()) {
      return type.equals("e")
          ? "#VALUE!"
          : formula && !type.equals("str") ? "#FORMULA WITHOUT A SAVED VALUE!" : "";
    }
    return switch (type) {
      case "", "n" ->
          numbers.text(
              new BigDecimal(value.strip()), style.isEmpty() ? 0 : Integer.parseInt(style));
      case "b" -> String.valueOf(WorkbookParts.isTrue(value.strip()));
      case "s" ->
          Cells.clean(
              parts
                  .sharedText(Integer.parseInt(value.strip()))
                  .orElseThrow(
                      () ->
                          new Problem(
                              "source",
                              place(line, column)
                                  + ": it refers to a text that the workbook does not hold, so the file is damaged. Open it in a spreadsheet, check the cell, and save it again.")));
      case "d" -> value.strip().replaceFirst("T00:00:00(\\.0+)?Z?$", "");
      default -> Cells.clean(value);
    };
  }

  /** The column of an address such as AB12, counted from 0. */
  static int column(String address) {
    int column = 0;
    for (int i = 0;
        i < address.length()
            && Character.isLetter(address.charAt(i))
            && column <= DataLimits.COLUMNS;
        i++) {
      column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  String place(int at, int column) {
    return column < 0
        ? "Line " + at + " of the sheet \"" + name + "\""
        : "Cell "
            + letters(column)
            + at
            + " of the sheet \""
            + name
            + "\", on line "
            + at
            + ", column "
            + (column + 1);
  }

  Optional<String> warning() {
    return hidden == 0
        ? Optional.empty()
        : Optional.of(
            "Rows that are hidden, by a filter or by hand, were read like the others: "
                + Digits.of(hidden)
                + " of them, from line "
                + firstHiddenLine
                + ". To leave them out, copy the visible rows to a new sheet.");
  }
}
